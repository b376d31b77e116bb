import type { Job, Layout } from '../model/job.ts';
import type { Message } from '../model/message.ts';
import type { Budget } from './budget.ts';
import type { NestOptions } from './options.ts';
import type { Random } from './random.ts';

export const MAX_THREADS = 256;

/** The workers that run one method on one job, each on its own thread. */
export interface Team {
  /** This worker, from 0. */
  readonly member: number;
  readonly size: number;
  /** Waits until every member has called it, then gives each one's numbers, in member order. */
  gather(numbers: readonly number[]): number[][];
  /**
   * Shares out a list that every member has, each item to one of them, as they get through it. A member mostly gets
   * the same places each time. Call it at most once between two calls of `gather`.
   */
  shareOut<Item>(items: readonly Item[]): Iterable<Item>;
  /** Sends a value to the other members. Nothing is sent in a run that must repeat exactly. */
  share(value: unknown): void;
  /** What the others have shared since the last call. */
  collect(): unknown[];
}

/** All that a method knows of the world: randomness, time and reporting are handed in. */
export interface MethodContext {
  readonly options: NestOptions;
  readonly random: Random;
  /** A method reports its first complete layout even where the budget is already spent. */
  readonly budget: Budget;
  readonly team: Team;
  /** True once the operator has stopped the run; even a first layout is then given up. */
  isStopped(): boolean;
  /**
   * Hands over layouts, in any order. The best report of the run is verified, and copies that it lacks are listed
   * as unplaced. It costs time in proportion to the job's vertices, so report improvements only.
   */
  report(layouts: Layout[]): void;
}

/** `optimal` ends the whole run, on every worker: no better result exists. */
export type Outcome = 'optimal' | 'finished';

export interface Method {
  /** Why the method cannot serve this job, or undefined where it can. */
  refusal(job: Job): Message | undefined;
  /** Runs once on each worker of the team. `job.result`, if present, is valid, and holds any pinned placements. */
  run(job: Job, context: MethodContext): Outcome;
}

export const SOLO: Team = {
  member: 0,
  size: 1,
  gather: (numbers) => [[...numbers]],
  shareOut: (items) => items,
  share: () => undefined,
  collect: () => [],
};
