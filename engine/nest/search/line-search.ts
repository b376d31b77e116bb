import type { Arrangement } from '../grid/arrangement.ts';
import { AFTER, BEFORE, Neighbours, POSITION, RECORD_SIZE, TABLE } from '../grid/neighbours.ts';
import { depthAt, LINK_BELOW, listOf } from '../grid/run-store.ts';
import type { Shape } from '../grid/shape.ts';
import type { Penalties } from './penalties.ts';

/** Where a line search has found nothing below its bound. */
export const NOWHERE = -(2 ** 30);

// The fields of a forbidden run on the line being searched.
const LOW = 0;
const HIGH = 1;
/** With twice the position added, and without its sign: the entry of the line that crosses there. */
const CROSS_ENTRY = 2;
const CROSS_POSITION = 3;
const RUN_SIZE = 4;
const MOST_RUNS = 1024;

// Scratch space at module level: the compiler folds the addresses of constant arrays into the hot loops.
const runs = new Int32Array(MOST_RUNS * RUN_SIZE);
const runWeights = new Float32Array(MOST_RUNS);

/** The cost of a shape's positions within a box, given everything else on the board. */
export class LineSearch {
  /** Of the position that `along` last returned. */
  cost = 0.5;
  private readonly arrangement: Arrangement;
  private readonly penalties: Penalties;
  private readonly neighbours = new Neighbours();
  private weights = new Float32Array(0);

  constructor(arrangement: Arrangement, penalties: Penalties) {
    this.arrangement = arrangement;
    this.penalties = penalties;
  }

  /** Prepares for the part in `slot` taking `shape`, with its anchor anywhere in the box. */
  focus(slot: number, shape: Shape, minX: number, minY: number, maxX: number, maxY: number): void {
    const { neighbours, penalties } = this;
    neighbours.gather(this.arrangement, shape, slot, minX, minY, maxX, maxY);
    const { count, slots } = neighbours;
    if (this.weights.length < count) this.weights = new Float32Array(2 * count);
    const { weights } = this;
    for (let k = 0; k < count; k++) weights[k] = penalties.weightOf(slot, slots[k]);
  }

  /** Gives up, with some cost of at least `bound`, as soon as that is reached. */
  costAt(x: number, y: number, bound: number): number {
    const { neighbours, weights } = this;
    const { byDepth } = this.penalties;
    const { data } = this.arrangement.grid.tables.store;
    let cost = 0;
    for (let k = 0; k < neighbours.count && cost < bound; k++) {
      const depth = neighbours.depth(data, k, x, y);
      if (depth > 0) cost += weights[k] * byDepth[depth];
    }
    return cost;
  }

  /**
   * The cheapest position from `from` to `to` on the row (axis 0) or column (axis 1) `line`, if it costs less than
   * `bound`. Cost rises steeply on entering a run, so only the ends of runs, and of the line, are candidates.
   */
  along(axis: number, line: number, from: number, to: number, bound: number): number {
    const end = RUN_SIZE * this.collectRuns(axis, line, from, to);
    const { byDepth } = this.penalties;
    const { data } = this.arrangement.grid.tables.store;
    let least = bound;
    let best = NOWHERE;
    let firstOpen = 0;
    for (let candidate = -2; candidate <= end >> 1; candidate++) {
      let position = from;
      if (candidate === end >> 1) position = to;
      else if (candidate < 0) candidate++;
      else {
        position = runs[((candidate >> 1) << 2) + (candidate & 1)];
        if (position <= from || position >= to) continue;
        if ((candidate & 1) === LOW) while (runs[firstOpen + HIGH] <= position) firstOpen += RUN_SIZE;
      }
      let cost = 0;
      for (let run = firstOpen; run < end; run += RUN_SIZE) {
        const back = position - runs[run + LOW];
        if (back <= 0) break;
        const depth = Math.min(back, runs[run + HIGH] - position);
        if (depth <= 0) continue;
        const across = depthAt(data, Math.abs(runs[run + CROSS_ENTRY] + 2 * position), runs[run + CROSS_POSITION]);
        cost += runWeights[run >> 2] * byDepth[across > 0 ? Math.min(across, depth) : depth];
        if (cost >= least) break;
      }
      if (cost >= least) continue;
      least = cost;
      best = position;
      if (cost === 0) break;
    }
    this.cost = least;
    return best;
  }

  /** Fills `runs` in order of their low ends, and returns how many there are. */
  private collectRuns(axis: number, line: number, from: number, to: number): number {
    const { records, count: neighbourCount } = this.neighbours;
    const { weights } = this;
    const { data } = this.arrangement.grid.tables.store;
    let count = 0;
    for (let k = 0; k < neighbourCount; k++) {
      const along = k * RECORD_SIZE + axis;
      const across = along ^ 1;
      if (line <= records[across + AFTER] || line >= records[across + BEFORE]) continue;
      const origin = records[along + POSITION];
      const offset = line - records[across + POSITION];
      const table = records[along + TABLE];
      const crossTable = records[across + TABLE];
      // −1 where the table runs the other way; then the two ends of a run change places and signs.
      const flip = crossTable >> 31;
      let run = Math.abs(table + 2 * offset);
      let last = run;
      if (data[run] < LINK_BELOW) {
        run = listOf(data, run) + 1;
        last = run + 2 * data[run - 1] - 2;
      }
      for (; run <= last && count < MOST_RUNS; run += 2) {
        const low = origin + ((data[run - flip] ^ flip) - flip);
        const high = origin + ((data[run + 1 + flip] ^ flip) - flip);
        if (high <= from || low >= to || high === low) continue;
        let at = RUN_SIZE * count++;
        for (; at > 0 && runs[at - RUN_SIZE + LOW] > low; at -= RUN_SIZE) {
          runs[at + LOW] = runs[at - RUN_SIZE + LOW];
          runs[at + HIGH] = runs[at - RUN_SIZE + HIGH];
          runs[at + CROSS_ENTRY] = runs[at - RUN_SIZE + CROSS_ENTRY];
          runs[at + CROSS_POSITION] = runs[at - RUN_SIZE + CROSS_POSITION];
          runWeights[at >> 2] = runWeights[(at >> 2) - 1];
        }
        runs[at + LOW] = low;
        runs[at + HIGH] = high;
        runs[at + CROSS_ENTRY] = crossTable - 2 * origin;
        runs[at + CROSS_POSITION] = (offset ^ (table >> 31)) - (table >> 31);
        runWeights[at >> 2] = weights[k];
      }
    }
    return count;
  }
}
