import { z } from 'zod';
import type { JobSketch } from './sketch.ts';

export const namedFile = z.object({ name: z.string().min(1), base64: z.base64() });
export const jobFile = z.object({ id: z.uuid(), name: z.string() });
export const settings = z.record(z.string(), z.unknown());

export type NamedFile = z.infer<typeof namedFile>;

/** Stands for a file that the operator chose. Only the main process knows its path. */
export type JobFile = z.infer<typeof jobFile>;

/** The screens decide what is in it. */
export type Settings = z.infer<typeof settings>;

export interface ChosenFile extends NamedFile {
  /** On a job file that can be saved back to where it came from. */
  file?: JobFile;
}

export interface RecentJob extends JobFile, JobSketch {
  /** For display; absent where the job is kept in the data folder. */
  folder?: string;
}

export interface Draft extends JobSketch {
  id: string;
}
