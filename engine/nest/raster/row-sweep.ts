import type { FreeSpace } from './free-space.ts';
import { scoreAt, type Score } from './scores.ts';

/** The positions open to one shape: the rows from `bottom` to `top`, each from its start up to `end`. */
export interface Rows {
  readonly bottom: number;
  readonly top: number;
  readonly end: number;
  /** From `bottom` on, the x before which the shape is known not to fit. */
  readonly starts: Int32Array;
  readonly chords: Int32Array;
  readonly score: Score;
}

/**
 * From row `first` on, `stride` rows at a time, moves each start to where the chords have room. Returns the first row
 * whose start then scores below `bound`, or one above the top.
 */
export function nextPromisingRow(space: FreeSpace, rows: Rows, first: number, stride: number, bound: number): number {
  const { bottom, top, end, starts, chords, score } = rows;
  let y = first;
  for (; y <= top; y += stride) {
    const from = starts[y - bottom];
    const lead = bound - scoreAt(score, from, y);
    if (from > end || lead <= 0) continue;
    const to = Math.min(end, from + Math.ceil(lead / (score.perX + score.perXY * y))) | 0;
    const x = space.firstRoom(chords, y, from, to);
    starts[y - bottom] = x;
    if (x <= to && scoreAt(score, x, y) < bound) break;
  }
  return y;
}
