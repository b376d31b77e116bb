import { Segments } from '../grid/convolution.ts';
import { runsAt, RunStore } from '../grid/run-store.ts';
import type { Shape } from '../grid/shape.ts';

const CHORDS = 7;
const ENDLESS = 2 ** 29;

/** The grid points inside a shape, row by row. */
interface Footprint {
  /** An entry for each row from the bottom of the shape's box, as in a RunStore. */
  data: Int16Array;
  /** A few long runs, spread over the shape and longest first, as row, first point, last point. */
  chords: number[];
}

const footprints = new WeakMap<Shape, Footprint>();
const store = new RunStore();
const segments = new Segments();

export function footprintOf(shape: Shape): Footprint {
  const known = footprints.get(shape);
  if (known) return known;
  const { minY, maxY } = shape.box;
  segments.length = 0;
  for (const contour of shape.family.contours('padded', shape.id & 3)) segments.addRing(contour);
  store.clear();
  const origin = store.add(segments, 0, minY, maxY);
  const first = origin + 2 * minY;
  const data = store.data.slice(first, store.used);
  const footprint = { data, chords: chordsOf(data, minY, maxY - minY + 1) };
  footprints.set(shape, footprint);
  return footprint;
}

function chordsOf(data: Int16Array, bottom: number, rows: number): number[] {
  const chords: number[][] = [];
  for (let k = 0; k < CHORDS; k++) {
    const row = Math.floor((rows * (k + 0.5)) / CHORDS);
    const runs = runsAt(data, 2 * row);
    for (let at = 0; at < runs.length; at += 2) chords.push([bottom + row, runs[at] + 1, runs[at + 1] - 1]);
  }
  return chords
    .sort((a, b) => b[2] - b[1] - (a[2] - a[1]))
    .slice(0, CHORDS)
    .flat();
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
    const { data } = footprintOf(shape);
    const { minY, maxY } = shape.box;
    for (let row = Math.max(0, y + minY); row <= y + maxY && row < this.rows.length; row++) {
      const runs = runsAt(data, 2 * (row - y - minY));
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
