import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { EXPORT_FORMATS, holdsWholeJob, type ExportFormat } from '../../../engine/export/formats.ts';
import { remnantsLeftBy } from '../../../engine/export/remnants.ts';
import { encodeJob } from '../../../engine/model/job-file.ts';
import type { Job } from '../../../engine/model/job.ts';
import { about, messageOf, UserError } from '../../../engine/model/message.ts';
import type { Api, Input } from '../../services/api.ts';
import { numberedName } from '../../services/files/numbered-name.ts';
import { writeAtomically } from '../../services/files/write-atomically.ts';
import { UsageError, type Session } from './session.ts';

const JOB_FORMATS = ['retazo', 'json'];

export type OutputOptions = Omit<Input<Api['exports']['render']>, 'job' | 'format'>;

const extensionOf = (path: string): string => extname(path).slice(1).toLowerCase();

/** Refuses an unknown extension before any work is done. */
export function checkOutputPaths(paths: readonly string[]): void {
  const known = [...JOB_FORMATS, ...EXPORT_FORMATS];
  const unknown = paths.find((path) => !known.includes(extensionOf(path)));
  if (unknown !== undefined) throw new UsageError(`${unknown}: --out must end in one of .${known.join(' .')}`);
}

/** Writes every file that it can before it reports those that failed, so that one bad path loses no work. */
export async function writeOutputs(
  session: Session,
  job: Job,
  paths: readonly string[],
  options: OutputOptions = {},
): Promise<void> {
  const failures: unknown[] = [];
  for (const path of paths) {
    const format = EXPORT_FORMATS.find((known) => known === extensionOf(path));
    const writing = format ? writeExport(session, job, path, format, options) : writeAtomically(path, encodeJob(job));
    await writing.catch((error: unknown) => failures.push(error));
  }
  for (const failure of failures.slice(0, -1)) session.warn(`retazo: ${messageOf(failure).en}`);
  if (failures.length > 0) throw failures.at(-1);
}

async function writeExport(
  session: Session,
  job: Job,
  path: string,
  format: ExportFormat,
  options: OutputOptions,
): Promise<void> {
  const { exports, stock } = session.application().api;
  if (job.result?.layouts.length === 0 && !holdsWholeJob(format))
    return session.warn(`${path}: not written, because no part is placed`);
  const remnants = format === 'pdf' ? await remnantsLeftBy(job, stock) : [];
  const { files, cautions } = await exports.render({ job, format, remnants, ...options }).catch((cause: unknown) => {
    throw new UserError(about(path, messageOf(cause)), { cause });
  });
  for (const [index, { base64 }] of files.entries()) {
    await writeAtomically(numberedName(path, index, files.length), Buffer.from(base64, 'base64'));
  }
  for (const caution of cautions) session.warn(about(path, caution).en);
  const leftOver = numberedName(path, files.length, Infinity);
  if (!holdsWholeJob(format) && existsSync(leftOver))
    session.warn(`${leftOver}: this older file is no part of the new result`);
}
