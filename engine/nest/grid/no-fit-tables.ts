import { convolve, Segments } from './convolution.ts';
import { RunStore, type RunMemory } from './run-store.ts';
import { turnBounds, type Family } from './shape.ts';

const SLOT = 4;

/**
 * For two figures, the runs of forbidden offsets of one from the other on each grid row and column, built on demand.
 * One table serves a swapped pair and all common quarter turns, through two signed references:
 *
 * - the entry of the row at `dy` is `|rows + 2 dy|`, and its runs are in `dx × sign(columns)`;
 * - the entry of the column at `dx` is `|columns + 2 dx|`, and its runs are in `dy × sign(rows)`.
 */
export class NoFitTables {
  readonly store: RunStore;
  private readonly families: readonly Family[];
  private readonly mostBytes: number;
  private readonly segments = new Segments();
  /** Open addressing: the fixed family + 1, the moving figure, rows, columns. */
  private slots = new Int32Array(SLOT * 256);
  private count = 0;

  constructor(families: readonly Family[], mostBytes: number, memory?: RunMemory) {
    this.store = new RunStore(memory);
    this.families = families;
    this.mostBytes = mostBytes;
  }

  /** Writes the references `rows` and `columns` for two figures' ids to `into[at]` and `into[at + 1]`. */
  find(fixed: number, moving: number, into: Int32Array, at: number): void {
    const isSwapped = fixed >> 2 > moving >> 2;
    const first = isSwapped ? moving : fixed;
    const second = isSwapped ? fixed : moving;
    const family = (first >> 2) + 1;
    const figure = (second & ~3) | ((second - first) & 3);
    let slot = this.slotOf(family, figure);
    if (this.slots[slot] === 0) slot = this.build(family, figure);
    // Swapping negates the offset, which is half a turn.
    const turn = (first + (isSwapped ? 2 : 0)) & 3;
    const isTransposed = turn & 1;
    into[at] = this.slots[slot + 2 + isTransposed] * (1 - (turn & 2));
    into[at + 1] = this.slots[slot + 3 - isTransposed] * (1 - ((turn + 1) & 2));
  }

  /** Starts afresh when over a memory limit. Call it only where no reference is held. */
  trim(mostBytes = this.mostBytes): void {
    if (this.store.bytes + this.slots.byteLength >= mostBytes) this.clear();
  }

  clear(): void {
    this.store.clear();
    this.slots = new Int32Array(SLOT * 256);
    this.count = 0;
    for (const family of this.families) family.forgetContours();
  }

  private slotOf(family: number, figure: number): number {
    const { slots } = this;
    const mask = slots.length - SLOT;
    let slot = (Math.imul(Math.imul(family, 0x2c1b3c6d) + figure, 0x297a2d39) >> 7) & mask;
    while (slots[slot] !== 0 && (slots[slot] !== family || slots[slot + 1] !== figure)) slot = (slot + SLOT) & mask;
    return slot;
  }

  private build(family: number, figure: number): number {
    const [fixed, moving] = [this.families[family - 1], this.families[figure >> 2]];
    const form = fixed.isObstacle || moving.isObstacle ? 'bare' : 'padded';
    const reflected = (figure + 2) & 3;
    const { segments, store } = this;
    segments.length = 0;
    convolve(fixed.contours(form, 0), moving.contours(form, reflected), segments);
    const [a, b] = [fixed.box, turnBounds(moving.box, reflected)];
    const rows = store.add(segments, 0, a.minY + b.minY, a.maxY + b.maxY);
    const columns = store.add(segments, 1, a.minX + b.minX, a.maxX + b.maxX);

    if (++this.count * SLOT * 3 > this.slots.length) this.growSlots();
    const slot = this.slotOf(family, figure);
    this.slots.set([family, figure, rows, columns], slot);
    return slot;
  }

  private growSlots(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from] === 0) continue;
      const to = this.slotOf(old[from], old[from + 1]);
      for (let k = 0; k < SLOT; k++) this.slots[to + k] = old[from + k];
    }
  }
}
