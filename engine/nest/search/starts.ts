import { sumOf } from '../../model/numbers.ts';
import type { Layout } from '../../model/job.ts';
import { portion, type Budget } from '../budget.ts';
import { Arrangement } from '../grid/arrangement.ts';
import { areaOf, itemsOf, missingKinds, reachOf, toBoards, type Board, type Item } from '../grid/board.ts';
import type { Kind } from '../problem/kind.ts';
import type { Site } from '../problem/site.ts';
import { construct, type Recipe } from '../raster/construct.ts';
import { BOTTOM_LEFT, Filler } from '../raster/filler.ts';
import { inOpeningOrder } from '../raster/stock-order.ts';
import { tile } from './lattice.ts';
import { spareSupplies, squeeze } from './plans.ts';
import type { Search } from './search.ts';
import { TUNING } from './tuning.ts';

const MOST_STOCKS_TRIED = 12;
/** With fewer copies on a board, the search finds whatever a lattice would. */
const LEAST_COPIES_TILED = 6;

/** Adds what the boards lack greedily, and submits the result. */
export function complete({ grid, incumbent, supplies }: Search, budget: Budget, recipe: Partial<Recipe>): Board[] {
  const partArea =
    sumOf(grid.problem.kinds, ({ area, copies }) => area * copies.length) - areaOf(itemsOf(recipe.start ?? []));
  const defaults = {
    ...BOTTOM_LEFT,
    order: 'area' as const,
    supplies: inOpeningOrder({ job: grid.problem.job, supplies }, partArea),
  };
  budget.step();
  const boards = construct(grid, { ...defaults, ...recipe, isStopped: () => !budget.remains() });
  incumbent.submit(boards, grid);
  return boards;
}

/** Brings an earlier result onto the grid. What no longer fits where it was goes elsewhere. */
export function resume(search: Search, layouts: readonly Layout[], budget: Budget): void {
  const { grid, separator } = search;
  separator.mover.style = TUNING.finishing;
  const start = toBoards(layouts, grid).map((board) => {
    const reach = reachOf(board.items);
    for (let room = 2; ; room *= 4) {
      const { bins, pool } = squeeze(board, reach + room, separator, budget);
      if (pool.length === 0 || room > reach / 100 || !budget.remains()) return bins[0];
    }
  });
  complete(search, budget, { start });
}

/** Builds layouts that open each kind of stock first, and that move the last board's parts to other stock. */
export function tryOtherStock(search: Search, budget: Budget): void {
  const { grid, supplies } = search;
  if (supplies.length < 2) return;
  const all = inOpeningOrder({ job: grid.problem.job, supplies }, Infinity);
  for (const preferred of all.slice(0, MOST_STOCKS_TRIED)) {
    if (!budget.remains()) return;
    const boards = complete(search, budget, { supplies: [preferred, ...all.filter((other) => other !== preferred)] });
    rehouseLastBoard(search, portion(budget, 0.2), boards);
  }
}

export function rehouseLastBoard(search: Search, budget: Budget, boards: readonly Board[]): void {
  const last = boards.at(-1);
  if (!last || last.site.pinned.length > 0 || search.supplies.length < 2) return;
  const start = boards.slice(0, -1);
  const area = areaOf(last.items);
  const homes = spareSupplies(search.supplies, start).filter(({ site }) => site !== last.site && site.capacity >= area);
  for (const { site } of inOpeningOrder({ job: search.grid.problem.job, supplies: homes }, area).slice(
    0,
    MOST_STOCKS_TRIED,
  )) {
    if (budget.remains())
      complete(search, budget, { start, supplies: search.supplies.filter((supply) => supply.site === site) });
  }
}

/** The site that holds most of the parts' area, with its boards, and the boards on other sites. */
export function mainSite(boards: readonly Board[]): { site: Site; own: Board[]; others: Board[] } {
  const held = (group: Board[]): number => areaOf(itemsOf(group));
  const [own] = [...Map.groupBy(boards, ({ site }) => site).values()].sort((a, b) => held(b) - held(a));
  return { site: own[0].site, own, others: boards.filter(({ site }) => site !== own[0].site) };
}

/** Lays each kind that has many copies in a lattice, and the rest greedily. */
export function tryLattices(search: Search, whole: Budget): void {
  const { grid, incumbent, supplies } = search;
  const { site, others } = mainSite(incumbent.boards(grid));
  const pieces = supplies.find((supply) => supply.site === site)?.pieces ?? 1;
  const wanted = [...Map.groupBy(missingKinds(grid.problem.kinds, others), (kind) => kind)]
    .filter(
      ([kind, copies]) => copies.length >= LEAST_COPIES_TILED && kind.area * (LEAST_COPIES_TILED - 1) < site.capacity,
    )
    .sort(([a], [b]) => b.priority - a.priority || b.hullArea - a.hullArea);
  const budget = portion(whole, 0.5);
  const fillers: Filler[] = [];
  for (const [kind, { length: copies }] of wanted) {
    let pattern: Item[] | undefined;
    for (let left = copies; left >= LEAST_COPIES_TILED && budget.remains();) {
      const isRoll = site.stock.kind === 'roll';
      const open = isRoll && left === copies ? fillers.at(-1) : undefined;
      if (!open && fillers.length >= pieces) break;
      const filler = open ?? new Filler(grid, { site, items: [] });
      pattern ??= patternFor(search, kind, copies, site, budget);
      const placed = lay(pattern, reachOf(filler.toBoard().items), left, filler);
      if (!open && placed > 0) fillers.push(filler);
      if (!open && placed === 0) break;
      left -= placed;
    }
  }
  if (fillers.length > 0) complete(search, whole, { start: [...others, ...fillers.map((filler) => filler.toBoard())] });
}

function patternFor({ grid }: Search, kind: Kind, copies: number, site: Site, budget: Budget): Item[] {
  const board = new Arrangement(grid, { site, items: [] });
  const { box } = grid.shape(kind, kind.main[0]);
  const [length, width] = [box.maxX - box.minX, box.maxY - box.minY];
  // As long as the copies could need, so that the pattern is chosen for that length.
  const needed = (copies * length * width) / Math.max(board.width / 2, board.width - width) + length;
  if (site.stock.kind === 'roll') board.length = Math.min(board.length, needed);
  return tile(kind, board, () => budget.remains());
}

/** Places up to `most` of a pattern's items that are free, beyond `reach`. Answers how many. */
function lay(pattern: readonly Item[], reach: number, most: number, filler: Filler): number {
  const shift = Math.ceil(reach);
  let placed = 0;
  for (const item of pattern) {
    const shifted = { ...item, x: item.x + shift };
    if (placed === most || !filler.isFree(shifted)) continue;
    filler.add(shifted);
    placed++;
  }
  return placed;
}
