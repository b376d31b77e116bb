import { isNested, type Job, type NestedJob } from '../../../engine/model/job.ts';
import type { NestOptionsInput } from '../../../engine/nest/options.ts';
import { summarize, type Summary } from '../../../engine/nest/summary.ts';
import { openJob } from '../../state/index.ts';
import { faultFinder } from './fault-finder.ts';

const MOST_KEPT = 12;

/** How a result was found. */
export interface Origin {
  options: NestOptionsInput;
  seconds: number;
}

export interface Run {
  /** From 1, for the operator. */
  number: number;
  /** With the stock and the settings that it was nested with. */
  job: NestedJob;
  summary: Summary;
  /** Absent for a result that was edited by hand, or came with the file. */
  origin?: Origin;
}

/** The results that the open job has had with its present parts, to compare and to return to. */
class RunLog {
  #kept = $state.raw<Run[]>([]);

  get runs(): readonly Run[] {
    return this.#kept.filter((run) => run.job.parts === openJob.job.parts);
  }

  /** Adds the job's result, unless it has none, it is not valid, or it is here already. */
  keep(job: Job, origin?: Origin): void {
    const { runs } = this;
    if (!isNested(job) || runs.some((run) => run.job.result === job.result)) return;
    if (!origin && faultFinder.faultsOf(job).length > 0) return;
    const run = { number: (runs.at(-1)?.number ?? 0) + 1, job, summary: summarize(job, job.result), origin };
    this.#kept = [...runs, run].slice(-MOST_KEPT);
  }
}

export const runLog = new RunLog();
