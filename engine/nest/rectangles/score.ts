import { regionArea } from '../../geometry/ring.ts';
import type { Stock } from '../../model/job.ts';
import { stockRegion } from '../../model/stock.ts';
import { compareRanks, type Rank } from '../rank.ts';
import { countsLeft, usedLength, type Panel, type Plan } from './plan.ts';
import type { Problem } from './problem.ts';

/** The aims of `ranker`, worked out from boxes alone. */
export interface Score {
  /** Area, for each priority from the highest. */
  readonly unplaced: Rank;
  readonly material: Rank;
  readonly lastLength: number;
}

/** A piece of stock, how far it is used, and the area of the parts on it. */
export interface Use {
  readonly stock: Stock;
  readonly length: number;
  readonly load: number;
}

export function scoreOf(problem: Problem, plan: Plan): Score {
  const { kinds } = problem;
  const unplaced = new Array<number>((kinds.at(-1)?.tier ?? 0) + 1).fill(0);
  countsLeft(problem, plan).forEach((count, kind) => (unplaced[kinds[kind].tier] += count * kinds[kind].area));
  const uses = usesOf(problem, plan);
  return { unplaced, material: materialOf(problem, uses), lastLength: uses[lastOf(uses)]?.length ?? 0 };
}

export function usesOf(problem: Problem, plan: Plan): Use[] {
  return plan.map((panel) => {
    let load = 0;
    for (const inField of panel.pieces) for (const { kind } of inField) load += problem.kinds[kind].area;
    return { stock: problem.sources[panel.source].stock, length: usedLength(problem, panel), load };
  });
}

/** The price of the stock that is spared and the area of the parts on it; then the price and the area of all stock. */
export function materialOf({ job, prices }: Problem, uses: readonly Use[]): Rank {
  const material = [0, 0, 0, 0];
  for (const { stock, length, load } of uses) {
    const price = prices.of(stock, length);
    if (job.remnantsFirst && !stock.remnant) {
      material[0] += price;
      material[1] += load;
    }
    material[2] += price;
    material[3] += stock.kind === 'roll' ? stock.width * length : regionArea(stockRegion(stock, 0));
  }
  return material;
}

/** Whether the job wants this panel used before others, and as full as can be. */
export function goesFirst({ job, sources }: Problem, { source }: Pick<Panel, 'source'>): boolean {
  return job.remnantsFirst && sources[source].stock.remnant;
}

/** The index of the layout that is cut last: the shortest, on fresh stock if there is any. */
export function lastOf(uses: readonly Use[]): number {
  const order = (a: Use, b: Use): number => Number(a.stock.remnant) - Number(b.stock.remnant) || a.length - b.length;
  return uses.reduce((last, use, index) => (order(use, uses[last]) < 0 ? index : last), 0);
}

/** Negative where `a` is the better. */
export function compareScores(a: Score, b: Score): number {
  return compareRanks([...a.unplaced, ...a.material, a.lastLength], [...b.unplaced, ...b.material, b.lastLength]);
}
