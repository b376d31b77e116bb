import { extname } from 'node:path';
import { serializeJob } from '../../../engine/model/job-file.ts';
import type { Job } from '../../../engine/model/job.ts';
import { writeAtomically } from '../../services/write-atomically.ts';
import { UsageError, type Session } from './session.ts';

const JOB_EXTENSIONS = ['.retazo', '.json'];

/** Refuses an unknown extension before any work is done. */
export function checkOutputPaths(paths: readonly string[]): void {
  const unknown = paths.find((path) => !JOB_EXTENSIONS.includes(extname(path).toLowerCase()));
  if (unknown !== undefined) throw new UsageError(`${unknown}: --out must end in one of ${JOB_EXTENSIONS.join(' ')}`);
}

export async function writeOutputs(_session: Session, job: Job, paths: readonly string[]): Promise<void> {
  for (const path of paths) await writeAtomically(path, serializeJob(job));
}
