import type { Budget } from '../budget.ts';
import type { Kind } from '../problem/kind.ts';
import type { Search } from './search.ts';
import { complete } from './starts.ts';
import { Shortener, stripOf } from './strip.ts';
import { TUNING } from './tuning.ts';

/** The best layout so far, or a new one with the large parts placed first, or with the sizes mixed. */
export type Start = 'best' | 'large first' | 'mixed';

/**
 * Where a search starts can matter by two points of density, and the densest start is often a dead end: tight blocks
 * of like parts, which nothing breaks up. So for a while each worker shortens a job's only board from its own start.
 */
export function scout(search: Search, from: Start, budget: Budget): void {
  const { grid, incumbent, separator, random } = search;
  const [best, ...others] = incumbent.boards(grid);
  if (!best || others.length > 0) return;
  const supplies = search.supplies.filter(({ site }) => site === best.site);
  const mixing = from === 'mixed' ? TUNING.mixing : 0;
  const order = ({ hullArea }: Kind): number => hullArea * Math.exp(mixing * random.next());
  const [start] = from === 'best' ? [best] : complete(search, budget, { supplies, order });
  if (!start || start.items.length < best.items.length) return;
  separator.mover.style = TUNING.scouting;
  const shortener = new Shortener(separator, random);
  for (let strip = shortener.explore(stripOf(start), budget); strip; strip = shortener.explore(strip, budget)) {
    incumbent.submit([strip.board], grid);
  }
}
