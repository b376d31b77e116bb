import { host } from '../../host/host.ts';
import { ask, openAnotherJob } from '../../state/index.ts';
import type { HistoryEntry } from '../stock/book.ts';

export async function reopen({ id }: HistoryEntry): Promise<void> {
  await openAnotherJob(await host.api.history.reopen({ id }));
}

export async function repeat({ id }: HistoryEntry): Promise<void> {
  await openAnotherJob(await host.api.history.repeat({ id }));
}

export async function askAndCancel({ id }: HistoryEntry): Promise<void> {
  const answer = await ask({
    title: { en: 'Call off this job?', es: '¿Anular este trabajo?' },
    text: {
      en: 'The stock that it holds becomes free for other jobs. It stays in the history.',
      es: 'El material que tiene reservado quedará libre para otros trabajos. Seguirá en el historial.',
    },
    answers: [{ value: 'cancel', label: { en: 'Call it off', es: 'Anular' }, variant: 'danger' }],
  });
  if (answer) await host.api.history.cancel({ id });
}
