import { readFile, type FileToRead } from '../../engine/import/read-file.ts';
import type { PackedImport } from '../services/imports/reader-pool.ts';
import { packJob } from '../services/packed-job.ts';

export default async function readPacked(file: FileToRead): Promise<PackedImport> {
  const { job, report } = await readFile(file);
  return { packed: job && packJob(job), report };
}
