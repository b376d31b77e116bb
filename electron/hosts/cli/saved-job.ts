import { readFile } from 'node:fs/promises';
import { decodeText } from '../../../engine/import/text.ts';
import { parseJob } from '../../../engine/model/job-file.ts';
import type { NestedJob } from '../../../engine/model/job.ts';
import { assertCuttable } from '../../../engine/nest/verify/verify.ts';
import { fileError } from '../../services/files/file-error.ts';

/** A job file with a valid result, or an error that names the file. */
export async function readCuttableJob(path: string): Promise<NestedJob> {
  try {
    const job = parseJob(decodeText(await readFile(path)));
    assertCuttable(job);
    return job;
  } catch (error) {
    throw fileError(path, error);
  }
}
