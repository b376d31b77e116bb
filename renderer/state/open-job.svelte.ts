import { makeJob } from '../../engine/model/job-schema.ts';
import type { Job } from '../../engine/model/job.ts';
import type { NestOptionsInput } from '../../engine/nest/options.ts';
import type { JobFile, Work } from '../host/host.ts';

const MOST_UNDO_STEPS = 200;
const NO_JOB = makeJob({ parts: [] });

/** The job on the screens. It is never changed in place, so that steps of undo share what they have in common. */
class OpenJob {
  #job = $state.raw(NO_JOB);
  #saved = $state.raw<Job | undefined>(NO_JOB);
  #past = $state.raw<Job[]>([]);
  #future = $state.raw<Job[]>([]);
  #file = $state.raw<JobFile>();
  #serial = $state(0);

  /** How to nest it. */
  options = $state.raw<NestOptionsInput>({});

  get job(): Job {
    return this.#job;
  }

  /** Where Save writes. */
  get file(): JobFile | undefined {
    return this.#file;
  }

  get isOpen(): boolean {
    return this.#job !== NO_JOB;
  }

  /** Changes when another job is opened, so that what was known of the last one can be dropped. */
  get serial(): number {
    return this.#serial;
  }

  get hasUnsavedChanges(): boolean {
    return this.#job !== this.#saved;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Replaces the job without asking; `openAnotherJob` asks first. */
  open({ job, file, unsaved }: Work): void {
    this.#job = job;
    this.#file = file;
    this.#saved = unsaved ? undefined : job;
    this.#past = [];
    this.#future = [];
    this.#serial++;
  }

  /** One step of undo. */
  change(job: Job): void {
    if (job === this.#job) return;
    this.#past = [...this.#past, this.#job].slice(-MOST_UNDO_STEPS);
    this.#future = [];
    this.#job = job;
  }

  /** Changes the job as part of the last step: a better layout of the same run, or an id from the history. */
  amend(job: Job): void {
    this.#job = job;
  }

  undo(): void {
    const previous = this.#past.at(-1);
    if (!previous) return;
    this.#future = [...this.#future, this.#job];
    this.#past = this.#past.slice(0, -1);
    this.#returnTo(previous);
  }

  redo(): void {
    const next = this.#future.at(-1);
    if (!next) return;
    this.#past = [...this.#past, this.#job];
    this.#future = this.#future.slice(0, -1);
    this.#returnTo(next);
  }

  markSaved(job: Job, file: JobFile): void {
    this.#file = file;
    this.#saved = job;
  }

  /** The id outlives undo: without it, the next nest would enter the history and reserve stock a second time. */
  #returnTo(job: Job): void {
    const { id } = this.#job;
    this.#job = id === undefined || id === job.id ? job : { ...job, id };
  }
}

export const openJob = new OpenJob();
