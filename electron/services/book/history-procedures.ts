import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { JOB_STATUSES } from '../../../engine/model/booking.ts';
import { count } from '../../../engine/model/fields.ts';
import type { Job, NestedJob } from '../../../engine/model/job.ts';
import { nestOptionsSchema } from '../../../engine/nest/options.ts';
import { cutsOfJob, monthTotals, type MonthTotals } from '../../store/cuts.ts';
import { runsOfJob, sendsOfJob, type Run, type Send } from '../../store/job-events.ts';
import { listJobs, readJob, type JobRow } from '../../store/jobs.ts';
import { procedure, type Procedure } from '../procedure.ts';
import type { Ledger } from './ledger.ts';
import { nestedJobSchema } from './nested-job.ts';
import { cancelJob, recordNest, repeatJob, requireJob } from './planning.ts';
import { reportOf, type CutReport } from './status.ts';

const recordInput = z.object({
  job: nestedJobSchema,
  options: nestOptionsSchema.optional(),
  seconds: z.number().nonnegative().optional(),
});
const query = z.object({ search: z.string().optional(), status: z.enum(JOB_STATUSES).optional() });
const listInput = query.extend({ limit: count.optional() });
const csvInput = query.extend({ table: z.enum(['jobs', 'totals']), language: z.enum(['en', 'es']).default('en') });
const byId = z.object({ id: z.string() });

export interface HistoryEntry extends JobRow {
  runs: Run[];
  sends: Send[];
  cuts: CutReport[];
}

export interface HistoryProcedures {
  /** Writes a finished nest to the history, reserves its stock, and answers the job to save. */
  record: Procedure<z.input<typeof recordInput>, Job>;
  /** Newest first. */
  list: Procedure<z.input<typeof listInput>, HistoryEntry[]>;
  /** The job as it was, with its result. */
  reopen: Procedure<{ id: string }, NestedJob>;
  /** The same parts and settings as a new job, on the stock that is at hand now. */
  repeat: Procedure<{ id: string }, Job>;
  /** Frees a planned job's stock. */
  cancel: Procedure<{ id: string }, JobRow>;
  totals: Procedure<void, MonthTotals[]>;
  csv: Procedure<z.input<typeof csvInput>, { name: string; base64: string }>;
}

export function historyProcedures({ read, write }: Ledger): HistoryProcedures {
  return {
    record: procedure(recordInput, ({ job, ...run }) => write((db) => recordNest(db, job, run))),
    list: procedure(listInput, (input) => read((db) => entriesOf(db, input))),
    reopen: procedure(byId, ({ id }) => read((db) => readJob(db, requireJob(db, id).id))),
    repeat: procedure(byId, ({ id }) => read((db) => repeatJob(db, id))),
    cancel: procedure(byId, ({ id }) => write((db) => cancelJob(db, id))),
    totals: procedure(z.void(), () => read(monthTotals)),
    csv: procedure(csvInput, async ({ table, language, ...input }) => {
      const { jobsCsv, totalsCsv } = await import('./csv.ts');
      const text = await read((db) =>
        table === 'jobs' ? jobsCsv(entriesOf(db, input), language) : totalsCsv(monthTotals(db), language),
      );
      return { name: `retazo-${table}.csv`, base64: Buffer.from(text).toString('base64') };
    }),
  };
}

function entriesOf(db: Database, input: z.output<typeof listInput>): HistoryEntry[] {
  return listJobs(db, input).map((row) => ({
    ...row,
    runs: runsOfJob(db, row.id),
    sends: sendsOfJob(db, row.id),
    cuts: cutsOfJob(db, row.id).map((cut) => reportOf(db, cut)),
  }));
}
