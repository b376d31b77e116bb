import type { Job } from '../../model/job.ts';
import { UserError } from '../../model/message.ts';
import type { Budget } from '../budget.ts';
import type { Outcome, Team } from '../method.ts';
import { methodFor } from '../methods.ts';
import type { NestOptions } from '../options.ts';
import { Random } from '../random.ts';
import { Keeper, type KeeperHost } from './keeper.ts';

export interface WorkerHost extends KeeperHost {
  team: Team;
  budget: Budget;
}

/** One worker's share of a run. Throws a UserError where the method cannot serve the job. */
export function runMethod(job: Job, options: NestOptions, host: WorkerHost): Outcome {
  const method = methodFor(job, options.method);
  const refusal = method.refusal(job);
  if (refusal) throw new UserError(refusal);
  const keeper = new Keeper(job, host);
  // A report may have to wait for its turn; the method's questions about its budget give it that turn.
  const afterFlush = (answer: boolean): boolean => (keeper.flushIfDue(), answer);
  const { budget, team } = host;
  try {
    return method.run(job, {
      options,
      team,
      random: new Random(options.seed, team.member),
      budget: {
        step: () => afterFlush(budget.step()),
        remains: () => afterFlush(budget.remains()),
        progress: () => budget.progress(),
      },
      isStopped: () => host.isStopped(),
      report: (layouts) => keeper.offer(layouts),
    });
  } finally {
    keeper.flush();
  }
}
