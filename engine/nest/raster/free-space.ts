import { Segments } from '../grid/convolution.ts';
import { RunStore } from '../grid/run-store.ts';
import { endOfRuns, firstRunOf, runsAt } from '../grid/runs.ts';
import type { Shape } from '../grid/shape.ts';

const CHORD_HEIGHTS = [0.5, 0.21, 0.79, 0.36, 0.64, 0.07, 0.93];

const knownChords = new WeakMap<Shape, Int32Array>();
const store = new RunStore();
const segments = new Segments();

/** Scan-converts a shape into `store`, and returns the index of row 0's entry. */
function scan({ family, id, box }: Shape): number {
  segments.length = 0;
  for (const contour of family.contours('padded', 0)) segments.addRing(contour, id & 3);
  store.clear();
  return store.add(segments, 0, box.minY, box.maxY);
}

/** The longest run of grid points inside a shape on each of a few rows, middle first, as row, first point, last point. */
export function chordsOf(shape: Shape): Int32Array {
  const known = knownChords.get(shape);
  if (known) return known;
  const [origin, { minY, maxY }] = [scan(shape), shape.box];
  const chords: number[] = [];
  for (const height of CHORD_HEIGHTS) {
    const row = minY + Math.floor((maxY - minY + 1) * height);
    const runs = runsAt(store.data, origin + 2 * row);
    let longest = 0;
    for (let at = 2; at < runs.length; at += 2)
      if (runs[at + 1] - runs[at] > runs[longest + 1] - runs[longest]) longest = at;
    if (runs[longest + 1] - runs[longest] > 1) chords.push(row, runs[longest] + 1, runs[longest + 1] - 1);
  }
  const packed = Int32Array.from(chords);
  knownChords.set(shape, packed);
  return packed;
}

/**
 * The grid points of a board that no part covers. A shape can only lie where its chords find free points, which rules
 * out most of a filled board without building a table.
 */
export class FreeSpace {
  private readonly rows: number;
  /** How many numbers of `runs` each row uses. */
  private readonly sizes: Int32Array;
  /** Each row's covered runs in order, as the free points on either side. A row has room for `stride` numbers. */
  private runs = new Int32Array(0);
  private stride = 0;

  constructor(width: number) {
    this.rows = Math.ceil(width) + 1;
    this.sizes = new Int32Array(this.rows);
  }

  cover(shape: Shape, x: number, y: number): void {
    const origin = scan(shape);
    const top = Math.min(y + shape.box.maxY, this.rows - 1);
    for (let row = Math.max(0, y + shape.box.minY); row <= top; row++) {
      const entry = origin + 2 * (row - y);
      const { data } = store;
      for (let run = firstRunOf(data, entry), end = endOfRuns(data, entry); run < end; run += 2) {
        if (this.sizes[row] === this.stride) this.widen();
        this.insert(row, x + data[run], x + data[run + 1]);
      }
    }
  }

  /** The first x from `from` on at which the chords are free on row y; above `to` where there is none up to there. */
  firstRoom(chords: Int32Array, y: number, from: number, to: number): number {
    const { runs, sizes, stride, rows } = this;
    let x = from;
    for (let at = 0, passed = 0; passed < chords.length && x <= to; at = at + 3 < chords.length ? at + 3 : 0) {
      const row = y + chords[at];
      passed += 3;
      if (row < 0 || row >= rows) continue;
      const first = chords[at + 1];
      const last = chords[at + 2];
      const end = row * stride + sizes[row];
      for (let run = runPast(runs, row * stride, end, x + first); run < end && runs[run] < x + last; run += 2) {
        // Parts that overlap leave one run inside another, which must not lead back.
        if (runs[run + 1] <= x + first) continue;
        x = runs[run + 1] - first;
        passed = 3;
      }
    }
    return x;
  }

  private insert(row: number, low: number, high: number): void {
    const { runs } = this;
    let at = row * this.stride + this.sizes[row];
    for (; at > row * this.stride && runs[at - 2] > low; at -= 2) {
      runs[at] = runs[at - 2];
      runs[at + 1] = runs[at - 1];
    }
    runs[at] = low;
    runs[at + 1] = high;
    this.sizes[row] += 2;
  }

  private widen(): void {
    const { runs, stride } = this;
    this.stride = Math.max(8, 2 * stride);
    this.runs = new Int32Array(this.rows * this.stride);
    for (let row = 0; row < this.rows; row++)
      this.runs.set(runs.subarray(row * stride, row * stride + this.sizes[row]), row * this.stride);
  }
}

/** The index of the first run between two indices that ends beyond `point`, or else `end`. */
function runPast(runs: Int32Array, begin: number, end: number, point: number): number {
  let low = begin;
  for (let high = end; low < high;) {
    const middle = ((low + high) >> 2) << 1;
    if (runs[middle + 1] <= point) low = middle + 2;
    else high = middle;
  }
  return low;
}
