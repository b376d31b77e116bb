import { AFTER, BEFORE, neighboursEnd, POSITION, shorter, TABLE, WEIGHT } from './neighbours';
import { NEIGHBOUR_BYTES, neighbours } from './regions';
import { depthAt, entryAt, firstRunOf, isLink, lastRunOf, signed } from './tables';

// The forbidden runs of one row or column. Cost rises steeply on entering a run, so only the ends of the runs, and of
// the line, are worth trying.

export const LOW: usize = 0;
export const HIGH: usize = 4;
export const RUN_WEIGHT: usize = 8;
const CROSS_TABLE: usize = 12;
const CROSS_POSITION: usize = 16;
export const RUN_BYTES: usize = 32;
export const MOST_RUNS: i32 = 512;

export const RUNS: usize = memory.data(<i32>RUN_BYTES * (MOST_RUNS + 1), 16);
/** As i32, with room to be read eight at a time. */
export const ENDS: usize = memory.data(8 * MOST_RUNS + 64, 16);
export let runsEnd: usize = 0;
export let endCount: i32 = 0;

/** Lists the runs between `from` and `to` on the row (axis 0) or column (axis 1) `line`, and their ends. */
export function collectRuns(axis: i32, line: i32, from: i32, to: i32): void {
  const along = (<usize>axis) << 2;
  const across = along ^ 4;
  let next = RUNS;
  let ends = 2;
  store<i32>(ENDS, from);
  store<i32>(ENDS, to, 4);
  for (let at = neighbours; at < neighboursEnd; at += NEIGHBOUR_BYTES) {
    if (min(line - load<i32>(at + across, AFTER), load<i32>(at + across, BEFORE) - line) <= 0) continue;
    const origin = load<i32>(at + along, POSITION);
    const offset = line - load<i32>(at + across, POSITION);
    const table = load<i32>(at + along, TABLE);
    const crossTable = load<i32>(at + across, TABLE);
    let run = entryAt(table, offset);
    let last = run;
    if (isLink(run)) {
      run = firstRunOf(run);
      last = lastRunOf(run);
    }
    // Everything is written, and kept only if it counts: a branch here could not be predicted.
    for (; run <= last && next < RUNS + RUN_BYTES * MOST_RUNS; run += 4) {
      const a = origin + signed(load<i16>(run), crossTable);
      const b = origin + signed(load<i16>(run, 2), crossTable);
      const low = min(a, b);
      const high = max(a, b);
      store<i32>(next, low, LOW);
      store<i32>(next, high, HIGH);
      store<f32>(next, load<f32>(at, WEIGHT), RUN_WEIGHT);
      store<i32>(next, crossTable - 2 * origin, CROSS_TABLE);
      store<i32>(next, signed(offset, table), CROSS_POSITION);
      const counts = i32(high > from) & i32(low < to) & i32(high - low > 1);
      next += <usize>counts * RUN_BYTES;
      store<i32>(ENDS + ((<usize>ends) << 2), low);
      ends += counts & i32(low > from);
      store<i32>(ENDS + ((<usize>ends) << 2), high);
      ends += counts & i32(high < to);
    }
  }
  runsEnd = next;
  endCount = ends;
}

/** The shorter way out of a run from a position that lies `along` steps deep in it. */
export function depthInRun(run: usize, position: i32, along: i32): i32 {
  return shorter(along, depthAt(entryAt(load<i32>(run, CROSS_TABLE), position), load<i32>(run, CROSS_POSITION)));
}
