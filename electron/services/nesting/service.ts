import { z } from 'zod';
import { identifier } from '../../../engine/model/fields.ts';
import { jobSchema, type JobInput } from '../../../engine/model/job-schema.ts';
import type { Job } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import { nestOptionsSchema, type NestOptions, type NestOptionsInput } from '../../../engine/nest/options.ts';
import { procedure, type Procedure, type ServiceContext } from '../procedure.ts';
import { NestRun } from './nest-run.ts';
import { NestingPool } from './pool.ts';
import type { NestingEvents, NestOutcome } from './run.ts';

export interface NestingProcedures {
  /** Nests a job, emits `nesting.improved` along the way, and answers when the run ends. */
  nest: Procedure<{ run: string; job: Job | JobInput; options?: NestOptionsInput }, NestOutcome>;
  /** Makes that run's `nest` answer at once, with its best so far. */
  stop: Procedure<{ run: string }, void>;
}

export function createNestingService(
  context: ServiceContext<NestingEvents>,
  pool = new NestingPool(),
): { procedures: NestingProcedures; close(): Promise<void> } {
  const runs = new Map<string, NestRun>();
  pool.onError = (error) => context.log(`The nesting pool: ${String(error)}`);

  async function nest(name: string, job: Job, options: NestOptions): Promise<NestOutcome> {
    if (job.stock.length === 0) throw new UserError(NO_STOCK);
    runs.get(name)?.stop();
    const run = new NestRun(job, options, {
      runTask: (task, signal) => pool.run(task, signal),
      improved: (result, seconds) => context.emit('nesting.improved', { run: name, result, seconds }),
      log: (line) => context.log(line),
    });
    runs.set(name, run);
    try {
      return await run.finish();
    } finally {
      if (runs.get(name) === run) runs.delete(name);
    }
  }

  return {
    procedures: {
      nest: procedure(
        z.object({ run: identifier, job: jobSchema, options: nestOptionsSchema.prefault({}) }),
        ({ run, job, options }) => nest(run, job, options),
      ),
      stop: procedure(z.object({ run: identifier }), ({ run }) => runs.get(run)?.stop()),
    },
    async close() {
      for (const run of runs.values()) run.stop();
      await pool.close();
    },
  };
}

const NO_STOCK = {
  en: 'the job has no stock to nest on. Choose a sheet, a roll, or a material that has stock.',
  es: 'el trabajo no tiene material donde anidar. Elija una plancha, un rollo o un material con existencias.',
};
