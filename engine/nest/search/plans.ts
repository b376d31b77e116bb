import { sumOf } from '../../model/numbers.ts';
import type { Budget } from '../budget.ts';
import { areaOf, reachOf, type Board } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
import { Prices } from '../prices.ts';
import type { Kind } from '../problem/kind.ts';
import type { Supply } from '../problem/problem.ts';
import type { Site } from '../problem/site.ts';
import type { Random } from '../random.ts';
import { fillBoard } from '../raster/filler.ts';
import type { Separator } from './separator.ts';
import type { Bin, Plan } from './trader.ts';
import { TUNING } from './tuning.ts';

/** Giving up some boards, and perhaps taking other pieces of stock that cost less. */
export interface Release {
  given: Board[];
  taken: Site[];
  /** Part area over capacity, afterwards. */
  density: number;
  /** The same for releases of the same stock. */
  name: string;
}

const SAMPLES = 400;

/** A roll may not grow; any other piece is paid for whole. */
export function binOf(board: Board): Bin {
  return { ...board, limit: board.site.stock.kind === 'roll' ? Math.max(1, reachOf(board.items)) : Infinity };
}

/** The supplies that have pieces left beside those that the boards use. */
export function spareSupplies(supplies: readonly Supply[], boards: readonly Board[]): Supply[] {
  const used = Map.groupBy(boards, ({ site }) => site);
  return supplies
    .map(({ site, pieces }) => ({ site, pieces: pieces - (used.get(site)?.length ?? 0) }))
    .filter(({ pieces }) => pieces > 0);
}

/** A sample of the ways to use less material, without those that leave too little area for the parts. */
export function findReleases(
  boards: readonly Board[],
  supplies: readonly Supply[],
  grid: Grid,
  random: Random,
): Release[] {
  const { job } = grid.problem;
  const prices = new Prices(job);
  const lengthOf = ({ items }: Board): number => reachOf(items) * grid.step;
  const capacityOf = (board: Board): number =>
    board.site.stock.kind === 'roll' ? lengthOf(board) * grid.sizeOf(board.site)[1] * grid.step : board.site.capacity;
  const [partArea, capacity] = [sumOf(boards, ({ items }) => areaOf(items)), sumOf(boards, capacityOf)];

  // With remnants first, remnants cost nothing while any fresh stock is in use, and fresh stock is never added after.
  const usesFresh = boards.some(({ site }) => !site.stock.remnant);
  const isFree = ({ stock }: Site): boolean => job.remnantsFirst && usesFresh && stock.remnant;
  const mayTake = ({ stock }: Site): boolean =>
    stock.kind !== 'roll' && (usesFresh || stock.remnant || !job.remnantsFirst);
  const emptiestFirst = boards
    .filter(({ site }) => site.pinned.length === 0 && !isFree(site))
    .sort((a, b) => areaOf(a.items) - areaOf(b.items));
  const givable = [...Map.groupBy(emptiestFirst, ({ site }) => site).values()];
  const takable = spareSupplies(supplies, boards).filter(({ site }) => mayTake(site));

  const releases = new Map<string, Release>();
  for (let sample = 0; sample < SAMPLES && givable.length > 0; sample++) {
    const given = draw(1 + random.below(3), givable, (group) => group.length, random).map(([group, k]) => group[k]);
    const taken = draw(random.below(3), takable, ({ pieces }) => pieces, random).map(([{ site }]) => site);
    if (given.some(({ site }) => taken.includes(site)) || (given.length > 1 && taken.length === 0)) continue;
    const saving =
      sumOf(given, (board) => prices.of(board.site.stock, lengthOf(board))) -
      sumOf(taken, (site) => (isFree(site) ? 0 : prices.of(site.stock, 0)));
    const left = capacity - sumOf(given, capacityOf) + sumOf(taken, (site) => site.capacity);
    const name = JSON.stringify(
      [given.map(({ site }) => site), taken].map((sites) => sites.map(({ stock }) => stock.id).sort()),
    );
    if (saving > 0 && partArea <= left * 1.000001) releases.set(name, { given, taken, density: partArea / left, name });
  }
  return [...releases.values()].sort((a, b) => a.density - b.density);
}

/** Up to `count` random picks, each with how often its source was picked before, which stays below `size`. */
function draw<Source>(
  count: number,
  sources: Source[],
  size: (source: Source) => number,
  random: Random,
): [Source, number][] {
  const picks: [Source, number][] = [];
  for (let k = 0; k < count && sources.length > 0; k++) {
    const source = random.pick(sources);
    const before = picks.filter(([earlier]) => earlier === source).length;
    if (before < size(source)) picks.push([source, before]);
  }
  return picks;
}

export function planRelease(boards: readonly Board[], { given, taken }: Release, grid: Grid): Plan {
  let pool = given.flatMap(({ items }) => items.map(({ shape }) => shape.kind)).sort((a, b) => b.hullArea - a.hullArea);
  const bins = boards.filter((board) => !given.includes(board)).map(binOf);
  for (const site of taken) {
    const { board, left } = fillBoard(grid, { site, items: [] }, pool);
    bins.push(binOf(board));
    pool = left;
  }
  return { bins, pool };
}

/** Fits a board within a length, and takes off the parts that are in the way of that. */
export function squeeze(board: Board, limit: number, separator: Separator, budget: Budget): Plan {
  const { arrangement, overlaps } = separator;
  const pool: Kind[] = [];
  const takeOff = (slot: number): void => {
    pool.push(arrangement.shapes[slot].kind);
    arrangement.remove(slot);
  };
  arrangement.load(board);
  arrangement.length = Math.min(arrangement.length, limit);
  for (let slot = arrangement.count - 1; slot >= arrangement.firstPart; slot--) {
    if (!separator.putWithin(slot, arrangement.xOf(slot), arrangement.yOf(slot))) takeOff(slot);
  }
  while (!separator.separate(TUNING.tradeEffort, budget)) {
    const blame = new Map(
      overlaps.parts.map((slot) => [slot, overlaps.lossOf(slot) / Math.sqrt(arrangement.shapes[slot].kind.area)]),
    );
    const worst = [...blame].sort((a, b) => b[1] - a[1]).slice(0, Math.ceil(blame.size / (budget.remains() ? 8 : 1)));
    for (const [slot] of worst.sort((a, b) => b[0] - a[0])) takeOff(slot);
  }
  return { bins: [{ ...arrangement.toBoard(), limit }], pool };
}
