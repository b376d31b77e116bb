import { readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { jobSchema } from '../../../engine/model/job-schema.ts';
import type { Job } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import { readStored, writeStored } from '../files/stored-file.ts';
import type { Draft } from './shapes.ts';
import { jobSketch, sketchOf } from './sketch.ts';

const jobOutline = z.object({
  name: z.string(),
  parts: z.array(z.object({})),
  stock: z.array(z.object({})),
  result: z.object({ layouts: z.array(z.object({})) }).optional(),
});

/** Work in progress may break any rule of a job, and is still worth keeping. */
export const unfinishedJob = z.custom<Job>((job) => jobOutline.safeParse(job).success);

const storedDraft = jobSketch.extend({ job: unfinishedJob, path: z.string().optional() });

/** Autosaved work: one file a window, removed when the work is saved or given up. */
export class Drafts {
  readonly #folder: string;

  constructor(dataDirectory: string) {
    this.#folder = join(dataDirectory, 'drafts');
  }

  write(id: string, job: Job, path?: string): Promise<void> {
    return writeStored(this.#fileOf(id), { ...sketchOf(job), path, job });
  }

  async list(): Promise<Draft[]> {
    const drafts: Draft[] = [];
    for (const name of await readdir(this.#folder).catch(() => [])) {
      if (!name.endsWith('.json')) continue;
      const stored = await readStored(join(this.#folder, name), storedDraft).catch(() => undefined);
      if (stored) drafts.push({ id: basename(name, '.json'), ...jobSketch.parse(stored) });
    }
    return drafts.sort((a, b) => b.at.localeCompare(a.at));
  }

  async read(id: string): Promise<{ job: Job; path?: string }> {
    const stored = await readStored(this.#fileOf(id), storedDraft);
    if (stored) return { job: jobSchema.safeParse(stored.job).data ?? stored.job, path: stored.path };
    throw new UserError({
      en: 'This unsaved work is no longer there. Another window may have saved or discarded it.',
      es: 'Este trabajo sin guardar ya no está. Puede que otra ventana lo haya guardado o descartado.',
    });
  }

  remove(id: string): Promise<void> {
    return rm(this.#fileOf(id), { force: true });
  }

  #fileOf(id: string): string {
    return join(this.#folder, `${id}.json`);
  }
}
