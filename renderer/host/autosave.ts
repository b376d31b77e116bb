import type { Api } from '../../electron/services/api.ts';
import type { Draft, OpenedJob, Work } from './host.ts';

const PAUSE_MS = 700;
const RETRY_MS = 10_000;

/** Keeps this window's draft in step with its work: written while that is unsaved, and removed once it is not. */
export class Autosave {
  readonly #jobs: Api['jobs'];
  readonly #onError: (error: unknown) => void;
  readonly #draft: string = crypto.randomUUID();
  /** Drafts that were recovered here, and go when this window's own holds their work. */
  readonly #recovered = new Set<string>();
  #work: Work | undefined;
  #isBehind = false;
  #isOnDisk = false;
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
    // The timer is not restarted by a later change, or a long drag would never be saved.
    if (work?.unsaved) this.#schedule(PAUSE_MS);
    else void this.flush();
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#writing = this.#writing.then(() => this.#catchUp()));
  }

  async others(): Promise<Draft[]> {
    return (await this.#jobs.drafts()).filter(({ id }) => id !== this.#draft && !this.#recovered.has(id));
  }

  async recover({ id }: Draft): Promise<OpenedJob> {
    await this.flush();
    const recovered = await this.#jobs.recover({ draft: id });
    this.#recovered.add(id);
    return recovered;
  }

  #schedule(delay: number): void {
    this.#timer ??= setTimeout(() => this.flush(), delay);
  }

  async #catchUp(): Promise<void> {
    if (!this.#isBehind) return;
    this.#isBehind = false;
    try {
      await (this.#work?.unsaved ? this.#write(this.#work) : this.#remove());
      this.#isFailing = false;
    } catch (error) {
      if (!this.#isFailing) this.#onError(error);
      this.#isFailing = this.#isBehind = true;
      this.#schedule(RETRY_MS);
    }
  }

  async #write({ job, file }: Work): Promise<void> {
    const replaced = [...this.#recovered];
    await this.#jobs.autosave({ draft: this.#draft, job, file });
    this.#isOnDisk = true;
    for (const draft of replaced) {
      await this.#jobs.discard({ draft });
      this.#recovered.delete(draft);
    }
  }

  async #remove(): Promise<void> {
    if (this.#isOnDisk) await this.#jobs.discard({ draft: this.#draft });
    this.#isOnDisk = false;
  }
}
