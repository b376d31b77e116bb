import { join } from 'node:path';
import { z } from 'zod';
import { jobSchema } from '../../../engine/model/job-schema.ts';
import type { Job } from '../../../engine/model/job.ts';
import { jobFileName } from '../files/file-name.ts';
import { readStored, writeStored } from '../files/stored-file.ts';
import { procedure, type Procedure, type ServiceContext } from '../procedure.ts';
import { Queues } from '../queues.ts';
import { diagnostics } from './diagnostics.ts';
import { Drafts, unfinishedJob } from './drafts.ts';
import { JobFiles } from './job-files.ts';
import { jobFile, namedFile, settings } from './shapes.ts';
import type { Draft, JobFile, NamedFile, RecentJob, Settings } from './shapes.ts';

export interface JobProcedures {
  recent: Procedure<void, RecentJob[]>;
  forget: Procedure<{ file: JobFile }, void>;
  open: Procedure<{ file: JobFile }, Job>;
  /** Opens a job that came as bytes, and keeps a copy among the recent jobs. */
  openCopy: Procedure<NamedFile, { job: Job; file?: JobFile }>;
  /** Verifies the result first. */
  save: Procedure<{ job: Job; file: JobFile }, void>;
  /** Saves a job that has no file in the data folder, for a browser, which gives no paths. */
  keep: Procedure<{ job: Job }, JobFile>;
  /** Keeps the work as it is, valid or not. */
  autosave: Procedure<{ draft: string; job: Job; file?: JobFile }, void>;
  drafts: Procedure<void, Draft[]>;
  recover: Procedure<{ draft: string }, { job: Job; file?: JobFile }>;
  discard: Procedure<{ draft: string }, void>;
  settings: Procedure<void, Settings>;
  changeSettings: Procedure<Settings, void>;
  diagnostics: Procedure<void, NamedFile>;
}

const oneFile = z.object({ file: jobFile });
const oneDraft = z.object({ draft: z.uuid() });

export function createJobService({ dataDirectory }: ServiceContext): {
  procedures: JobProcedures;
  files: JobFiles;
  close(): Promise<void>;
} {
  const files = new JobFiles(dataDirectory);
  const drafts = new Drafts(dataDirectory);
  const settingsFile = join(dataDirectory, 'settings.json');
  const readSettings = async (): Promise<Settings> => (await readStored(settingsFile, settings)) ?? {};

  // Calls run one at a time, so that an older write never lands on top of a newer one.
  const calls = new Queues();
  const inTurn: typeof procedure = (schema, run) =>
    procedure(schema, (input) => calls.run(dataDirectory, async () => run(input)));

  const procedures: JobProcedures = {
    recent: inTurn(z.void(), () => files.recent()),
    forget: inTurn(oneFile, ({ file }) => files.forget(file)),
    open: inTurn(oneFile, ({ file }) => files.open(file)),
    openCopy: inTurn(namedFile, (copy) => files.openCopy(copy)),
    save: inTurn(oneFile.extend({ job: jobSchema }), ({ job, file }) => files.save(job, file)),
    keep: inTurn(z.object({ job: jobSchema }), async ({ job }) => {
      const file = files.grantKept(jobFileName(job));
      await files.save(job, file);
      return file;
    }),
    autosave: inTurn(oneDraft.extend({ job: unfinishedJob, file: jobFile.optional() }), async ({ draft, job, file }) =>
      drafts.write(draft, job, file && (await files.pathOf(file).catch(() => undefined))),
    ),
    drafts: inTurn(z.void(), () => drafts.list()),
    recover: inTurn(oneDraft, async ({ draft }) => {
      const { job, path } = await drafts.read(draft);
      return { job, file: path === undefined ? undefined : files.grant(path) };
    }),
    discard: inTurn(oneDraft, ({ draft }) => drafts.remove(draft)),
    settings: inTurn(z.void(), readSettings),
    changeSettings: inTurn(settings, async (changes) =>
      writeStored(settingsFile, { ...(await readSettings()), ...changes }),
    ),
    diagnostics: procedure(z.void(), () => diagnostics(dataDirectory, settingsFile)),
  };
  return { procedures, files, close: () => calls.run(dataDirectory, async () => undefined) };
}
