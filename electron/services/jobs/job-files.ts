import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { z } from 'zod';
import { decodeText } from '../../../engine/import/text.ts';
import { encodeJob, parseJob } from '../../../engine/model/job-file.ts';
import type { Job } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import { assertSavable } from '../../../engine/nest/verify/savable.ts';
import { fileError } from '../files/file-error.ts';
import { safeFileName } from '../files/file-name.ts';
import { readStored, writeStored } from '../files/stored-file.ts';
import { writeAtomically } from '../files/write-atomically.ts';
import type { JobFile, NamedFile, RecentJob } from './shapes.ts';
import { jobSketch, sketchOf } from './sketch.ts';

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
    const bytes = await readFile(path).catch((error: unknown) => Promise.reject(fileError(path, error)));
    const job = parseNamed(path, decodeText(bytes));
    await this.#noteRecent(file.id, path, job);
    return job;
  }

  /** Opens a file that came without a path, and keeps it among the recent jobs if the data folder allows. */
  async openCopy({ name, base64 }: NamedFile): Promise<{ job: Job; file?: JobFile }> {
    const text = decodeText(Buffer.from(base64, 'base64'));
    const job = parseNamed(name, text);
    try {
      const file = (await this.#keptWith(text)) ?? this.grantKept(name);
      const path = await this.pathOf(file);
      await writeAtomically(path, text);
      await this.#noteRecent(file.id, path, job);
      return { job, file };
    } catch {
      return { job };
    }
  }

  /** A new place in the data folder. */
  grantKept(name: string): JobFile {
    return this.grant(join(this.#keptFolder, randomUUID(), safeFileName(name)));
  }

  async save(job: Job, file: JobFile): Promise<void> {
    assertSavable(job);
    const path = await this.pathOf(file);
    await writeAtomically(path, encodeJob(job));
    await this.#noteRecent(file.id, path, job);
  }

  async recent(): Promise<RecentJob[]> {
    return (await this.#entries()).map(({ path, ...entry }) => ({
      ...entry,
      name: basename(path),
      folder: this.#isKept(path) ? undefined : dirname(path),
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

  async #keptWith(text: string): Promise<JobFile | undefined> {
    for (const { id, path } of await this.#entries()) {
      const isSame = this.#isKept(path) && (await readFile(path, 'utf8').catch(() => undefined)) === text;
      if (isSame) return { id, name: basename(path) };
    }
    return undefined;
  }

  #isKept(path: string): boolean {
    return path.startsWith(this.#keptFolder + sep);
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

function parseNamed(name: string, text: string): Job {
  try {
    return parseJob(text);
  } catch (error) {
    throw fileError(name, error);
  }
}
