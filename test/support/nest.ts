import { makeJob } from '../../engine/model/job-schema.ts';
import { stepBudget } from '../../engine/nest/budget.ts';
import { SOLO } from '../../engine/nest/method.ts';
import { nestOptionsSchema } from '../../engine/nest/options.ts';
import { startingPoint } from '../../engine/nest/run/results.ts';
import { runMethod } from '../../engine/nest/run/run-method.ts';
import { summarize } from '../../engine/nest/summary.ts';

/** Nests on this thread for a number of iterations. A result that the verifier refuses throws. */
export function nest(input, { iterations = 0, ...given } = {}) {
  const job = makeJob(input);
  const options = nestOptionsSchema.parse({ iterations, ...given });
  const results = [];

  const outcome = runMethod({ ...job, result: startingPoint(job, options.resume).result }, options, {
    team: SOLO,
    budget: stepBudget(iterations),
    isStopped: () => false,
    now: () => 0,
    publish: (result) => results.push(result),
    refuse: (fault) => {
      throw new Error(fault.text.en);
    },
  });
  const result = results.at(-1);
  return { job: { ...job, result }, result, results, outcome, summary: summarize(job, result) };
}
