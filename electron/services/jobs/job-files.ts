import { createHash, randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { parseJob, serializeJob } from '../../../engine/model/job-file.ts';
import { isNested, type Job } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import { assertCuttable } from '../../../engine/nest/verify/verify.ts';
import { fileError } from '../file-error.ts';
import { writeAtomically } from '../write-atomically.ts';
import { jobFileName, safeFileName } from './file-name.ts';
import type { JobFile, NamedFile, RecentJob } from './shapes.ts';
import { jobSketch, sketchOf } from './sketch.ts';
import { readStored, writeStored } from './stored-file.ts';

const MOST_RECENT_JOBS = 30;
const recentList = z.array(jobSketch.extend({ id: z.string(), path: z.string() }));
type RecentEntry = z.infer<typeof recentList>[number];

/** The job files that the operator chose, each known to the page by an id alone. */
export class JobFiles {
  readonly #recentFile: string;
  /** A browser gives no paths, so its jobs are kept here. */
  readonly #keptFolder: string;
  readonly #granted = new Map<string, string>();

  constructor(dataDirectory: string) {
    this.#recentFile = join(dataDirectory, 'recent-jobs.json');
    this.#keptFolder = join(dataDirectory, 'jobs');
  }

  /** Lets the page open and save this path. Only for one that the operator chose. */
  grant(path: string): JobFile {
    const id = randomUUID();
    this.#granted.set(id, path);
    return { id, name: basename(path) };
  }

  async pathOf({ id, name }: JobFile): Promise<string> {
    const path = this.#granted.get(id) ?? (await this.#entries()).find((entry) => entry.id === id)?.path;
    if (path) return path;
    throw new UserError({
      en: `${name}: choose this file again, with Open or Save as.`,
      es: `${name}: elija este archivo de nuevo, con Abrir o Guardar como.`,
    });
  }

  async open(file: JobFile): Promise<Job> {
    const path = await this.pathOf(file);
    const job = await readFile(path, 'utf8')
      .then(parseJob)
      .catch((error: unknown) => Promise.reject(fileError(path, error)));
    await this.#noteRecent(file.id, path, job);
    return job;
  }

  /** Opens a file that came without a path. The same bytes always get the same place among the recent jobs. */
  async openCopy({ name, base64 }: NamedFile): Promise<Job> {
    const bytes = Buffer.from(base64, 'base64');
    let job: Job;
    try {
      job = parseJob(bytes.toString());
    } catch (error) {
      throw fileError(name, error);
    }
    const path = join(
      this.#keptFolder,
      createHash('sha256').update(bytes).digest('hex').slice(0, 16),
      safeFileName(name),
    );
    await writeAtomically(path, bytes);
    await this.#noteRecent(this.grant(path).id, path, job);
    return job;
  }

  /** A new place in the data folder. */
  grantKept(job: Job): JobFile {
    return this.grant(join(this.#keptFolder, randomUUID(), jobFileName(job)));
  }

  /** Answers with the text that it wrote. */
  async save(job: Job, file: JobFile): Promise<string> {
    assertSavable(job);
    const [path, text] = [await this.pathOf(file), serializeJob(job)];
    await writeAtomically(path, text);
    await this.#noteRecent(file.id, path, job);
    return text;
  }

  async recent(): Promise<RecentJob[]> {
    return (await this.#entries()).map(({ path, ...entry }) => ({
      ...entry,
      name: basename(path),
      folder: path.startsWith(this.#keptFolder) ? undefined : dirname(path),
    }));
  }

  /** Takes a job off the list, and leaves its file alone. */
  async forget({ id }: JobFile): Promise<void> {
    const others = (await this.#entries()).filter((entry) => entry.id !== id);
    await writeStored(this.#recentFile, others);
  }

  async #entries(): Promise<RecentEntry[]> {
    return (await readStored(this.#recentFile, recentList)) ?? [];
  }

  async #noteRecent(id: string, path: string, job: Job): Promise<void> {
    this.#granted.set(id, path);
    try {
      const others = (await this.#entries()).filter((entry) => entry.path !== path);
      await writeStored(this.#recentFile, [{ id, path, ...sketchOf(job) }, ...others].slice(0, MOST_RECENT_JOBS));
    } catch {
      // The job itself was opened or saved, and must not be reported as failed.
    }
  }
}

export function assertSavable(job: Job): void {
  if (isNested(job)) assertCuttable(job);
}
