import { isNested, type Job, type NestedJob, type Result } from '../../model/job.ts';
import { UserError } from '../../model/message.ts';
import { countFaults } from './count-faults.ts';
import type { Fault } from './fault.ts';
import { layoutFaults } from './layout-faults.ts';

/** The rules that a result breaks, up to `limit` of them; none where it can be cut. */
export function verify(job: Job, result: Result, limit = 100): Fault[] {
  const faults: Fault[] = [];
  for (const fault of faultsOf(job, result)) {
    if (faults.push(fault) >= limit) break;
  }
  return faults;
}

function* faultsOf(job: Job, result: Result): Generator<Fault> {
  for (const [index, layout] of result.layouts.entries()) {
    for (const fault of layoutFaults(job, layout)) {
      const text = { en: `layout ${index + 1}: ${fault.text.en}`, es: `trazado ${index + 1}: ${fault.text.es}` };
      yield { ...fault, layout: index, text };
    }
  }
  yield* countFaults(job, result);
}

/** The gate before a result is exported, sent or booked. */
export function assertCuttable(job: Job): asserts job is NestedJob {
  if (!isNested(job)) {
    throw new UserError({
      en: 'this job has no layout yet. Nest it first.',
      es: 'este trabajo aún no tiene trazado. Anídelo primero.',
    });
  }
  const [fault] = verify(job, job.result, 1);
  if (!fault) return;
  throw new UserError({
    en: `the result is not valid (${fault.text.en}). Correct it, or nest again.`,
    es: `el resultado no es válido (${fault.text.es}). Corríjalo o anide de nuevo.`,
  });
}
