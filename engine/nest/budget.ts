/** How long a method may go on: a span of time, or a number of steps where the run must repeat exactly. */
export interface Budget {
  /** Counts one step. False once the budget is spent or the run is stopped; ask at least every 20 ms. */
  step(): boolean;
  /** The same answer as `step`, without counting. */
  remains(): boolean;
  /** The share spent, from 0 to 1. */
  progress(): number;
}

export function stepBudget(steps: number, isStopped: () => boolean = () => false): Budget {
  let taken = 0;
  return {
    step: () => taken++ < steps && !isStopped(),
    remains: () => taken < steps && !isStopped(),
    progress: () => (taken < steps ? taken / steps : 1),
  };
}

/** `deadline` is on the clock of `now`, in milliseconds. */
export function timeBudget(deadline: number, now: () => number, isStopped: () => boolean): Budget {
  const start = now();
  const remains = (): boolean => now() < deadline && !isStopped();
  const progress = (): number => (deadline > start ? Math.min(1, (now() - start) / (deadline - start)) : 1);
  return { step: remains, remains, progress };
}

/** A share (0 to 1) of what is left of `whole`, for one phase of a search; no less than `least` of all of it. */
export function portion(whole: Budget, share: number, least = 0): Budget {
  const start = whole.progress();
  const span = Math.max(least, (1 - start) * share);
  const progress = (): number => (span > 0 ? Math.min(1, (whole.progress() - start) / span) : 1);
  return { step: () => progress() < 1 && whole.step(), remains: () => progress() < 1 && whole.remains(), progress };
}
