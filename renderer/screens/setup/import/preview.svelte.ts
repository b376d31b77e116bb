import type { ImportOptionsInput } from '../../../../engine/import/options.ts';
import type { ImportOutcome } from '../../../../engine/import/report.ts';
import type { Job } from '../../../../engine/model/job.ts';
import { messageOf, type Message } from '../../../../engine/model/message.ts';
import { host } from '../../../host/host.ts';
import { settings } from '../../../state/index.ts';
import { chosenJob } from './chosen-job.ts';

export type Source = { name: string } & ({ base64: string } | { text: string });

/** Files on their way into a job. They are read again whenever an option changes. */
export class Preview {
  files = $state.raw<(Source & { options: ImportOptionsInput })[]>([]);
  /** Of the last reading that ended, with a report for each file. */
  outcome = $state.raw<ImportOutcome>();
  failure = $state.raw<Message>();
  /** Complete sets: every quantity is multiplied by it. */
  sets = $state(1);
  #task = $state<string>();

  get isReading(): boolean {
    return this.#task !== undefined;
  }

  /** A pasted list that names no units is taken to be in the operator's. */
  add(sources: readonly Source[]): void {
    const optionsFor = (source: Source): ImportOptionsInput => ('text' in source ? { units: settings.units } : {});
    this.files = [...this.files, ...sources.map((source) => ({ ...source, options: optionsFor(source) }))];
    void this.#read();
  }

  replace(sources: readonly Source[]): void {
    [this.files, this.outcome] = [[], undefined];
    this.add(sources);
  }

  changeOptions(index: number, changes: ImportOptionsInput): void {
    const file = this.files[index];
    this.files = this.files.with(index, { ...file, options: { ...file.options, ...changes } });
    void this.#read();
  }

  stop(): void {
    // Its answer is no longer wanted, so neither is word of a failure.
    if (this.#task) host.api.imports.stop({ task: this.#task }).catch(() => undefined);
    this.#task = undefined;
  }

  job(): Job | undefined {
    const options = this.files.map((file) => file.options);
    return this.outcome && chosenJob(this.outcome, options, this.sets);
  }

  async #read(): Promise<void> {
    this.stop();
    const task = (this.#task = crypto.randomUUID());
    const reading = await host.api.imports.read({ files: this.files, task }).then(
      (outcome) => ({ outcome, failure: undefined }),
      (error: unknown) => ({ outcome: undefined, failure: messageOf(error) }),
    );
    if (this.#task !== task) return;
    Object.assign(this, reading);
    this.#task = undefined;
  }
}
