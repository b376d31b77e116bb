import type { Result } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';

/** A better result than any before it in the run. It has passed the verifier. */
export interface Improvement {
  /** The caller's name for the run. */
  run: string;
  result: Result;
  /** Since the run began. */
  seconds: number;
}

export interface NestOutcome {
  /** Verified; the best of the run. */
  result: Result;
  seconds: number;
  /** When the first layout came. */
  firstSeconds: number;
  /** `optimal` where no better result can exist. */
  ending: 'finished' | 'optimal' | 'stopped';
  /** Such as a worker that died. */
  warnings: Message[];
}

export interface NestingEvents {
  'nesting.improved': Improvement;
}
