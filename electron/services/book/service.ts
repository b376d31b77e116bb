import type { JobInput } from '../../../engine/model/job-schema.ts';
import type { Job } from '../../../engine/model/job.ts';
import type { NestOptionsInput } from '../../../engine/nest/options.ts';
import type { Procedure, ServiceContext } from '../procedure.ts';
import type { SendLog } from './send-log.ts';

export interface StockProcedures {
  /** Fills the job's stock from its material; `withDefaults` also applies the material's gap, margin and grain. */
  offer: Procedure<{ job: Job | JobInput; withDefaults?: boolean }, Job>;
}
export interface HistoryProcedures {
  /** Writes a finished nest to the history, reserves its stock, and answers the job to save. */
  record: Procedure<{ job: Job | JobInput; options?: NestOptionsInput; seconds?: number }, Job>;
}
export type BookEvents = object;

export function createBookService(_context: ServiceContext<BookEvents>): {
  stock: StockProcedures;
  history: HistoryProcedures;
  sendLog: SendLog;
  close(): Promise<void>;
} {
  const missing = (): Promise<never> => Promise.reject(new Error('The stock book is not built yet'));
  return {
    stock: { offer: missing },
    history: { record: missing },
    sendLog: { record: async () => undefined },
    close: async () => undefined,
  };
}
