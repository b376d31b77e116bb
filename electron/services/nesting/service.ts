import { Piscina } from 'piscina';
import { z } from 'zod';
import { identifier } from '../../../engine/model/fields.ts';
import { jobSchema, type JobInput } from '../../../engine/model/job-schema.ts';
import type { Job } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import {
  MAX_THREADS,
  nestOptionsSchema,
  type NestOptions,
  type NestOptionsInput,
} from '../../../engine/nest/options.ts';
import { procedure, type Procedure, type ServiceContext } from '../procedure.ts';
import { workerFile } from '../worker-file.ts';
import { NestRun } from './nest-run.ts';
import type { NestingEvents, NestOutcome } from './run.ts';
import type { NestTask, TaskAnswer } from './task.ts';

export interface NestingProcedures {
  /** Nests a job, emits `nesting.improved` along the way, and answers when the run ends. */
  nest: Procedure<{ run: string; job: Job | JobInput; options?: NestOptionsInput }, NestOutcome>;
  /** Makes that run's `nest` answer at once, with its best so far. */
  stop: Procedure<{ run: string }, void>;
}

/** A worker that needs more is ended, rather than the application. */
const WORKER_HEAP_MB = 2048;
/** Idle threads end, and give their tables' memory back. */
const IDLE_MILLISECONDS = 5000;

export function createNestingService(
  context: ServiceContext<NestingEvents>,
  { filename = workerFile('nest'), heapMegabytes = WORKER_HEAP_MB } = {},
): { procedures: NestingProcedures; close(): Promise<void> } {
  const runs = new Map<string, NestRun>();
  let pool: Piscina<NestTask, TaskAnswer> | undefined;

  function startPool(): Piscina<NestTask, TaskAnswer> {
    // The members of a team wait for each other, so no task may ever queue behind another.
    const limits = { minThreads: 0, maxThreads: 2 * MAX_THREADS, idleTimeout: IDLE_MILLISECONDS };
    const started = new Piscina<NestTask, TaskAnswer>({
      filename,
      ...limits,
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
    });
    return started.on('error', (error) => context.log(`The nesting pool: ${String(error)}`));
  }

  async function nest(name: string, job: Job, options: NestOptions): Promise<NestOutcome> {
    if (job.stock.length === 0) throw new UserError(NO_STOCK);
    runs.get(name)?.stop();
    const run = new NestRun(job, options, {
      runTask: (task, signal) => (pool ??= startPool()).run(task, { signal, transferList: [task.port] }),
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
      await pool?.destroy();
    },
  };
}

const NO_STOCK = {
  en: 'the job has no stock to nest on. Choose a sheet, a roll, or a material that has stock.',
  es: 'el trabajo no tiene material donde anidar. Elija una plancha, un rollo o un material con existencias.',
};
