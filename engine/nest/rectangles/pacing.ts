import type { Work } from './task.ts';

/** One step of a budget: about a millisecond. */
export const SLICE: Work = 1e5;

/** Runs steps to their end, asking `goesOn` after each slice of work; undefined where that stops them first. */
export function finish<Result>(steps: Generator<Work, Result>, goesOn: () => boolean): Result | undefined {
  for (let work = 0; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    work += step.value;
    if (work >= SLICE && !goesOn()) return undefined;
    work %= SLICE;
  }
}
