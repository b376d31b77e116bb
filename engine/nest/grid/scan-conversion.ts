import type { Segments } from './convolution.ts';
import { LOWEST } from './runs.ts';

/** Keeps crossings positive, so that truncating rounds them down. */
const BIAS = 65_536;

/** Turns closed loops into runs, by winding number. `kernel/assembly/build.ts` does the same for the search. */
export class ScanConverter {
  private starts = new Int32Array(1024);
  private crossings = new Int32Array(8192);

  /** Crosses some rows (axis 0) or columns (axis 1). Returns the most numbers that their runs can take. */
  cross(segments: Segments, axis: number, first: number, lines: number): number {
    if (this.starts.length < lines + 2) this.starts = new Int32Array(2 * lines + 2);
    const starts = this.starts.fill(0, 0, lines + 2);
    markSpans(segments, axis, first, starts);
    const total = sumSpans(starts, lines);
    if (this.crossings.length < total) this.crossings = new Int32Array(2 * total);
    findCrossings(segments, axis, first, starts, this.crossings);
    return 3 * lines + total + 3;
  }

  /** Writes those lines' entries from `base` on, and their lists after them. Returns the end of it all. */
  store(lines: number, data: Int16Array, base: number): number {
    return storeRuns(this.starts, this.crossings, lines, data, base);
  }
}

/** Leaves in `changes[line + 1]` how many more segments cross each line than the one before. */
function markSpans({ values, length }: Segments, axis: number, first: number, changes: Int32Array): void {
  for (let at = 1 - axis; at < length; at += 4) {
    const a = Math.ceil(values[at]) | 0;
    const b = Math.ceil(values[at + 2]) | 0;
    changes[Math.min(a, b) - first + 1]++;
    changes[Math.max(a, b) - first + 1]--;
  }
}

/** Replaces those changes by where each line's crossings begin. Returns the number of crossings. */
function sumSpans(starts: Int32Array, lines: number): number {
  let total = 0;
  for (let line = 1, crossed = 0; line <= lines; line++) {
    crossed += starts[line];
    starts[line] = total;
    total += crossed;
  }
  return total;
}

/** A crossing is the position before it, doubled, and 1 where it enters. Leaves each line's start in `starts[line]`. */
function findCrossings(
  { values, length }: Segments,
  axis: number,
  first: number,
  starts: Int32Array,
  crossings: Int32Array,
): void {
  for (let at = 0; at < length; at += 4) {
    const from = values[at + 1 - axis];
    const to = values[at + 3 - axis];
    const low = Math.ceil(Math.min(from, to)) | 0;
    const high = Math.ceil(Math.max(from, to)) | 0;
    if (low === high) continue;
    const slope = (values[at + 2 + axis] - values[at + axis]) / (to - from);
    const enters = (to < from ? 1 : 0) ^ axis;
    let position = values[at + axis] + (low - from) * slope + BIAS;
    for (let line = low - first + 1; line <= high - first; line++, position += slope) {
      crossings[starts[line]++] = (position << 1) | enters;
    }
  }
}

function storeRuns(starts: Int32Array, crossings: Int32Array, lines: number, data: Int16Array, base: number): number {
  let list = base + 2 * lines;
  for (let line = 0, entry = base; line < lines; line++, entry += 2) {
    const begin = starts[line];
    const end = starts[line + 1];
    if (end - begin === 2) {
      // Most lines just enter and leave.
      const low = Math.min(crossings[begin], crossings[begin + 1]);
      const mask = 0 - (low & 1);
      data[entry] = mask & ((low >> 1) - BIAS);
      data[entry + 1] = mask & ((Math.max(crossings[begin], crossings[begin + 1]) >> 1) - BIAS + 1);
      continue;
    }
    for (let i = begin + 1; i < end; i++) {
      const crossing = crossings[i];
      let j = i;
      for (; j > begin && crossings[j - 1] > crossing; j--) crossings[j] = crossings[j - 1];
      crossings[j] = crossing;
    }
    let next = list + 1;
    for (let i = begin, winding = 0, isOpen = false; i < end; i++) {
      const position = crossings[i] >> 1;
      winding += 2 * (crossings[i] & 1) - 1;
      if (winding > 0 === isOpen || (i + 1 < end && crossings[i + 1] >> 1 === position)) continue;
      data[next++] = position - BIAS + (isOpen ? 1 : 0);
      isOpen = !isOpen;
    }
    const runs = (next - list) >> 1;
    const linkHigh = LOWEST + ((list - entry) >> 15);
    const linkLow = (list - entry) & 0x7fff;
    data[list] = runs;
    data[entry] = runs > 1 ? linkHigh : Math.imul(runs, data[list + 1]);
    data[entry + 1] = runs > 1 ? linkLow : Math.imul(runs, data[list + 2]);
    if (runs > 1) list = next;
  }
  return list;
}
