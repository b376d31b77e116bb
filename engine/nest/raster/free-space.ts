import { Segments } from '../grid/convolution.ts';
import { runsAt, RunStore } from '../grid/run-store.ts';
import type { Shape } from '../grid/shape.ts';

const CHORD_HEIGHTS = [0.5, 0.21, 0.79, 0.36, 0.64, 0.07, 0.93];
const ENDLESS = 2 ** 29;

const knownChords = new WeakMap<Shape, number[]>();
const store = new RunStore();
const segments = new Segments();

/** Scan-converts a shape into `store`, and returns the index of row 0's entry. */
function scan({ family, id, box }: Shape): number {
  segments.length = 0;
  for (const contour of family.contours('padded', id & 3)) segments.addRing(contour);
  store.clear();
  return store.add(segments, 0, box.minY, box.maxY);
}

/** The longest run of grid points inside a shape on each of a few rows, middle first, as row, first point, last point. */
export function chordsOf(shape: Shape): number[] {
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
  knownChords.set(shape, chords);
  return chords;
}

/**
 * The grid points of a board that no part covers. A shape can only lie where its chords find free points, which rules
 * out most of a filled board without building a table.
 */
export class FreeSpace {
  /** For each row that has been touched, its free stretches in order, as first point, last point. */
  private readonly rows: (number[] | undefined)[];

  constructor(width: number) {
    this.rows = new Array<number[] | undefined>(Math.ceil(width) + 1).fill(undefined);
  }

  cover(shape: Shape, x: number, y: number): void {
    const origin = scan(shape);
    const { minY, maxY } = shape.box;
    for (let row = Math.max(0, y + minY); row <= y + maxY && row < this.rows.length; row++) {
      const runs = runsAt(store.data, origin + 2 * (row - y));
      const free = (this.rows[row] ??= [-ENDLESS, ENDLESS]);
      for (let at = 0; at < runs.length; at += 2) cut(free, x + runs[at], x + runs[at + 1]);
    }
  }

  /** The first x from `from` on at which the chords are free on row y; above `to` where there is none up to there. */
  firstRoom(chords: readonly number[], y: number, from: number, to: number): number {
    let x = from;
    for (let at = 0, passed = 0; passed < chords.length && x <= to; at = at + 3 < chords.length ? at + 3 : 0) {
      const row = y + chords[at];
      const free = row >= 0 && row < this.rows.length ? this.rows[row] : undefined;
      passed += 3;
      if (!free) continue;
      const first = chords[at + 1];
      const last = chords[at + 2];
      let stretch = stretchReaching(free, x + last);
      while (free[stretch + 1] - free[stretch] < last - first) stretch += 2;
      if (free[stretch] <= x + first) continue;
      x = free[stretch] - first;
      passed = 3;
    }
    return x;
  }
}

/** The index of the first stretch that ends at or after `point`. */
function stretchReaching(free: readonly number[], point: number): number {
  let low = 0;
  for (let high = (free.length >> 1) - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (free[2 * middle + 1] < point) low = middle + 1;
    else high = middle;
  }
  return 2 * low;
}

/** Takes out the points strictly between `low` and `high`, which lie in one stretch as parts do not overlap. */
function cut(free: number[], low: number, high: number): void {
  const at = stretchReaching(free, low + 1);
  const [first, last] = [free[at], free[at + 1]];
  if (first >= high) return;
  const before = first <= low ? [first, low] : [];
  const after = high <= last ? [high, last] : [];
  free.splice(at, 2, ...before, ...after);
}
