import { sumOf } from '../../model/numbers.ts';
import type { Arrangement, Mirror } from '../grid/arrangement.ts';
import type { Segments } from '../grid/convolution.ts';
import type { RunMemory } from '../grid/run-store.ts';
import type { Figure, Shape } from '../grid/shape.ts';
import type { Problem } from '../problem/problem.ts';
import { instantiate, type Code, type Memory } from './instantiate.ts';

const PAGE_BYTES = 2 ** 16;
const GROWTH_PAGES = 128;
const BLOCK_SLOTS = 64;
/** On one board. Counting them would mean working out every piece on offer, and unused slots take no real memory. */
const MOST_OBSTACLES = 2 ** 17;
const DEPTHS = 2 ** 15;
/** Beyond 2 ^ this many parts, pairs share weights. That blurs the guidance a little, and bounds the memory. */
const MOST_WEIGHT_SHIFT = 10;

/**
 * The search's inner loops, in WebAssembly with SIMD, and the memory in which they find a board, its penalties and
 * its grid's tables. It serves one grid at a time: the latest that was given it.
 */
export class Kernel implements RunMemory, Mirror {
  readonly firstIndex: number;
  /** The cost of each depth of overlap. */
  readonly byDepth: Float32Array;
  /** By slot. */
  readonly sizeFactors: Float32Array;
  /** Of each pair of slots, in rows of 2 ^ `weightShift`. */
  readonly weights: Float32Array;
  weightShift = 0;
  private readonly memory: Memory;
  private readonly code: Code;
  private readonly slots: number;
  private readonly scratch: Float64Array;
  private readonly position: Int32Array;
  private readonly foundCost: Float32Array;
  private arrangement?: Arrangement;

  constructor({ kinds }: Problem) {
    const blocks = Math.ceil((MOST_OBSTACLES + sumOf(kinds, ({ copies }) => copies.length)) / BLOCK_SLOTS);
    this.slots = blocks * BLOCK_SLOTS;
    const weightCount = 4 ** MOST_WEIGHT_SHIFT;

    const { code, memory } = instantiate((fixed, moving, into, at) =>
      this.arrangement?.grid.tables.find(fixed, moving, into, at),
    );
    this.code = code;
    this.memory = memory;
    this.firstIndex = this.code.layOut(blocks, weightCount) / 2;
    const { buffer } = this.grown(this.firstIndex);
    this.byDepth = new Float32Array(buffer, this.code.BY_DEPTH.value, DEPTHS);
    this.sizeFactors = new Float32Array(buffer, this.code.sizeFactors.value, this.slots);
    this.weights = new Float32Array(buffer, this.code.weights.value, weightCount);
    this.scratch = new Float64Array(buffer, this.code.scratch.value, this.code.SCRATCH_BYTES.value / 8);
    this.position = new Int32Array(buffer, this.code.FOUND.value, 2);
    this.foundCost = new Float32Array(buffer, this.code.FOUND.value + 8, 1);
  }

  /** Where `descend` or `scan` has last ended, and the cost there. */
  get x(): number {
    return this.position[0];
  }

  get y(): number {
    return this.position[1];
  }

  get cost(): number {
    return this.foundCost[0];
  }

  grown(length: number): Int16Array {
    const lacking = Math.ceil((2 * length - this.memory.buffer.byteLength) / PAGE_BYTES);
    if (lacking > 0) this.memory.grow(lacking + GROWTH_PAGES);
    return new Int16Array(this.memory.buffer);
  }

  storeLines({ values, length }: Segments, axis: number, first: number, lines: number, base: number): number {
    if (length > this.scratch.length) return 0;
    this.scratch.set(values.subarray(0, length));
    return this.code.storeLines(length, axis, first, lines, base);
  }

  cleared(): void {
    this.code.forgetTables();
  }

  follow(arrangement: Arrangement, capacity: number): void {
    this.arrangement = arrangement;
    this.code.clearScene(Math.min(capacity, this.slots));
  }

  place(slot: number, { id, box }: Figure, x: number, y: number, quality: number): void {
    if (slot >= this.slots) throw new RangeError('a board has too many obstacles');
    this.code.place(slot, id, x, y, x + box.minX, y + box.minY, x + box.maxX, y + box.maxY);
    this.code.setQuality(slot, quality);
  }

  /** Call it when the number of parts or the period has changed, before the next search. */
  begin({ count, period }: Arrangement): void {
    this.weightShift = Math.max(this.weightShift, shiftFor(count));
    this.code.setScene(count, period, this.weightShift);
  }

  /** Prepares for the part in `slot` taking `shape`, with its anchor anywhere in a window. Counts its neighbours. */
  focus(slot: number, { id, kind, box }: Shape, minX: number, minY: number, maxX: number, maxY: number): number {
    return this.code.focus(slot, id, kind.minQuality, box.minX, box.minY, box.maxX, box.maxY, minX, minY, maxX, maxY);
  }

  slotOf(neighbour: number): number {
    return this.code.slotOf(neighbour);
  }

  /** The shorter way out of a neighbour, along the row or the column; 0 where the shape is clear of it. */
  depthIn(neighbour: number, x: number, y: number): number {
    return this.code.depthIn(neighbour, x, y);
  }

  costAt(x: number, y: number): number {
    return this.code.costAt(x, y);
  }

  /** Searches rows (axis 0) and columns (axis 1) in turn, from x, y, until neither gains. */
  descend(x: number, y: number, firstAxis: number): void {
    this.code.descend(x, y, firstAxis);
  }

  /** Searches a window that is a single row or column, by an estimate of the cost that is 0 only where the cost is. */
  scan(axis: number): void {
    this.code.scan(axis);
  }
}

function shiftFor(slots: number): number {
  return Math.min(MOST_WEIGHT_SHIFT, 32 - Math.clz32(slots));
}
