import type { Segments } from './convolution.ts';
import { ScanConverter } from './scan-conversion.ts';

/** Entries start high enough for the index of any line 0 to be positive, so that it can carry a sign. */
const HEADROOM = 2 ** 17;

/** Where a store keeps its runs. */
export interface RunMemory {
  /** What lies before this is not the store's. */
  readonly firstIndex: number;
  /** All of the memory, with its contents, at `length` numbers or more. */
  grown(length: number): Int16Array;
  /** A quicker `RunStore.storeLines`, which gives 0 where it lacks the room. */
  storeLines?(segments: Segments, axis: number, first: number, lines: number, base: number): number;
  /** Hears that every reference into it is void. */
  cleared?(): void;
}

function plainMemory(): RunMemory {
  let data = new Int16Array(1 << 12);
  return {
    firstIndex: 0,
    grown(length) {
      // Pages are taken only when written, so growing in large strides costs no memory.
      const larger = new Int16Array(Math.min(16 * data.length, data.length + 2 ** 28) + length);
      larger.set(data);
      return (data = larger);
    },
  };
}

/** Keeps the runs of closed loops in one growing buffer. */
export class RunStore {
  data: Int16Array;
  private used = 0;
  private readonly memory: RunMemory;
  private readonly converter = new ScanConverter();

  constructor(memory = plainMemory()) {
    this.memory = memory;
    this.clear();
    this.data = memory.grown(this.used);
  }

  get bytes(): number {
    return 2 * (this.used - this.memory.firstIndex);
  }

  clear(): void {
    this.used = this.memory.firstIndex + HEADROOM;
    this.memory.cleared?.();
  }

  /** Stores the rows (axis 0) or columns (axis 1) from `first` to `last`. Returns the index of line 0's entry. */
  add(segments: Segments, axis: number, first: number, last: number): number {
    const lines = last - first + 1;
    const base = this.used;
    this.used =
      this.memory.storeLines?.(segments, axis, first, lines, base) ||
      this.storeLines(segments, axis, first, lines, base);
    return base - 2 * first;
  }

  /** Writes the lines' entries from `base` on, and their lists after them. Returns the end of it all. */
  private storeLines(segments: Segments, axis: number, first: number, lines: number, base: number): number {
    const needed = base + this.converter.cross(segments, axis, first, lines);
    if (needed > this.data.length) this.data = this.memory.grown(needed);
    return this.converter.store(lines, this.data, base);
  }
}
