import { UserError } from '../../engine/model/message.ts';
import { stepBudget, timeBudget } from '../../engine/nest/budget.ts';
import { runMethod } from '../../engine/nest/run/run-method.ts';
import { unpackJob } from '../services/packed-job.ts';
import { sharedNow, type NestTask, type TaskAnswer, type TaskNews } from '../services/nesting/task.ts';
import { isTeamStopped, ThreadTeam } from '../services/nesting/team.ts';

export default function nest({ job, options, deadline, memory, member, port }: NestTask): TaskAnswer {
  const team = new ThreadTeam(memory, member);
  const isStopped = (): boolean => isTeamStopped(memory);
  const tell = (news: TaskNews): void => port.postMessage(news);
  const budget =
    options.iterations === undefined
      ? timeBudget(deadline, sharedNow, isStopped)
      : stepBudget(options.iterations, () => isStopped() || sharedNow() >= deadline);
  try {
    const outcome = runMethod(unpackJob(job), options, {
      team,
      budget,
      isStopped,
      now: sharedNow,
      publish: (result, rank) => tell({ result, rank }),
      refuse: (fault) => tell({ refused: fault.text }),
    });
    return { outcome };
  } catch (error) {
    if (error instanceof UserError) return { error: error.text };
    throw error;
  } finally {
    team.leave();
    port.close();
  }
}
