import { sumOf } from '../../model/numbers.ts';
import { portion, type Budget } from '../budget.ts';
import { areaOf, itemsOf, type Board, type Item } from '../grid/board.ts';
import type { Kind } from '../problem/kind.ts';
import { construct } from '../raster/construct.ts';
import { BOTTOM_LEFT, fillBoard } from '../raster/filler.ts';
import type { Search } from './search.ts';
import { complete, mainSite } from './starts.ts';
import { Shortener, type Strip } from './strip.ts';
import { releaseStock, trimLastBoard } from './trading-phases.ts';
import { TUNING } from './tuning.ts';

// A job with many copies of few parts is too large to search whole. A share of it is searched, and repeated.

const LEAST_COPIES = 200;
/** The share of the area that may be left over by the repeats, to be placed greedily. */
const MOST_LEFT_OVER = 0.3;

interface Share {
  repeats: number;
  /** The largest first. */
  copies: Kind[];
}

/** The share, of about `size` copies, that leaves least over. */
function shareOf(items: readonly Item[], size: number): Share | undefined {
  const counts = [...Map.groupBy(items, ({ shape }) => shape.kind)].sort(([a], [b]) => b.hullArea - a.hullArea);
  const total = areaOf(items);
  const leftOver = (repeats: number): number =>
    sumOf(counts, ([kind, { length }]) => kind.area * (length % repeats)) / total;
  const ideal = items.length / size;
  let best: number | undefined;
  for (let repeats = Math.max(2, Math.round(ideal * 0.4)); repeats <= ideal * 1.2; repeats++) {
    const flaw = (count: number): number => leftOver(count) + 0.05 * Math.abs(Math.log(count / ideal));
    if (leftOver(repeats) <= MOST_LEFT_OVER && (best === undefined || flaw(repeats) < flaw(best))) best = repeats;
  }
  const repeats = best;
  if (repeats === undefined) return undefined;
  return {
    repeats,
    copies: counts.flatMap(([kind, { length }]) => new Array<Kind>(Math.floor(length / repeats)).fill(kind)),
  };
}

export function tryRepeats(search: Search, budget: Budget): void {
  const { site, own, others } = mainSite(search.incumbent.boards(search.grid));
  const items = itemsOf(own);
  if (items.length < LEAST_COPIES || site.pinned.length > 0) return;
  const isLongRoll = site.stock.kind === 'roll' && own.length === 1;
  const searching = portion(budget, 0.85);
  const boards = isLongRoll ? repeatAlongRoll(search, own[0], searching) : repeatBoards(search, own, searching);
  if (boards) complete(search, budget, { start: [...others, ...boards] });
}

/** Searches a block whose end meets its own start, so that no length is lost between repeats. */
function repeatAlongRoll(
  { grid, separator, random }: Search,
  { site, items }: Board,
  budget: Budget,
): Board[] | undefined {
  if (site.obstacles.length > 0) return undefined;
  const [rollLength, width] = grid.sizeOf(site);
  const longest = items.reduce(
    (most, { shape: { box } }) => Math.max(most, box.maxX - box.minX, box.maxY - box.minY),
    0,
  );
  const shortestBlock = (1.3 * longest * width * grid.step ** 2 * items.length) / areaOf(items);
  const share = shareOf(items, Math.max(shortestBlock, TUNING.blockCopies) * (1 + random.next() / 2));
  if (!share) return undefined;
  const { board, left } = fillBoard(grid, { site, items: [] }, share.copies);
  if (left.length > 0) return undefined;
  const ends = board.items.flatMap(({ shape: { box }, x }) => [x + box.minX, x + box.maxX]);
  let block: Strip = { board, length: Math.max(...ends) - Math.min(0, ...ends), repeats: true };
  separator.mover.style = TUNING.exploring;
  const shortener = new Shortener(separator, random);
  for (let shorter; (shorter = shortener.explore(block, budget));) block = shorter;

  const start = Math.ceil(Math.max(...block.board.items.map(({ shape, x }) => -shape.extent.minX - x)));
  const repeated = Array.from({ length: share.repeats }, (_, k) =>
    block.board.items.map((item) => ({ ...item, x: item.x + start + k * block.length })),
  );
  return [{ site, items: repeated.flat().filter(({ shape, x }) => x + shape.extent.maxX <= rollLength) }];
}

/** Searches a few boards, and repeats all but the last, which is seldom full. */
function repeatBoards(search: Search, boards: readonly Board[], budget: Budget): Board[] | undefined {
  const { grid } = search;
  const [{ site }] = boards;
  const items = itemsOf(boards);
  const share = shareOf(items, Math.max(TUNING.blockCopies, (TUNING.blockBoards * items.length) / boards.length));
  if (!share) return undefined;
  const supplies = [{ site, pieces: Infinity }];
  const sample = { ...search, supplies, incumbent: search.incumbent.forSample() };
  sample.incumbent.submit(
    construct(grid, { ...BOTTOM_LEFT, order: 'area', start: [], supplies, copies: share.copies }),
    grid,
  );
  releaseStock(sample, portion(budget, 0.5));
  trimLastBoard(sample, budget);
  const full = sample.incumbent.boards(grid).slice(0, -1);
  return Array.from({ length: share.repeats }, () => full)
    .flat()
    .slice(0, boards.length);
}
