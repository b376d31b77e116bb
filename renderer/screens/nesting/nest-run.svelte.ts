import { countPins } from '../../../engine/editing/pins.ts';
import type { Job, NestedJob } from '../../../engine/model/job.ts';
import { messageOf, type Message } from '../../../engine/model/message.ts';
import { DEFAULT_SECONDS, type NestOptionsInput } from '../../../engine/nest/options.ts';
import { host } from '../../host/host.ts';
import { navigation, notices, openJob } from '../../state/index.ts';
import { adopt } from './adopt.ts';
import { stepOf, type Step } from './measure.ts';
import { runLog } from './run-log.svelte.ts';
import { search, type Outcome } from './search.ts';

const TICK_MILLISECONDS = 250;

const JOB_CHANGED: Message = {
  en: 'The job changed while it was being nested, so nesting has stopped. Nest it again.',
  es: 'El trabajo cambió mientras se anidaba, así que se ha detenido. Anídelo de nuevo.',
};

const PINS_LOST: Message = {
  en: 'Some of the layout’s stock has been cut or reserved since, so the job is nested without its pins.',
  es: 'Parte del material del trazado ya se cortó o está reservado, así que se anida sin las piezas fijadas.',
};

/** The nest that is under way, or the last one. It goes on while the operator looks at other screens. */
class NestRun {
  running = $state(false);
  /** The best so far. The open job gets it only when the run ends. */
  preview = $state.raw<NestedJob>();
  steps = $state.raw<Step[]>([]);
  /** Both count on through Keep going. */
  seconds = $state(0);
  plannedSeconds = $state(0);
  ending = $state<Outcome['ending']>();
  failure = $state.raw<Message>();
  /** The open job as the run left it. */
  #left = $state.raw<Job>();
  #stopper = new AbortController();
  #ended = Promise.resolve();
  #repeats = 0;

  /** Whether the steps, the ending and the failure still tell of the open job. */
  get isCurrent(): boolean {
    return this.running || (this.#left !== undefined && nestsAlike(this.#left, openJob.job));
  }

  /** From 0 to 1; undefined where the run has no set time. */
  get progress(): number | undefined {
    return this.plannedSeconds > 0 ? Math.min(1, this.seconds / this.plannedSeconds) : undefined;
  }

  start(): void {
    this.#launch(openJob.options);
  }

  /** Starts afresh around pins and flaws. */
  again(): void {
    this.#launch(this.#withNewSeed());
  }

  keepGoing(): void {
    const options = this.#withNewSeed();
    this.#launch({ ...options, resume: true, time: options.time || DEFAULT_SECONDS });
  }

  /** Answers once the best so far is the open job's. */
  stop(): Promise<void> {
    this.#stopper.abort();
    return this.#ended;
  }

  /** The same seed would only walk the same way again. */
  #withNewSeed(): NestOptionsInput {
    return { ...openJob.options, seed: (openJob.options.seed ?? 1) + ++this.#repeats };
  }

  #launch(options: NestOptionsInput): void {
    navigation.go('nesting');
    if (this.running) return;
    if (!options.resume || !this.isCurrent) [this.steps, this.seconds] = [[], 0];
    const time = options.time ?? DEFAULT_SECONDS;
    this.plannedSeconds = time > 0 ? this.seconds + time : 0;
    this.ending = this.failure = undefined;
    this.running = true;
    this.#stopper = new AbortController();
    this.#ended = this.#run(options);
  }

  async #run(options: NestOptionsInput): Promise<void> {
    const { job: given, serial } = openJob;
    const isStale = (): boolean => openJob.serial !== serial || !nestsAlike(given, openJob.job);
    const stopClock = this.#startClock(isStale);
    try {
      runLog.keep(given);
      const { nested, outcome } = await this.#nest(given, options);
      stopClock();
      if (!isStale()) await this.#finish(nested, outcome, options);
    } catch (error) {
      if (!this.#stopper.signal.aborted) this.failure = messageOf(error);
      if (this.failure && navigation.screen !== 'nesting') notices.fail(error);
    } finally {
      stopClock();
      const wasOvertaken = this.ending === undefined && isStale();
      if (wasOvertaken && openJob.serial === serial) notices.show('warning', JOB_CHANGED);
      this.#left = wasOvertaken ? undefined : openJob.job;
      this.preview = undefined;
      this.running = false;
    }
  }

  async #nest(given: Job, options: NestOptionsInput): Promise<{ nested: NestedJob; outcome: Outcome }> {
    const before = this.seconds;
    const job = given.material ? await onStockAtHand(given) : given;
    const outcome = await search(job, options, this.#stopper.signal, (result, seconds) => {
      this.preview = { ...job, result };
      this.steps = [...this.steps, stepOf(this.preview, before + seconds)];
    });
    this.seconds = before + outcome.seconds;
    return { nested: { ...job, result: outcome.result }, outcome };
  }

  async #finish(nested: NestedJob, { ending, warnings }: Outcome, options: NestOptionsInput): Promise<void> {
    const origin = { options, seconds: this.seconds };
    this.ending = ending;
    for (const warning of warnings) notices.show('warning', warning);
    runLog.keep(nested, origin);
    await adopt(nested, origin);
    if (navigation.screen === 'nesting' || ending === 'stopped') return;
    const review = { label: { en: 'Review', es: 'Revisar' }, run: () => navigation.go('review') };
    notices.show('success', { en: 'Nesting has finished.', es: 'El anidado ha terminado.' }, review);
  }

  #startClock(isStale: () => boolean): () => void {
    const zero = performance.now() / 1000 - this.seconds;
    const timer = setInterval(() => {
      this.seconds = performance.now() / 1000 - zero;
      host.setProgress(this.progress);
      if (isStale()) this.#stopper.abort();
    }, TICK_MILLISECONDS);
    return () => {
      clearInterval(timer);
      host.setProgress(undefined);
    };
  }
}

async function onStockAtHand(job: Job): Promise<Job> {
  const offered = await host.api.stock.offer({ job });
  if (countPins(job.result) > 0 && !offered.result) notices.show('warning', PINS_LOST);
  // The answer is a copy, and the run log knows the parts by their identity.
  return { ...offered, parts: job.parts };
}

/** Whether two jobs differ in nothing but their names. A job is never changed in place, so identity tells. */
function nestsAlike(a: Job, b: Job): boolean {
  const [first, second] = [a, b].map(({ name: _name, id: _id, ...rest }) => new Map(Object.entries(rest)));
  return [...first.keys(), ...second.keys()].every((field) => first.get(field) === second.get(field));
}

export const nestRun = new NestRun();
