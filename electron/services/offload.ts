import type { Piscina } from 'piscina';
import type { Job } from '../../engine/model/job.ts';
import { UserError } from '../../engine/model/message.ts';
import { sumOf } from '../../engine/model/numbers.ts';
import type { Outcome } from './outcome.ts';
import { workerFile } from './worker-file.ts';

/** Up to this many placed points, the work takes less time than starting a thread. */
const SMALL_JOB = 50_000;
const MOST_LAYOUTS = 10;

/** Runs work on a large job in a worker, so that the window stays alive, and on a small one in place. */
export class Offload<Task extends { job: Job }, Output> {
  private readonly worker: string;
  private readonly inPlace: (task: Task) => Promise<Output>;
  private pool?: Promise<Piscina<Task, Outcome<Output>>>;

  constructor(worker: string, inPlace: (task: Task) => Promise<Output>) {
    [this.worker, this.inPlace] = [worker, inPlace];
  }

  async run(task: Task): Promise<Output> {
    if (isSmall(task.job)) return this.inPlace(task);
    this.pool ??= import('piscina').then(
      ({ Piscina }) =>
        new Piscina({ filename: workerFile(this.worker), minThreads: 0, maxThreads: 1, idleTimeout: 30_000 }),
    );
    const outcome = await (await this.pool).run(task);
    if ('failure' in outcome) throw new UserError(outcome.failure);
    return outcome.output;
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }
}

function isSmall({ parts, result }: Job): boolean {
  const points = sumOf(parts, ({ outline, holes, quantity }) => quantity * (outline.length + holes.flat().length));
  return points <= SMALL_JOB && (result?.layouts.length ?? 0) <= MOST_LAYOUTS;
}
