import type { JobInput } from '../../../engine/model/job-schema.ts';
import type { Job } from '../../../engine/model/job.ts';
import type { NestOptionsInput } from '../../../engine/nest/options.ts';
import type { Procedure, ServiceContext } from '../procedure.ts';
import type { NestingEvents, NestOutcome } from './run.ts';

export interface NestingProcedures {
  /** Nests a job, emits `nesting.improved` along the way, and answers when the run ends. */
  nest: Procedure<{ run: string; job: Job | JobInput; options?: NestOptionsInput }, NestOutcome>;
  /** Makes that run's `nest` answer at once, with its best so far. */
  stop: Procedure<{ run: string }, void>;
}

export function createNestingService(_context: ServiceContext<NestingEvents>): {
  procedures: NestingProcedures;
  close(): Promise<void>;
} {
  const missing = (): Promise<never> => Promise.reject(new Error('The pool is not built yet'));
  return { procedures: { nest: missing, stop: missing }, close: async () => undefined };
}
