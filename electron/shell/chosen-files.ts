import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { z } from 'zod';
import { fileError } from '../services/files/file-error.ts';
import type { JobFiles } from '../services/jobs/job-files.ts';
import type { ChosenFile, JobFile } from '../services/jobs/shapes.ts';

const JOB_FILE = /\.(retazo|json)$/i;
const dropped = z.object({ path: z.string().regex(JOB_FILE), base64: z.string().min(1) });

/** For paths from a native dialog or from the system. Only a job can be written back. */
export function readChosen(paths: string[], jobFiles: JobFiles): Promise<ChosenFile[]> {
  return Promise.all(
    paths.map(async (path) => ({
      name: basename(path),
      base64: await readFile(path, 'base64').catch((error: unknown) => Promise.reject(fileError(path, error))),
      file: JOB_FILE.test(path) ? jobFiles.grant(path) : undefined,
    })),
  );
}

/** This path comes from the page's process, which proves that it was given the file by showing its bytes. */
export async function adoptDropped(request: unknown, jobFiles: JobFiles): Promise<JobFile | undefined> {
  const { data } = dropped.safeParse(request);
  const isGenuine = data && data.base64 === (await readFile(data.path, 'base64').catch(() => undefined));
  return isGenuine ? jobFiles.grant(data.path) : undefined;
}
