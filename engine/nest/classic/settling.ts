import { Arrangement } from '../grid/arrangement.ts';
import type { Board, Item } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
import { Neighbours } from '../grid/neighbours.ts';
import type { Shape } from '../grid/shape.ts';
import type { Kind } from '../problem/kind.ts';

const neighbours = new Neighbours();
/** A hollow is searched along this many rows. */
const ROWS_IN_A_HOLLOW = 40;
/** A part tries no more hollows than this. */
const MOST_HOSTS = 6;
const MOST_SLIDES = 12;
/** Towards the start of the stock, towards its side, and both at once. */
const WAYS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
];

/** Moves the parts of one board by their true shapes. */
export class Settling {
  private readonly arrangement: Arrangement;
  private readonly isStopped: () => boolean;

  constructor(grid: Grid, board: Board, isStopped: () => boolean) {
    this.arrangement = new Arrangement(grid, board);
    this.isStopped = isStopped;
  }

  toBoard(): Board {
    return this.arrangement.toBoard();
  }

  /** Moves parts into the holes and hollows that larger ones leave in their bounding boxes. */
  fillHollows(): this {
    const { arrangement } = this;
    const areaIn = (slot: number): number => arrangement.shapes[slot].kind.area;
    const slots = this.slots().sort((a, b) => areaIn(b) - areaIn(a));
    const hollows = slots.map((slot) => ({ slot, room: this.boxAreaOf(arrangement.shapes[slot]) - areaIn(slot) }));
    let [kind, hosts]: [Kind | undefined, typeof hollows] = [undefined, []];
    for (const slot of slots) {
      if (this.isStopped()) break;
      const area = areaIn(slot);
      if (arrangement.shapes[slot].kind !== kind)
        hosts = hollows.filter((host) => host.room > area && areaIn(host.slot) > area).slice(0, MOST_HOSTS);
      kind = arrangement.shapes[slot].kind;
      while (hosts.length > 0 && !this.moveInto(slot, hosts[0].slot)) hosts.shift();
      if (hosts.length > 0) hosts[0].room -= area;
    }
    return this;
  }

  /** Slides every part towards the corner where the stock starts, the nearest first. */
  compress(): this {
    const { arrangement } = this;
    const distanceOf = (slot: number): number => arrangement.xOf(slot) + arrangement.yOf(slot);
    for (const slot of this.slots().sort((a, b) => distanceOf(a) - distanceOf(b))) {
      for (let slides = 0; slides < MOST_SLIDES && !this.isStopped(); slides++) {
        if (WAYS.filter(([alongX, alongY]) => this.slide(slot, alongX, alongY)).length === 0) break;
      }
    }
    return this;
  }

  private slots(): number[] {
    const { firstPart, count } = this.arrangement;
    return Array.from({ length: count - firstPart }, (_, index) => firstPart + index);
  }

  private boxAreaOf({ extent }: Shape): number {
    return (extent.maxX - extent.minX) * (extent.maxY - extent.minY) * this.arrangement.grid.step ** 2;
  }

  private moveInto(slot: number, host: number): boolean {
    const { arrangement } = this;
    const { kind } = arrangement.shapes[slot];
    const [hostX, hostY, { extent }] = [arrangement.xOf(host), arrangement.yOf(host), arrangement.shapes[host]];
    const stride = Math.ceil((extent.maxY - extent.minY) / ROWS_IN_A_HOLLOW);
    return kind.main.some((orientation) => {
      const shape = arrangement.grid.shape(kind, orientation);
      const [from, to] = [Math.ceil(hostX + extent.minX - shape.extent.minX), hostX + extent.maxX - shape.extent.maxX];
      const top = hostY + extent.maxY - shape.extent.maxY;
      for (let y = Math.ceil(hostY + extent.minY - shape.extent.minY); y <= top; y += stride) {
        const x = this.firstFree(slot, { shape, x: from, y }, to);
        if (x > to) continue;
        arrangement.put(slot, shape, x, y);
        return true;
      }
      return false;
    });
  }

  /** Takes ever shorter strides one way for as long as they end on a free spot. Tells whether the part moved. */
  private slide(slot: number, alongX: number, alongY: number): boolean {
    const { arrangement } = this;
    const shape = arrangement.shapes[slot];
    let hasMoved = false;
    for (let stride = arrangement.width >> 3; stride > 0;) {
      const [x, y] = [arrangement.xOf(slot) - stride * alongX, arrangement.yOf(slot) - stride * alongY];
      const isOnStock = x === arrangement.clampX(shape, x) && y === arrangement.clampY(shape, y);
      if (isOnStock && this.firstFree(slot, { shape, x, y }, x) === x) {
        arrangement.put(slot, shape, x, y);
        hasMoved = true;
      } else stride >>= 1;
    }
    return hasMoved;
  }

  /** The first x from the item's on at which it is clear of all but `slot`; above `to` where there is none. */
  private firstFree(slot: number, { shape, x: from, y }: Item, to: number): number {
    const { arrangement } = this;
    arrangement.grid.tables.trim();
    let x = from;
    for (let start = -Infinity; x !== start && x <= to;) {
      start = x;
      neighbours.gather(arrangement, shape, slot, x, y, x, y);
      const { data } = arrangement.grid.tables.store;
      for (let k = 0; k < neighbours.count; k++) x = neighbours.exitAlongRow(data, k, x, y);
    }
    return x;
  }
}
