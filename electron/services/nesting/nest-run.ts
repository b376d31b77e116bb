import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { Job, Result } from '../../../engine/model/job.ts';
import { messageOf, UserError, type Message } from '../../../engine/model/message.ts';
import { DEFAULT_SECONDS, type NestOptions } from '../../../engine/nest/options.ts';
import { compareRanks, ranker, type Rank } from '../../../engine/nest/rank.ts';
import { startingPoint } from '../../../engine/nest/run/results.ts';
import { packJob, type PackedJob } from '../packed-job.ts';
import type { NestOutcome } from './run.ts';
import { sharedNow, type NestTask, type TaskAnswer, type TaskNews } from './task.ts';
import { abandonTeam, createTeamMemory, stopTeam, type TeamMemory } from './team.ts';

/** How long workers get to hand in their last improvement, in milliseconds, before they are ended. */
const GRACE_AFTER_STOP = 180;
const GRACE_AFTER_DEADLINE = 700;

export interface RunHost {
  /** Runs a task on a thread of its own; aborting ends the thread. */
  runTask(task: NestTask, signal: AbortSignal): Promise<TaskAnswer>;
  improved(result: Result, seconds: number): void;
  log(line: string): void;
}

/** One nest, from the main thread: it holds the best verified result, whatever becomes of the workers. */
export class NestRun {
  private readonly options: NestOptions;
  private readonly host: RunHost;
  private readonly start = sharedNow();
  private readonly deadline: number;
  private readonly job: PackedJob;
  private readonly pinsAlone: Result;
  private readonly abort = new AbortController();
  private readonly warnings = new Map<string, Message>();
  private best?: { result: Result; rank: Rank; member: number };
  private firstSeconds?: number;
  private ending: NestOutcome['ending'] = 'finished';
  private memory?: TeamMemory;
  private readonly timers: NodeJS.Timeout[] = [];

  constructor(job: Job, options: NestOptions, host: RunHost) {
    this.options = options;
    this.host = host;
    this.deadline =
      this.start + 1000 * (options.time ?? (options.iterations === undefined ? DEFAULT_SECONDS : Infinity));
    const { result, isResumed } = startingPoint(job, options.resume);
    this.pinsAlone = result;
    const parts = job.parts.map((part) => ({ ...part, marks: undefined }));
    this.job = packJob({ ...job, parts, result: result.layouts.length > 0 ? result : undefined });
    if (isResumed) this.consider({ result, rank: ranker(job)(result.layouts).rank }, -1);
  }

  async finish(): Promise<NestOutcome> {
    try {
      const { threads = availableParallelism(), method, time } = this.options;
      // A first layout alone is one worker's job, unless the method shares it out.
      const size = time === 0 && method === 'auto' ? 1 : threads;
      const hasLostWorker = await this.runTeam(size);
      if (hasLostWorker && !this.best && this.ending !== 'stopped') await this.runTeam(1);
    } finally {
      for (const timer of this.timers) clearTimeout(timer);
    }
    const warnings = [...this.warnings.values()];
    if (!this.best && this.ending !== 'stopped') {
      const [cause = { en: 'the method gave none', es: 'el método no dio ninguno' }] = warnings;
      throw new UserError({ en: `no layout was found: ${cause.en}`, es: `no se encontró ningún trazado: ${cause.es}` });
    }
    const [result, seconds] = [this.best?.result ?? this.pinsAlone, this.seconds()];
    return { result, seconds, firstSeconds: this.firstSeconds ?? seconds, ending: this.ending, warnings };
  }

  stop(): void {
    this.ending = 'stopped';
    this.windDown(GRACE_AFTER_STOP);
  }

  private windDown(grace: number): void {
    if (this.memory) stopTeam(this.memory);
    this.timers.push(setTimeout(() => this.abort.abort(), grace));
  }

  private seconds(): number {
    return (sharedNow() - this.start) / 1000;
  }

  /** Answers whether a worker died. */
  private async runTeam(size: number): Promise<boolean> {
    const isRepeatable = this.options.iterations !== undefined;
    const memory = (this.memory = createTeamMemory(size, isRepeatable ? undefined : randomUUID()));
    if (this.ending === 'stopped') return false;
    if (this.deadline < Infinity) {
      const overdue = (): void => void (this.best && this.options.time !== 0 && this.windDown(GRACE_AFTER_STOP));
      this.timers.push(setTimeout(overdue, this.deadline + GRACE_AFTER_DEADLINE - sharedNow()));
    }
    const answers = await Promise.all(Array.from({ length: size }, (_, member) => this.runMember(memory, member)));
    for (const answer of answers) if (answer && 'error' in answer) throw new UserError(answer.error);
    return answers.includes(undefined);
  }

  private async runMember(memory: TeamMemory, member: number): Promise<TaskAnswer | undefined> {
    const { job, options, deadline, host } = this;
    const { port1: news, port2: port } = new MessageChannel();
    news.on('message', (message: TaskNews) => this.consider(message, member));
    const drain = (): void => {
      for (let next; (next = receiveMessageOnPort(news));) this.consider(next.message as TaskNews, member);
    };
    try {
      const answer = await host
        .runTask({ job, options, deadline, memory, member, port }, this.abort.signal)
        .finally(drain);
      if ('outcome' in answer && answer.outcome === 'optimal' && this.best && this.ending === 'finished') {
        this.ending = 'optimal';
        // Where the run must repeat, the others may yet tie, and win by coming earlier in the team.
        if (options.iterations === undefined || member === 0) this.windDown(GRACE_AFTER_STOP);
      }
      return answer;
    } catch (error) {
      if (!this.abort.signal.aborted) this.loseWorker(memory, error);
      return undefined;
    } finally {
      news.close();
    }
  }

  private loseWorker(memory: TeamMemory, error: unknown): void {
    this.host.log(`A nesting worker died: ${error instanceof Error ? error.stack : String(error)}`);
    const { en, es } = messageOf(error);
    if (!this.warnings.has('death'))
      this.warnings.set('death', {
        en: `a nesting thread stopped early (${en})`,
        es: `un hilo de anidado se detuvo antes de tiempo (${es})`,
      });
    abandonTeam(memory);
  }

  private consider(news: TaskNews, member: number): void {
    if ('refused' in news) {
      const { en, es } = news.refused;
      this.host.log(`The verifier refused a layout: ${en}`);
      this.warnings.set('refused', {
        en: `a layout failed its check and was dropped (${en})`,
        es: `un trazado no superó la comprobación y se descartó (${es})`,
      });
      return;
    }
    const order = this.best ? compareRanks(news.rank, this.best.rank) : -1;
    // Ties go to the earlier member, so that the order of arrival decides nothing.
    if (order > 0 || (order === 0 && member >= (this.best?.member ?? 0))) return;
    this.best = { ...news, member };
    this.firstSeconds ??= this.seconds();
    if (order < 0) this.host.improved(news.result, this.seconds());
  }
}
