import { portion, stepBudget, type Budget } from '../budget.ts';
import { areaOf, itemsOf, missingKinds, reachOf, type Board } from '../grid/board.ts';
import type { Kind } from '../problem/kind.ts';
import { fillBoard } from '../raster/filler.ts';
import { binOf, findReleases, planRelease, spareSupplies, squeeze, type Release } from './plans.ts';
import type { Search } from './search.ts';
import { Trader, type Plan } from './trader.ts';
import { TUNING } from './tuning.ts';

/** Unused pieces that are kept at hand for the parts that others push out. */
const MOST_SPARE_BINS = 6;

/** The copies that the boards lack, without those that fit none of their sites even alone. */
function placeableKinds({ grid }: Search, boards: readonly Board[]): Kind[] {
  const sites = [...new Set(boards.map(({ site }) => site))];
  const missing = missingKinds(grid.problem.kinds, boards);
  const fitsAlone = (kind: Kind): boolean =>
    sites.some((site) => fillBoard(grid, { site, items: [] }, [kind]).left.length === 0);
  const placeable = new Set([...new Set(missing)].filter(fitsAlone));
  return missing.filter((kind) => placeable.has(kind));
}

/** Where stock runs out: trades parts on the boards for ones that are worth more. */
export function placeMore(search: Search, budget: Budget): void {
  const { grid, incumbent, separator, random, supplies } = search;
  separator.mover.style = TUNING.trading;
  const priorities = [...new Set(grid.problem.kinds.map(({ priority }) => priority))];
  const placeable = new Set(placeableKinds(search, incumbent.boards(grid)));
  for (let trades = TUNING.firstTrades; budget.remains(); trades *= 1.1) {
    const boards = incumbent.boards(grid);
    for (const { items } of boards) for (const { shape } of items) placeable.add(shape.kind);
    const pool = missingKinds([...placeable], boards);
    if (pool.length === 0) return;
    const spares = spareSupplies(supplies, boards)
      .slice(0, MOST_SPARE_BINS)
      .map(({ site }) => ({ site, items: [] }));
    const bins = [...boards, ...spares].map((board) => ({ ...board, limit: spareLimit(search, board, pool) }));
    // Worth drifts away from the true aims as parts fail, so the trader often starts afresh.
    const trader = new Trader({ bins, pool }, separator, random, true);
    let bestValue = valueOf(boards);
    for (const turns = stepBudget(trades); turns.step() && budget.remains() && !trader.isDone;) {
      if (!trader.trade(budget)) continue;
      const value = valueOf(trader.bins);
      if (value.every((area, level) => area <= bestValue[level])) continue;
      if (incumbent.submit(trader.bins, grid)) bestValue = value;
    }
  }

  function valueOf(boards: readonly Board[]): number[] {
    const items = itemsOf(boards);
    return priorities.map((priority) => areaOf(items.filter(({ shape }) => shape.kind.priority === priority)));
  }
}

/** The whole piece; of an endless roll, enough for what it holds and for a few parts more. */
function spareLimit({ grid }: Search, { site, items }: Board, pool: readonly Kind[]): number {
  const [length, width] = grid.sizeOf(site);
  return Math.min(length, reachOf(items) + width * (4 + Math.min(pool.length, 20)));
}

/** Gives up boards, or changes them for cheaper ones, for as long as the parts can be found room. */
export function releaseStock(search: Search, budget: Budget): void {
  const { grid, incumbent, separator, random, supplies } = search;
  separator.mover.style = TUNING.trading;
  const failed = new Set<string>();
  for (let ambition = TUNING.firstAmbition; budget.remains();) {
    const boards = incumbent.boards(grid);
    const possible = findReleases(boards, supplies, grid, random);
    const releases = possible.filter(({ density }) => density <= plausibleDensity(boards));
    if (releases.length === 0) {
      // Parts that tile their stock defy what is plausible, so the easiest release still gets one short try.
      if (possible.length > 0 && carryOut(search, planRelease(boards, possible[0], grid), portion(budget, 0.15)))
        continue;
      return;
    }
    if (releases.every(({ name }) => failed.has(name))) failed.clear();
    const wanted = releases[0].density + ambition * random.next();
    const miss = ({ density, given, name }: Release): number =>
      Math.abs(density - wanted) + 0.005 * given.length + (failed.has(name) ? 1 : 0);
    const release = releases.reduce((best, other) => (miss(other) < miss(best) ? other : best));
    const turn = incumbent.untilOvertaken(
      releases.length > 1 ? portion(budget, TUNING.releaseShare, 0.05) : budget,
      grid,
    );
    if (carryOut(search, planRelease(boards, release, grid), turn)) {
      failed.clear();
    } else if (turn.progress() === 1 || turn.remains()) {
      failed.add(release.name);
      ambition *= 0.6;
    }
  }
}

/** A mean density far above that of the fullest board is out of reach, unless the boards are nearly empty. */
function plausibleDensity(boards: readonly Board[]): number {
  const densityOf = ({ site, items }: Board): number =>
    site.stock.kind === 'roll' ? 1 : areaOf(items) / site.capacity;
  return boards.reduce((most, board) => Math.max(most, densityOf(board) + 0.15), 0.9);
}

/** Shortens the last board, or a roll, by moving its parts to the other boards. */
export function trimLastBoard(search: Search, budget: Budget): void {
  const { grid, incumbent, separator } = search;
  separator.mover.style = TUNING.trading;
  for (let cut = TUNING.firstTrim; budget.remains();) {
    const boards = incumbent.boards(grid);
    const last =
      boards.findLast(({ site }) => site.stock.kind === 'roll' && site.capacity === Infinity) ?? boards.at(-1);
    if (!last || last.items.length === 0 || boards.length < 2) return;
    const reach = reachOf(last.items);
    const limit = reach - Math.max(1, cut * Math.min(reach, 3 * grid.sizeOf(last.site)[1]));
    const turn = incumbent.untilOvertaken(portion(budget, TUNING.trimShare, 0.05), grid);
    const { bins, pool } = squeeze(last, limit, separator, turn);
    const isDone = carryOut(
      search,
      { bins: [...boards.filter((board) => board !== last).map(binOf), ...bins], pool },
      turn,
    );
    if (isDone || turn.progress() === 1)
      cut = isDone ? Math.min(TUNING.firstTrim, cut * 1.2) : Math.max(0.002, cut * 0.4);
  }
}

/** Answers whether the plan worked, and gave the best result so far. */
function carryOut({ grid, incumbent, separator, random }: Search, plan: Plan, budget: Budget): boolean {
  const trader = new Trader(plan, separator, random);
  budget.step();
  while (!trader.isDone && !trader.isHopeless && budget.remains()) trader.trade(budget);
  return trader.isDone && incumbent.submit(trader.bins, grid);
}
