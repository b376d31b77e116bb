import { FIGURE, MAX_X, MAX_Y, MIN_X, MIN_Y, SLOT_SIZE, X, Y, type Arrangement } from './arrangement.ts';
import { depthAt, LINK_BELOW, listOf } from './run-store.ts';
import type { Shape } from './shape.ts';

/**
 * The fields of a record in `Neighbours.records`. Each comes twice, for x and then for y. The moving shape can touch
 * the neighbour only with its anchor strictly between AFTER and BEFORE. TABLE is the rows, then the columns.
 */
export const POSITION = 0;
export const AFTER = 2;
export const BEFORE = 4;
export const TABLE = 6;
export const RECORD_SIZE = 8;

/** What a shape can run into while its anchor stays in a box, with the tables for each. */
export class Neighbours {
  records = new Int32Array(0);
  /** The slot of each record. */
  slots = new Int32Array(0);
  count = 0;
  private found = new Int32Array(0);

  /** Leaves out the slot `except`, which is the moving part's own. */
  gather(
    arrangement: Arrangement,
    shape: Shape,
    except: number,
    minX: number,
    minY: number,
    maxX: number,
    maxY: number,
  ): void {
    if (this.found.length < arrangement.count) this.makeRoom(2 * arrangement.count);
    this.count = 0;
    const { period } = arrangement;
    this.addImage(arrangement, shape, except, 0, minX, minY, maxX, maxY);
    if (period === 0) return;
    this.addImage(arrangement, shape, except, -period, minX, minY, maxX, maxY);
    this.addImage(arrangement, shape, except, period, minX, minY, maxX, maxY);
  }

  /** How deep the shape at x, y lies in one neighbour: the shorter way out along its row or column. 0 where free. */
  depth(data: Int16Array, neighbour: number, x: number, y: number): number {
    const { records } = this;
    const at = neighbour * RECORD_SIZE;
    if (x <= records[at + AFTER] || x >= records[at + BEFORE]) return 0;
    if (y <= records[at + AFTER + 1] || y >= records[at + BEFORE + 1]) return 0;
    const dx = x - records[at + POSITION];
    const dy = y - records[at + POSITION + 1];
    const rows = records[at + TABLE];
    const columns = records[at + TABLE + 1];
    const along = depthAt(data, Math.abs(rows + 2 * dy), columns < 0 ? -dx | 0 : dx);
    if (along <= 0) return 0;
    const across = depthAt(data, Math.abs(columns + 2 * dx), rows < 0 ? -dy | 0 : dy);
    return across > 0 && across < along ? across : along;
  }

  /** The first x from `x` on at which the shape, on row y, is clear of one neighbour. */
  exitAlongRow(data: Int16Array, neighbour: number, x: number, y: number): number {
    const { records } = this;
    const at = neighbour * RECORD_SIZE;
    if (y <= records[at + AFTER + 1] || y >= records[at + BEFORE + 1]) return x;
    const origin = records[at + POSITION];
    const isReversed = records[at + TABLE + 1] < 0;
    const offset = isReversed ? origin - x : x - origin;
    let run = Math.abs(records[at + TABLE] + 2 * (y - records[at + POSITION + 1]));
    let end = run + 2;
    if (data[run] < LINK_BELOW) {
      run = listOf(data, run) + 1;
      end = run + 2 * data[run - 1];
    }
    for (; run < end; run += 2) {
      if (data[run] < offset && offset < data[run + 1]) return isReversed ? origin - data[run] : origin + data[run + 1];
    }
    return x;
  }

  private makeRoom(slots: number): void {
    this.found = new Int32Array(slots);
    // A repeating layout has three images of each part.
    this.slots = new Int32Array(3 * slots);
    this.records = new Int32Array(3 * slots * RECORD_SIZE);
  }

  private addImage(
    { index, slots, obstacles, grid }: Arrangement,
    { box, id, kind }: Shape,
    except: number,
    shift: number,
    minX: number,
    minY: number,
    maxX: number,
    maxY: number,
  ): void {
    const { found, records } = this;
    const left = box.minX - shift;
    const right = box.maxX - shift;
    const near = index.search(minX + left, minY + box.minY, maxX + right, maxY + box.maxY, found);
    for (let k = 0; k < near; k++) {
      const slot = found[k];
      const from = slot * SLOT_SIZE;
      const afterX = slots[from + MIN_X] - right;
      const afterY = slots[from + MIN_Y] - box.maxY;
      const beforeX = slots[from + MAX_X] - left;
      const beforeY = slots[from + MAX_Y] - box.minY;
      if (afterX >= maxX || afterY >= maxY || beforeX <= minX || beforeY <= minY || slot === except) continue;
      if (slot < obstacles.length && obstacles[slot].quality >= kind.minQuality) continue;
      const at = this.count * RECORD_SIZE;
      this.slots[this.count++] = slot;
      records[at + POSITION] = slots[from + X] + shift;
      records[at + POSITION + 1] = slots[from + Y];
      records[at + AFTER] = afterX;
      records[at + AFTER + 1] = afterY;
      records[at + BEFORE] = beforeX;
      records[at + BEFORE + 1] = beforeY;
      grid.tables.find(slots[from + FIGURE], id, records, at + TABLE);
    }
  }
}
