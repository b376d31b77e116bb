import { costAt, WINDOW } from './neighbours';
import { costOfDepth, report } from './regions';
import { collectRuns, depthInRun, endCount, ENDS, HIGH, LOW, RUN_BYTES, RUN_WEIGHT, RUNS, runsEnd } from './runs';

/** A step must gain more than rounding does. */
const GAIN: f32 = 0.9999;
const MOST_LINES: i32 = 12;

/** From x, y, searches the window's rows and columns in turn until neither gains. */
export function descend(x: i32, y: i32, firstAxis: i32): void {
  let cost = costAt(x, y);
  for (let lines = 0, misses = 0, axis = firstAxis; misses < 2 && cost > 0 && lines < MOST_LINES; lines++, axis ^= 1) {
    const range = WINDOW + ((<usize>axis) << 2);
    collectRuns(axis, axis === 0 ? y : x, load<i32>(range), load<i32>(range, 8));
    misses++;
    for (let k = 0; k < endCount; k++) {
      const position = load<i32>(ENDS + ((<usize>k) << 2));
      const bound = cost * GAIN;
      const there = costOnLine(position, bound);
      if (there >= bound) continue;
      cost = there;
      misses = 1;
      if (axis === 0) x = position;
      else y = position;
    }
  }
  report(x, y, cost);
}

/** Gives up, with some cost of at least `bound`, as soon as that is reached. */
function costOnLine(position: i32, bound: f32): f32 {
  let cost: f32 = 0;
  for (let run = RUNS; run < runsEnd; run += RUN_BYTES) {
    const along = min(position - load<i32>(run, LOW), load<i32>(run, HIGH) - position);
    if (along <= 0) continue;
    cost += load<f32>(run, RUN_WEIGHT) * costOfDepth(depthInRun(run, position, along));
    if (cost >= bound) break;
  }
  return cost;
}
