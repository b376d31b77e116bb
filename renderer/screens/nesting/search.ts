import { withFlawedPiecesFirst } from '../../../engine/editing/flaws.ts';
import type { Job, Result } from '../../../engine/model/job.ts';
import type { NestOptionsInput } from '../../../engine/nest/options.ts';
import type { Answer, Api } from '../../../electron/services/api.ts';
import { host } from '../../host/host.ts';

export type Outcome = Answer<Api['nesting']['nest']>;

/** One nest in the pool. Aborting `signal` ends it early, with its best so far; with none yet, it throws. */
export async function search(
  job: Job,
  options: NestOptionsInput,
  signal: AbortSignal,
  onImproved?: (result: Result, seconds: number) => void,
): Promise<Outcome> {
  signal.throwIfAborted();
  const run = crypto.randomUUID();
  const stop = (): void => void host.api.nesting.stop({ run }).catch(() => undefined); // `nest` reports a lost host.
  let hasLayout = false;
  const stopListening = host.on('nesting.improved', (improvement) => {
    if (improvement.run !== run) return;
    hasLayout = true;
    onImproved?.(improvement.result, improvement.seconds);
    if (signal.aborted) stop(); // The first call may have overtaken a large job on its way.
  });
  signal.addEventListener('abort', stop);
  try {
    const outcome = await host.api.nesting.nest({ run, job: withFlawedPiecesFirst(job), options });
    if (!hasLayout) signal.throwIfAborted();
    return outcome;
  } finally {
    signal.removeEventListener('abort', stop);
    stopListening();
  }
}
