import { SCRATCH_BYTES, scratch } from './regions';
import { writeLink } from './tables';

// Scan conversion: writes just what `grid/scan-conversion.ts` writes, only faster.
// A line has as many crossings inward as outward. Each kind is kept in a sorted list of whole i16 vectors.

const SEGMENT_BYTES: usize = 32;
/** Keeps crossings positive, and leaves their lowest 16 bits as they are. */
const BIAS: f64 = 65_536;
/** Added to a whole number, puts it in the lowest bits of its f64. That is quicker than converting. */
const INTEGER_BITS: f64 = 4_503_599_627_370_496;

const PAIRS: usize = 0;
const ENTRIES: usize = 4;
const EXITS: usize = 8;
const LINE_BYTES: usize = 12;

/**
 * Stores the lines of the segments at the start of the scratch region, from index `base` of the tables on.
 * Returns the index at which they end; 0 where memory is short, and then the tables are untouched.
 */
export function storeLines(numbers: i32, axis: i32, first: i32, count: i32, base: i32): i32 {
  const lines = scratch + ((<usize>numbers) << 3);
  const linesEnd = lines + <usize>count * LINE_BYTES;
  const lists = (linesEnd + LINE_BYTES + 15) & ~15;
  if (lists > scratch + SCRATCH_BYTES) return 0;
  memory.fill(lines, 0, lists - lines);
  const lineZero = lines - <usize>first * LINE_BYTES;
  markSpans(lines, axis, lineZero);
  const listsEnd = openLists(lines, linesEnd, lists);
  // The runs take less room than the lines and the lists that they come from.
  const entries = (<usize>base) << 1;
  if (listsEnd === 0 || entries + (listsEnd - lines) > (<usize>memory.size()) << 16) return 0;
  for (let segment = scratch; segment < lines; segment += SEGMENT_BYTES) addCrossings(segment, axis, lineZero);
  return <i32>(storeRuns(lines, linesEnd, entries) >> 1);
}

/** Leaves in each line's PAIRS how many more segments cross it than the one before. */
function markSpans(segmentsEnd: usize, axis: i32, lineZero: usize): void {
  for (let at = scratch + <usize>(1 - axis) * 8; at < segmentsEnd; at += SEGMENT_BYTES) {
    const a = <i32>ceil(load<f64>(at));
    const b = <i32>ceil(load<f64>(at, 16));
    const low = lineZero + <usize>min(a, b) * LINE_BYTES;
    const high = lineZero + <usize>max(a, b) * LINE_BYTES;
    store<i32>(low, load<i32>(low, PAIRS) + 1, PAIRS);
    store<i32>(high, load<i32>(high, PAIRS) - 1, PAIRS);
  }
}

/** Gives each line its two lists, empty. Returns their end, or 0 where they do not fit. */
function openLists(lines: usize, linesEnd: usize, lists: usize): usize {
  let end = lists;
  for (let line = lines, crossed = 0; line < linesEnd; line += LINE_BYTES) {
    crossed += load<i32>(line, PAIRS);
    const bytes = <usize>((crossed + 15) & ~15);
    if (end + 2 * bytes > scratch + SCRATCH_BYTES) return 0;
    store<i32>(line, crossed >> 1, PAIRS);
    store<usize>(line, end, ENTRIES);
    store<usize>(line, end + bytes, EXITS);
    for (const last = end + 2 * bytes; end < last; end += 32) {
      v128.store(end, i16x8.splat(i16.MAX_VALUE));
      v128.store(end, i16x8.splat(i16.MAX_VALUE), 16);
    }
  }
  return end;
}

function addCrossings(segment: usize, axis: i32, lineZero: usize): void {
  const along = segment + <usize>axis * 8;
  const across = segment + <usize>(1 - axis) * 8;
  const from = load<f64>(across);
  const to = load<f64>(across, 16);
  const low = min(<i32>ceil(from), <i32>ceil(to));
  const high = max(<i32>ceil(from), <i32>ceil(to));
  if (low === high) return;
  const slope = (load<f64>(along, 16) - load<f64>(along)) / (to - from);
  const list = i32(to < from) ^ axis ? ENTRIES : EXITS;
  const step = f64x2.splat(slope);
  let position = f64x2.splat(load<f64>(along) + (<f64>low - from) * slope + BIAS);
  const end = lineZero + <usize>high * LINE_BYTES;
  for (let line = lineZero + <usize>low * LINE_BYTES; line < end; line += LINE_BYTES) {
    const whole = f64x2.add(f64x2.floor(position), f64x2.splat(INTEGER_BITS));
    insert(load<usize>(line + list), load<i32>(line, PAIRS), v128.shuffle<i16>(whole, whole, 0, 0, 0, 0, 0, 0, 0, 0));
    position = f64x2.add(position, step);
  }
}

/** Each place of a sorted list takes the middle one of its own number, the number before it, and the new one. */
function insert(list: usize, length: i32, value: v128): void {
  let earlier = i16x8.splat(i16.MIN_VALUE);
  for (let at = list; at < list + 2 * <usize>length; at += 16) {
    const own = v128.load(at);
    const before = v128.shuffle<i16>(earlier, own, 7, 8, 9, 10, 11, 12, 13, 14);
    v128.store(at, i16x8.min_s(own, i16x8.max_s(before, value)));
    earlier = own;
  }
}

/**
 * The winding number is positive exactly between a line's nth entry and its nth exit, for some n. So the runs are
 * those stretches, joined where they meet. Returns the address at which they end.
 */
function storeRuns(lines: usize, linesEnd: usize, entries: usize): usize {
  let list = entries + ((linesEnd - lines) / LINE_BYTES) * 4;
  for (let line = lines, entry = entries; line < linesEnd; line += LINE_BYTES, entry += 4) {
    const inward = load<usize>(line, ENTRIES);
    const outward = load<usize>(line, EXITS);
    let next = list + 2;
    let reached = i32.MIN_VALUE;
    for (let at: usize = 0; at < 2 * load<usize>(line, PAIRS); at += 2) {
      const low = <i32>load<i16>(inward + at);
      const high = <i32>load<i16>(outward + at);
      if (low >= high) continue;
      if (low > reached) {
        store<i16>(next, low);
        next += 4;
      }
      store<i16>(next - 2, high + 1);
      reached = high;
    }
    const runs = (next - list) >> 2;
    if (runs > 1) {
      store<i16>(list, runs);
      writeLink(entry, list);
      list = next;
    } else {
      store<i16>(entry, runs ? load<i16>(list, 2) : 0);
      store<i16>(entry, runs ? load<i16>(list, 4) : 0, 2);
    }
  }
  return list;
}
