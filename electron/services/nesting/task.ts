import type { MessagePort } from 'node:worker_threads';
import type { Result } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import type { Outcome } from '../../../engine/nest/method.ts';
import type { NestOptions } from '../../../engine/nest/options.ts';
import type { Rank } from '../../../engine/nest/rank.ts';
import type { PackedJob } from '../packed-job.ts';
import type { TeamMemory } from './team.ts';

/** What the pool hands to one worker. */
export interface NestTask {
  job: PackedJob;
  options: NestOptions;
  /** On the clock of `sharedNow`; Infinity where iterations alone end the run. */
  deadline: number;
  memory: TeamMemory;
  member: number;
  /** Takes the worker's `TaskNews`. */
  port: MessagePort;
}

export type TaskNews = { result: Result; rank: Rank } | { refused: Message };

/** A UserError would lose its text on the way out of a thread, so it comes back as a value. */
export type TaskAnswer = { outcome: Outcome } | { error: Message };

/** Milliseconds on a clock that all threads share, and that setting the computer's time does not move. */
export function sharedNow(): number {
  return performance.now() + CLOCK_OFFSET;
}

const CLOCK_OFFSET = Number(process.hrtime.bigint()) / 1e6 - performance.now();
