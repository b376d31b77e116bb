import type { Job } from '../../../engine/model/job.ts';
import { messageOf, type Message } from '../../../engine/model/message.ts';
import type { MethodName } from '../../../engine/nest/options.ts';
import { openJob } from '../../state/index.ts';
import { runLog } from '../nesting/run-log.svelte.ts';
import { search } from '../nesting/search.ts';

/** Nests a job with one method after another, into the run log. The open job stays as it is. */
export class Trials {
  /** The method at work. */
  current = $state<MethodName>();
  /** Why a method could not serve the job. */
  refusals = $state.raw<{ method: MethodName; reason: Message }[]>([]);
  #stopper = new AbortController();

  async run(job: Job, methods: readonly MethodName[], time: number): Promise<void> {
    const { serial } = openJob;
    const { signal } = (this.#stopper = new AbortController());
    this.refusals = [];
    for (const method of methods) {
      if (signal.aborted) break;
      this.current = method;
      const options = { ...openJob.options, method, time };
      try {
        const { result, seconds } = await search(job, options, signal);
        if (openJob.serial === serial) runLog.keep({ ...job, result }, { options, seconds });
      } catch (error) {
        if (!signal.aborted) this.refusals = [...this.refusals, { method, reason: messageOf(error) }];
      }
    }
    this.current = undefined;
  }

  stop(): void {
    this.#stopper.abort();
  }
}
