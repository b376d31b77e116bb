import type { ServiceContext } from '../procedure.ts';

export type JobProcedures = object;
export type JobEvents = object;

export function createJobService(_context: ServiceContext<JobEvents>): {
  procedures: JobProcedures;
  close(): Promise<void>;
} {
  return { procedures: {}, close: async () => undefined };
}
