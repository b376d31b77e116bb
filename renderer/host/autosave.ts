import type { Api } from '../../electron/services/api.ts';
import type { Draft, OpenedJob, Work } from './host.ts';

const PAUSE_MS = 700;
const RETRY_MS = 10_000;

/** Keeps this window's draft in step with its work: written while that is unsaved, and removed once it is not. */
export class Autosave {
  readonly #jobs: Api['jobs'];
  readonly #onError: (error: unknown) => void;
  readonly #draft: string = crypto.randomUUID();
  /** A draft that has been read, and whose job is not yet the window's work. */
  #recovering: string | undefined;
  /** The drafts on disk that this window answers for. */
  readonly #owned = new Set<string>();
  #work: Work | undefined;
  #isBehind = false;
  #isFailing = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writing: Promise<void> = Promise.resolve();

  constructor(jobs: Api['jobs'], onError: (error: unknown) => void) {
    this.#jobs = jobs;
    this.#onError = onError;
  }

  follow(work: Work | undefined): void {
    this.#work = work;
    this.#isBehind = true;
    if (!work?.unsaved) return void this.flush();
    if (this.#recovering) this.#owned.add(this.#recovering);
    this.#recovering = undefined;
    // The timer is not restarted by a later change, or a long drag would never be saved.
    this.#schedule(PAUSE_MS);
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#writing = this.#writing.then(() => this.#catchUp()));
  }

  async others(): Promise<Draft[]> {
    return (await this.#jobs.drafts()).filter(({ id }) => id !== this.#draft && !this.#owned.has(id));
  }

  async recover({ id }: Draft): Promise<OpenedJob> {
    const recovered = await this.#jobs.recover({ draft: id });
    this.#recovering = id;
    return recovered;
  }

  #schedule(delay: number): void {
    this.#timer ??= setTimeout(() => this.flush(), delay);
  }

  async #catchUp(): Promise<void> {
    if (!this.#isBehind) return;
    this.#isBehind = false;
    try {
      await this.#store(this.#work);
      this.#isFailing = false;
    } catch (error) {
      if (!this.#isFailing) this.#onError(error);
      this.#isFailing = this.#isBehind = true;
      this.#schedule(RETRY_MS);
    }
  }

  async #store(work: Work | undefined): Promise<void> {
    const outdated = new Set(this.#owned);
    if (work?.unsaved) {
      await this.#jobs.autosave({ draft: this.#draft, job: work.job, file: work.file });
      this.#owned.add(this.#draft);
      outdated.delete(this.#draft);
    }
    for (const draft of outdated) {
      await this.#jobs.discard({ draft });
      this.#owned.delete(draft);
    }
  }
}
