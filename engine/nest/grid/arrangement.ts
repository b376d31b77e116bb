import type { Site } from '../problem/site.ts';
import { reachOf, type Board, type Item } from './board.ts';
import { SlotIndex } from './slot-index.ts';
import type { Grid } from './grid.ts';
import type { Figure, ObstacleFigure, Shape } from './shape.ts';

/** The fields of a slot in `Arrangement.slots`. The box is on the site, not about the anchor. */
export const X = 0;
export const Y = 1;
export const MIN_X = 2;
export const MIN_Y = 3;
export const MAX_X = 4;
export const MAX_Y = 5;
export const FIGURE = 6;
export const SLOT_SIZE = 8;

/** Stands in for the length of an endless roll, and keeps positions small integers. */
const ENDLESS = 2 ** 28;

/** Keeps a copy of an arrangement, and finds neighbours in it, so that the arrangement needs no index of its own. */
export interface Mirror {
  /** Every slot is about to be placed afresh. Until the next call, there are at most `capacity`. */
  follow(arrangement: Arrangement, capacity: number): void;
  /** Parts whose least quality is above `quality` avoid the figure. */
  place(slot: number, figure: Figure, x: number, y: number, quality: number): void;
}

/** One board while it is worked on, in flat arrays. Obstacles take the first slots, and parts the rest. */
export class Arrangement {
  readonly grid: Grid;
  /** Unused where there is a mirror. */
  readonly index = new SlotIndex();
  site: Site;
  obstacles: readonly ObstacleFigure[] = [];
  slots = new Int32Array(0);
  /** By slot; those of obstacles are empty. */
  readonly shapes: Shape[] = [];
  /** Slots in use. */
  count = 0;
  /** Parts stay within this many steps of the start. */
  length = 0;
  width = 0;
  /** Where above 0, the layout repeats at this distance along the stock, and has no ends. */
  period = 0;
  private capacity = 0;
  /** Steps by which rounding may carry a shape over an edge. */
  private readonly give: number;
  private readonly mirror?: Mirror;

  constructor(grid: Grid, board: Board, mirror?: Mirror) {
    this.mirror = mirror;
    this.grid = grid;
    this.site = board.site;
    this.give = grid.problem.hair / grid.step;
    this.load(board);
  }

  get firstPart(): number {
    return this.obstacles.length;
  }

  /** Takes over a board, with its site's whole length to use. */
  load({ site, items }: Board): void {
    const [length, width] = this.grid.sizeOf(site);
    this.site = site;
    this.obstacles = this.grid.obstaclesOf(site);
    this.length = Math.min(length, ENDLESS);
    this.width = width;
    this.period = 0;
    this.refill(items, this.firstPart + items.length + 2, 1.1);
  }

  toBoard(): Board {
    const items: Item[] = [];
    for (let slot = this.firstPart; slot < this.count; slot++) {
      items.push({ shape: this.shapes[slot], x: this.xOf(slot), y: this.yOf(slot) });
    }
    return { site: this.site, items };
  }

  xOf(slot: number): number {
    return this.slots[slot * SLOT_SIZE + X];
  }

  yOf(slot: number): number {
    return this.slots[slot * SLOT_SIZE + Y];
  }

  /** Returns the new part's slot. */
  add(shape: Shape, x: number, y: number): number {
    if (this.count === this.capacity) this.refill(this.toBoard().items, 2 * this.capacity, 2);
    this.put(this.count, shape, x, y);
    return this.count++;
  }

  put(slot: number, shape: Shape, x: number, y: number): void {
    this.shapes[slot] = shape;
    this.write(slot, shape, x, y, -Infinity);
  }

  /** The last part takes over the slot. */
  remove(slot: number): void {
    const last = --this.count;
    this.put(slot, this.shapes[last], this.xOf(last), this.yOf(last));
    if (!this.mirror) this.index.remove(last);
  }

  leastX(shape: Shape): number {
    return this.period > 0 ? 0 : Math.ceil(-shape.extent.minX - this.give) | 0;
  }

  mostX(shape: Shape): number {
    return this.period > 0 ? this.period : Math.floor(this.length - shape.extent.maxX + this.give) | 0;
  }

  leastY(shape: Shape): number {
    return Math.ceil(-shape.extent.minY - this.give) | 0;
  }

  mostY(shape: Shape): number {
    return Math.floor(this.width - shape.extent.maxY + this.give) | 0;
  }

  /** Whether the shape has any position within the length and the width. */
  admits(shape: Shape): boolean {
    return this.leastX(shape) <= this.mostX(shape) && this.leastY(shape) <= this.mostY(shape);
  }

  clampX(shape: Shape, x: number): number {
    return Math.max(this.leastX(shape), Math.min(this.mostX(shape), x));
  }

  clampY(shape: Shape, y: number): number {
    return Math.max(this.leastY(shape), Math.min(this.mostY(shape), y));
  }

  private refill(items: readonly Item[], capacity: number, growth: number): void {
    this.capacity = capacity;
    if (this.slots.length < capacity * SLOT_SIZE) this.slots = new Int32Array(capacity * SLOT_SIZE);
    if (this.mirror) this.mirror.follow(this, capacity);
    else
      this.index.reset(capacity, Math.min(this.length, Math.max(2 * this.width, growth * reachOf(items))), this.width);
    this.count = 0;
    for (const obstacle of this.obstacles) this.write(this.count++, obstacle, obstacle.x, obstacle.y, obstacle.quality);
    for (const { shape, x, y } of items) this.put(this.count++, shape, x, y);
  }

  private write(slot: number, figure: Figure, x: number, y: number, quality: number): void {
    const { slots } = this;
    const { id, box } = figure;
    const at = slot * SLOT_SIZE;
    slots[at + X] = x;
    slots[at + Y] = y;
    slots[at + MIN_X] = x + box.minX;
    slots[at + MIN_Y] = y + box.minY;
    slots[at + MAX_X] = x + box.maxX;
    slots[at + MAX_Y] = y + box.maxY;
    slots[at + FIGURE] = id;
    if (this.mirror) this.mirror.place(slot, figure, x, y, quality);
    else this.index.set(slot, x + box.minX, y + box.minY, x + box.maxX, y + box.maxY);
  }
}
