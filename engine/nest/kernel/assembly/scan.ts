import { WINDOW } from './neighbours';
import { costOfDepth, report } from './regions';
import {
  collectRuns,
  depthInRun,
  endCount,
  ENDS,
  HIGH,
  LOW,
  MOST_RUNS,
  RUN_BYTES,
  RUN_WEIGHT,
  RUNS,
  runsEnd,
} from './runs';

// A long line is priced by an estimate that needs one table look-up a run, and no branch: the cost of a run rises
// evenly from its ends, up to what it is in its middle. It is 0 exactly where the true cost is.

const LEFT: usize = 0;
const RIGHT: usize = 4;
const ENTRY: usize = 8;
const SLOPE: usize = 12;
const PEAK: usize = 16;
const RAMP_BYTES: usize = 20;
const RAMPS: usize = memory.data(<i32>RAMP_BYTES * MOST_RUNS, 16);

/** Enough of a cost's lowest bits to carry the index of an end. Costs, being positive, compare as integers do. */
const INDEX_MASK: i32 = 4 * MOST_RUNS - 1;

/** Finds the cheapest position of a window that is one row (axis 0) or one column (axis 1). */
export function scan(axis: i32): void {
  const range = WINDOW + ((<usize>axis) << 2);
  const from = load<i32>(range);
  const line = load<i32>(WINDOW + ((<usize>(axis ^ 1)) << 2));
  collectRuns(axis, line, from, load<i32>(range, 8));
  const rampsEnd = makeRamps(from);
  const origin = i32x4.splat(from);
  v128.store(ENDS + ((<usize>endCount) << 2), origin);
  v128.store(ENDS + ((<usize>endCount) << 2), origin, 16);

  let least = i32x4.splat(i32.MAX_VALUE);
  for (let k = 0; k < endCount; k += 8) {
    const first = f32x4.convert_i32x4_s(i32x4.sub(v128.load(ENDS + ((<usize>k) << 2)), origin));
    const second = f32x4.convert_i32x4_s(i32x4.sub(v128.load(ENDS + ((<usize>k) << 2), 16), origin));
    let firstCosts = f32x4.splat(0);
    let secondCosts = f32x4.splat(0);
    for (let ramp = RAMPS; ramp < rampsEnd; ramp += RAMP_BYTES) {
      const left = v128.load32_splat(ramp, LEFT);
      const right = v128.load32_splat(ramp, RIGHT);
      const entry = v128.load32_splat(ramp, ENTRY);
      const slope = v128.load32_splat(ramp, SLOPE);
      const peak = v128.load32_splat(ramp, PEAK);
      firstCosts = f32x4.add(firstCosts, costsOnRamp(first, left, right, entry, slope, peak));
      secondCosts = f32x4.add(secondCosts, costsOnRamp(second, left, right, entry, slope, peak));
    }
    least = i32x4.min_s(least, i32x4.min_s(indexed(firstCosts, k), indexed(secondCosts, k + 4)));
  }
  const best = min(
    min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1)),
    min(i32x4.extract_lane(least, 2), i32x4.extract_lane(least, 3)),
  );
  const position = load<i32>(ENDS + ((<usize>(best & INDEX_MASK)) << 2));
  report(axis === 0 ? position : line, axis === 0 ? line : position, reinterpret<f32>(best & ~INDEX_MASK));
}

/** Positions count from `origin`, so that f32 holds them exactly. Returns the end of the ramps. */
function makeRamps(origin: i32): usize {
  const entry = costOfDepth(1);
  let ramp = RAMPS;
  for (let run = RUNS; run < runsEnd; run += RUN_BYTES, ramp += RAMP_BYTES) {
    const low = load<i32>(run, LOW);
    const high = load<i32>(run, HIGH);
    const weight = load<f32>(run, RUN_WEIGHT);
    const half = (high - low) >> 1;
    const depth = depthInRun(run, low + half, half);
    const peak = costOfDepth(depth);
    store<f32>(ramp, <f32>(low - origin), LEFT);
    store<f32>(ramp, <f32>(high - origin), RIGHT);
    store<f32>(ramp, weight * entry, ENTRY);
    store<f32>(ramp, (weight * (peak - entry)) / <f32>depth, SLOPE);
    store<f32>(ramp, weight * peak, PEAK);
  }
  return ramp;
}

function costsOnRamp(positions: v128, left: v128, right: v128, entry: v128, slope: v128, peak: v128): v128 {
  const depths = f32x4.pmin(f32x4.sub(positions, left), f32x4.sub(right, positions));
  const costs = f32x4.pmin(f32x4.add(entry, f32x4.mul(slope, depths)), peak);
  return v128.and(costs, f32x4.gt(depths, f32x4.splat(0)));
}

function indexed(costs: v128, firstIndex: i32): v128 {
  return v128.or(v128.and(costs, i32x4.splat(~INDEX_MASK)), i32x4.add(i32x4.splat(firstIndex), i32x4(0, 1, 2, 3)));
}
