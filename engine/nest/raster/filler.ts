import { Arrangement } from '../grid/arrangement.ts';
import { areaOf, type Board, type Item } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
import { Neighbours } from '../grid/neighbours.ts';
import type { Shape } from '../grid/shape.ts';
import type { NestOptions } from '../options.ts';
import type { Kind } from '../problem/kind.ts';
import { chordsOf, FreeSpace } from './free-space.ts';
import { nextPromisingRow, type Rows } from './row-sweep.ts';
import { scoreAt, scoreFor, type Score } from './scores.ts';

export type PlacingRules = Pick<NestOptions, 'candidates' | 'score'>;

export const BOTTOM_LEFT: PlacingRules = { candidates: 'all', score: 'bottom-left' };

export interface Spot extends Item {
  readonly score: number;
}

const neighbours = new Neighbours();
let scratchStarts = new Int32Array(0);
const MOST_SHAPES_REMEMBERED = 800;

/** Finds free positions on one board, and adds parts there. Nothing that it has placed ever moves. */
export class Filler {
  /** The part area that could still go on the board. */
  room: number;
  private readonly arrangement: Arrangement;
  private readonly freeSpace: FreeSpace;
  /** For each row, the x before which a shape is known not to fit. That stays true as the board fills. */
  private readonly ruledOut = new Map<Shape, Int32Array>();
  /** The far corner of the box around the placed parts. */
  private readonly frontier = [0, 0];

  constructor(grid: Grid, { site, items }: Board) {
    this.arrangement = new Arrangement(grid, { site, items });
    this.freeSpace = new FreeSpace(this.arrangement.width);
    this.room = site.capacity - areaOf(items);
    for (const item of items) this.note(item);
  }

  toBoard(): Board {
    return this.arrangement.toBoard();
  }

  add(item: Item): void {
    this.arrangement.add(item.shape, item.x, item.y);
    this.room -= item.shape.kind.area;
    this.note(item);
  }

  /** The best free position of any of the shapes, or else `rival`; of equal scores, the first orientation's. */
  bestSpot(shapes: readonly Shape[], { candidates, score: scoreName }: PlacingRules, rival?: Spot): Spot | undefined {
    let best = rival;
    for (const shape of shapes) {
      if (!this.arrangement.admits(shape)) continue;
      this.arrangement.grid.tables.trim();
      const [score, least] = [scoreFor(scoreName, shape), best?.score ?? Infinity];
      const winsTies = best !== undefined && shape.orientation < best.shape.orientation;
      const bound = winsTies ? least + 1e-9 * (1 + Math.abs(least)) : least;
      // Obstacles may cover every corner, and leave the frontier nothing to start from.
      const set = this.arrangement.count === this.arrangement.firstPart ? 'all' : candidates;
      const spot = set === 'corners' ? this.bestCorner(shape, score, bound) : this.bestOnRows(shape, score, bound, set);
      if (spot && spot.score <= least) best = spot;
    }
    return best;
  }

  /** Whether a shape lies on the board, clear of everything. */
  isFree({ shape, x, y }: Item): boolean {
    const { arrangement } = this;
    if (!arrangement.admits(shape) || x !== arrangement.clampX(shape, x) || y !== arrangement.clampY(shape, y))
      return false;
    return this.freeSpace.firstRoom(chordsOf(shape), y, x, x) === x && this.pastNeighbours(shape, x, y) === x;
  }

  private note({ shape, x, y }: Item): void {
    this.freeSpace.cover(shape, x, y);
    this.frontier[0] = Math.max(this.frontier[0], x + shape.box.maxX);
    this.frontier[1] = Math.max(this.frontier[1], y + shape.box.maxY);
  }

  private bestOnRows(shape: Shape, score: Score, bound: number, set: 'frontier' | 'all'): Spot | undefined {
    const rows = this.rowsFor(shape, score, set);
    const { bottom, top, starts } = rows;
    let best: Spot | undefined;
    // Rows far apart come first: one of them sets a bound that spares the rest most of their work.
    for (let stride = 16; stride > 0; stride >>= 4) {
      for (let y = bottom; (y = nextPromisingRow(this.freeSpace, rows, y, stride, best?.score ?? bound)) <= top;) {
        const x = starts[y - bottom];
        starts[y - bottom] = this.pastNeighbours(shape, x, y);
        if (starts[y - bottom] === x) best = { shape, x, y, score: scoreAt(score, x, y) };
      }
    }
    return best;
  }

  private rowsFor(shape: Shape, score: Score, set: 'frontier' | 'all'): Rows {
    const { arrangement, frontier } = this;
    const [mostX, mostY] = [arrangement.mostX(shape), arrangement.mostY(shape)];
    return {
      bottom: arrangement.leastY(shape),
      top: set === 'all' ? mostY : Math.min(mostY, frontier[1] - shape.box.minY),
      end: set === 'all' ? mostX : Math.min(mostX, frontier[0] - shape.box.minX),
      starts: this.startsOf(shape),
      chords: chordsOf(shape),
      score,
    };
  }

  private bestCorner(shape: Shape, score: Score, bound: number): Spot | undefined {
    const { arrangement } = this;
    let best: Spot | undefined;
    const consider = (wantedX: number, wantedY: number): void => {
      const [x, y] = [Math.max(arrangement.leastX(shape), wantedX), Math.max(arrangement.leastY(shape), wantedY)];
      if (scoreAt(score, x, y) < (best?.score ?? bound) && this.isFree({ shape, x, y }))
        best = { shape, x, y, score: scoreAt(score, x, y) };
    };
    for (let slot = arrangement.count - 1; slot >= arrangement.firstPart; slot--) {
      const [x, y, { box, extent }] = [arrangement.xOf(slot), arrangement.yOf(slot), arrangement.shapes[slot]];
      const [left, bottom] = [
        Math.round(x + extent.minX - shape.extent.minX),
        Math.round(y + extent.minY - shape.extent.minY),
      ];
      const [right, top] = [x + box.maxX - shape.box.minX, y + box.maxY - shape.box.minY];
      for (const cornerX of [left, right]) for (const cornerY of [-Infinity, bottom, top]) consider(cornerX, cornerY);
    }
    return best;
  }

  private startsOf(shape: Shape): Int32Array {
    const { arrangement, ruledOut } = this;
    const rows = arrangement.mostY(shape) - arrangement.leastY(shape) + 1;
    if (shape.kind.copies.length === 1) {
      if (scratchStarts.length < rows) scratchStarts = new Int32Array(rows);
      return scratchStarts.fill(arrangement.leastX(shape), 0, rows);
    }
    const known = ruledOut.get(shape);
    if (known) return known;
    const [other] = ruledOut.keys();
    if (other?.kind !== shape.kind || ruledOut.size > MOST_SHAPES_REMEMBERED) ruledOut.clear();
    const starts = new Int32Array(rows).fill(arrangement.leastX(shape));
    ruledOut.set(shape, starts);
    return starts;
  }

  /** An x up to which the shape is sure to overlap something on row y; `start` itself if it is free there. */
  private pastNeighbours(shape: Shape, start: number, y: number): number {
    const { arrangement } = this;
    neighbours.gather(arrangement, shape, -1, start, y, start, y);
    const { data } = arrangement.grid.tables.store;
    let x = start;
    for (let k = 0; k < neighbours.count; k++) x = neighbours.exitAlongRow(data, k, x, y);
    return x;
  }
}

/** Adds each of some copies that fits, in their order, at its bottom-left spot. */
export function fillBoard(grid: Grid, start: Board, copies: readonly Kind[]): { board: Board; left: Kind[] } {
  const filler = new Filler(grid, start);
  const left: Kind[] = [];
  for (const kind of copies) {
    const shapes = left.at(-1) === kind ? [] : kind.main.map((orientation) => grid.shape(kind, orientation));
    const spot = filler.bestSpot(shapes, BOTTOM_LEFT);
    if (spot) filler.add(spot);
    else left.push(kind);
  }
  return { board: filler.toBoard(), left };
}
