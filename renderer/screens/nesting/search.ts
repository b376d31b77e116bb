import { withFlawedPiecesFirst } from '../../../engine/editing/flaws.ts';
import type { Job, Result } from '../../../engine/model/job.ts';
import type { NestOptionsInput } from '../../../engine/nest/options.ts';
import type { Answer, Api } from '../../../electron/services/api.ts';
import { host } from '../../host/host.ts';

export type Outcome = Answer<Api['nesting']['nest']>;

/** One nest in the pool. Aborting `signal` ends it early, with its best so far. */
export async function search(
  job: Job,
  options: NestOptionsInput,
  signal: AbortSignal,
  onImproved?: (result: Result, seconds: number) => void,
): Promise<Outcome> {
  signal.throwIfAborted();
  const run = crypto.randomUUID();
  const stop = (): void => void host.api.nesting.stop({ run }).catch(() => undefined); // `nest` reports a lost host.
  const stopListening = host.on('nesting.improved', (improvement) => {
    if (improvement.run === run) onImproved?.(improvement.result, improvement.seconds);
  });
  signal.addEventListener('abort', stop);
  try {
    return await host.api.nesting.nest({ run, job: withFlawedPiecesFirst(job), options });
  } finally {
    signal.removeEventListener('abort', stop);
    stopListening();
  }
}
