import { missingKinds, toLayouts, type Board, type Item } from '../grid/board.ts';
import { Grid } from '../grid/grid.ts';
import type { Shape } from '../grid/shape.ts';
import type { Method } from '../method.ts';
import type { Kind } from '../problem/kind.ts';
import { prepareProblem } from '../problem/problem.ts';
import type { Site } from '../problem/site.ts';
import type { Random } from '../random.ts';
import { construct } from '../raster/construct.ts';
import { Filler, type PlacingRules } from '../raster/filler.ts';
import { inOpeningOrder, isStockLimited } from '../raster/stock-order.ts';
import type { Box } from '../rectangles/box.ts';
import { spacesAround } from '../rectangles/free-spaces.ts';
import { sawRefusal } from '../refusals.ts';
import { Settling } from './settling.ts';

/** Baly's method (2014). Time that is left goes to more passes, each with the order of sizes a little shaken. */
export const maxRectsMethod: Method = {
  refusal: (job) => sawRefusal(job, 'maxrects'),

  run(job, { options, random, budget, team, isStopped, report }) {
    const problem = prepareProblem(job, options.precision);
    const grid = new Grid(problem, problem.steps.explore, team.size);
    if (team.member === 0) report(toLayouts(pack(grid, largestFirst(grid, random, 0), isStopped), grid));
    const isOver = (): boolean => !budget.remains();
    while (problem.kinds.length > 1 && budget.step()) {
      const boards = pack(grid, largestFirst(grid, random, MOST_SHAKE * random.next()), isOver);
      if (!isOver()) report(toLayouts(boards, grid));
    }
    return 'finished';
  },
};

/** In a later pass, a part may count as up to this share larger than it is. */
const MOST_SHAKE = 0.6;
const DROPPING: PlacingRules = { candidates: 'all', score: 'bottom-left' };
/** The grid's outline of a part may stand a little outside its box: these offsets, in steps, are tried in turn. */
const NUDGES = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [3, 0],
  [0, 3],
  [3, 3],
];
/** A box that flaws keep out of this many of its best places waits to be dropped in by its true shape. */
const MOST_FITS = 8;
/** Dropping ends on a sheet once this many kinds have found no spot, or a long list would take too long. */
const MOST_MISSES = 200;
/** In steps. */
const HAIR = 1e-6;

function largestFirst({ problem }: Grid, random: Random, shake: number): Kind[] {
  const sizes = new Map(problem.kinds.map((kind) => [kind, kind.hullArea * (1 + shake * random.next())]));
  const byPriority = isStockLimited(problem) ? 1 : 0;
  return missingKinds(problem.kinds, []).sort(
    (a, b) => byPriority * (b.priority - a.priority) || (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0) || a.index - b.index,
  );
}

function pack(grid: Grid, copies: Kind[], isStopped: () => boolean): Board[] {
  const { problem } = grid;
  const waiting = new Waiting(copies, isStopped);
  const boards = problem.pinnedSites.map((site) => fillSheet(grid, site, waiting));
  const supplies = inOpeningOrder(
    problem,
    copies.reduce((sum, { area }) => sum + area, 0),
  );
  const goesFirst = ({ stock }: Site): number => Number(problem.job.remnantsFirst && stock.remnant);
  for (const { site, pieces } of supplies.sort((a, b) => goesFirst(b.site) - goesFirst(a.site))) {
    for (let piece = 0; piece < pieces && !waiting.isEmpty; piece++) {
      const board = fillSheet(grid, site, waiting);
      if (board.items.length === 0) break;
      boards.push(board);
    }
  }
  // What is left may still fit at an unusual angle.
  return waiting.isEmpty ? boards : construct(grid, { ...DROPPING, order: 'area', start: boards, isStopped });
}

/** The copies that have no place yet, in order. */
class Waiting {
  readonly isStopped: () => boolean;
  private copies: Kind[];

  constructor(copies: Kind[], isStopped: () => boolean) {
    this.copies = copies;
    this.isStopped = isStopped;
  }

  get isEmpty(): boolean {
    return this.copies.length === 0;
  }

  /** Lets `place` try each copy, but for the like of one that has just failed. */
  offer(place: (kind: Kind) => boolean): void {
    let failed: Kind | undefined;
    this.copies = this.copies.filter((kind) => {
      if (kind !== failed && !this.isStopped() && place(kind)) return false;
      failed = kind;
      return true;
    });
  }
}

function fillSheet(grid: Grid, site: Site, waiting: Waiting): Board {
  const boxed = placeBoxes(grid, site, waiting);
  const filler = new Filler(grid, new Settling(grid, boxed, waiting.isStopped).fillHollows().compress().toBoard());
  let misses = 0;
  waiting.offer((kind) => {
    if (kind.area > filler.room || misses >= MOST_MISSES) return false;
    const spot = filler.bestSpot(shapesOf(grid, kind), DROPPING);
    if (spot) filler.add(spot);
    else misses++;
    return spot !== undefined;
  });
  return filler.toBoard();
}

function shapesOf(grid: Grid, kind: Kind): Shape[] {
  return kind.main.map((orientation) => grid.shape(kind, orientation));
}

/** Puts each bounding box, one gap larger, into the maximal rectangle where its shorter leftover side is least. */
function placeBoxes(grid: Grid, site: Site, waiting: Waiting): Board {
  const filler = new Filler(grid, { site, items: [] });
  const gap = grid.problem.job.gap / grid.step;
  const [length, width] = grid.sizeOf(site).map((size) => Math.min(size, 2 ** 28) + gap + HAIR);
  const boxOf = ({ shape: { extent }, x, y }: Item): Box => ({
    x: x + extent.minX,
    y: y + extent.minY,
    length: extent.maxX - extent.minX + gap,
    width: extent.maxY - extent.minY + gap,
  });
  let spaces: Box[] = [{ x: 0, y: 0, length, width }];
  waiting.offer((kind) => {
    if (kind.area > filler.room * (1 + HAIR)) return false;
    const fits = shapesOf(grid, kind).flatMap((shape) => {
      const box = boxOf({ shape, x: 0, y: 0 });
      return spaces
        .filter((space) => box.length <= space.length && box.width <= space.width)
        .map((space) => ({
          item: { shape, x: Math.ceil(space.x - box.x - HAIR), y: Math.ceil(space.y - box.y - HAIR) },
          // On a roll, length is what counts.
          leftover:
            site.stock.kind === 'roll'
              ? space.x + box.length
              : Math.min(space.length - box.length, space.width - box.width),
        }));
    });
    const item = fits
      .sort((a, b) => a.leftover - b.leftover)
      .slice(0, MOST_FITS)
      .flatMap(({ item }) => NUDGES.map(([dx, dy]) => ({ ...item, x: item.x + dx, y: item.y + dy })))
      .find((nudged) => filler.isFree(nudged));
    if (!item) return false;
    filler.add(item);
    spaces = spacesAround(spaces, boxOf(item), { length: 2 + gap, width: 2 + gap });
    return true;
  });
  return filler.toBoard();
}
