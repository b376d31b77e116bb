import { FIGURE, MAX_X, MAX_Y, MIN_X, MIN_Y, SLOT_SIZE, X, Y, type Arrangement } from './arrangement.ts';
import { endOfRuns, firstRunOf } from './runs.ts';
import type { Shape } from './shape.ts';

/**
 * The fields of a record. Each comes twice, for x and then for y. The moving shape can touch
 * the neighbour only with its anchor strictly between AFTER and BEFORE. TABLE is the rows, then the columns.
 */
const POSITION = 0;
const AFTER = 2;
const BEFORE = 4;
const TABLE = 6;
const RECORD_SIZE = 8;

/** What a shape can run into while its anchor stays in a box, with the tables for each. */
export class Neighbours {
  private records = new Int32Array(0);
  count = 0;
  private found = new Int32Array(0);

  /** Leaves out the slot `except`, which is the moving part's own. */
  gather(
    { index, slots, obstacles, grid, count }: Arrangement,
    { box, id, kind }: Shape,
    except: number,
    minX: number,
    minY: number,
    maxX: number,
    maxY: number,
  ): void {
    if (this.found.length < count) {
      this.found = new Int32Array(2 * count);
      this.records = new Int32Array(2 * count * RECORD_SIZE);
    }
    const { found, records } = this;
    this.count = 0;
    const near = index.search(minX + box.minX, minY + box.minY, maxX + box.maxX, maxY + box.maxY, found);
    for (let k = 0; k < near; k++) {
      const slot = found[k];
      const from = slot * SLOT_SIZE;
      const afterX = slots[from + MIN_X] - box.maxX;
      const afterY = slots[from + MIN_Y] - box.maxY;
      const beforeX = slots[from + MAX_X] - box.minX;
      const beforeY = slots[from + MAX_Y] - box.minY;
      if (afterX >= maxX || afterY >= maxY || beforeX <= minX || beforeY <= minY || slot === except) continue;
      if (slot < obstacles.length && obstacles[slot].quality >= kind.minQuality) continue;
      const at = this.count++ * RECORD_SIZE;
      records[at + POSITION] = slots[from + X];
      records[at + POSITION + 1] = slots[from + Y];
      records[at + AFTER] = afterX;
      records[at + AFTER + 1] = afterY;
      records[at + BEFORE] = beforeX;
      records[at + BEFORE + 1] = beforeY;
      grid.tables.find(slots[from + FIGURE], id, records, at + TABLE);
    }
  }

  /** The first x from `x` on at which the shape, on row y, is clear of one neighbour. */
  exitAlongRow(data: Int16Array, neighbour: number, x: number, y: number): number {
    const { records } = this;
    const at = neighbour * RECORD_SIZE;
    if (y <= records[at + AFTER + 1] || y >= records[at + BEFORE + 1]) return x;
    const origin = records[at + POSITION];
    const isReversed = records[at + TABLE + 1] < 0;
    const offset = isReversed ? origin - x : x - origin;
    const entry = Math.abs(records[at + TABLE] + 2 * (y - records[at + POSITION + 1]));
    for (let run = firstRunOf(data, entry), end = endOfRuns(data, entry); run < end; run += 2) {
      if (data[run] < offset && offset < data[run + 1]) return isReversed ? origin - data[run] : origin + data[run + 1];
    }
    return x;
  }
}
