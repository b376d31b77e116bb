import { Piscina } from 'piscina';
import { clamp } from '../../../engine/model/numbers.ts';
import { MAX_THREADS } from '../../../engine/nest/method.ts';
import { workerFile } from '../worker-file.ts';
import type { NestTask, TaskAnswer } from './task.ts';

/** A worker that needs more is ended, rather than the application. */
const WORKER_HEAP_MB = 2048;
/** Idle threads end, and give their tables' memory back. */
const IDLE_MILLISECONDS = 5000;

/** The nesting threads. They start on first use. */
export class NestingPool {
  /** Hears of a fault that belongs to no task. */
  onError?: (error: unknown) => void;
  private readonly filename: string;
  private readonly heapMegabytes: number;
  private threads?: Piscina<NestTask, TaskAnswer>;

  constructor({ filename = workerFile('nest'), heapMegabytes = WORKER_HEAP_MB } = {}) {
    this.filename = filename;
    this.heapMegabytes = heapMegabytes;
  }

  /** Starts some threads ahead of the first task. They stay until the pool is closed. */
  warmUp(threads: number): void {
    this.threads ??= this.start(clamp(threads, 0, MAX_THREADS));
  }

  /** Aborting ends the thread. */
  run(task: NestTask, signal: AbortSignal): Promise<TaskAnswer> {
    return (this.threads ??= this.start(0)).run(task, { signal, transferList: [task.port] });
  }

  async close(): Promise<void> {
    await this.threads?.destroy();
  }

  private start(minThreads: number): Piscina<NestTask, TaskAnswer> {
    const threads = new Piscina<NestTask, TaskAnswer>({
      filename: this.filename,
      minThreads,
      // The members of a team wait for each other, so no task may ever queue behind another.
      maxThreads: 2 * MAX_THREADS,
      idleTimeout: IDLE_MILLISECONDS,
      resourceLimits: { maxOldGenerationSizeMb: this.heapMegabytes },
    });
    return threads.on('error', (error) => this.onError?.(error));
  }
}
