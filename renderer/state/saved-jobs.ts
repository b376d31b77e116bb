import type { Job } from '../../engine/model/job.ts';
import { host, type ChosenFile, type Draft, type JobFile, type Work } from '../host/host.ts';
import { t } from '../language/index.ts';
import { nestRun } from '../screens/nesting/nest-run.svelte.ts';
import { navigation } from './navigation.svelte.ts';
import { attempt, notices } from './notices.svelte.ts';
import { openJob } from './open-job.svelte.ts';
import { ask } from './question.svelte.ts';

const UNSAVED = {
  en: 'This job has changes that are not saved in a file.',
  es: 'Este trabajo tiene cambios que no están guardados en un archivo.',
};
const UNSAVED_AND_HOLDING = {
  en: `${UNSAVED.en} Saved or not, it stays planned in History with its stock reserved, unless you free the stock.`,
  es: `${UNSAVED.es} Lo guarde o no, sigue planificado en Historial con su material reservado, salvo que lo libere.`,
};
const FREE_STOCK = {
  value: 'free',
  label: { en: 'Discard and free the stock', es: 'Descartar y liberar el material' },
  variant: 'danger',
} as const;
const DISCARD = { value: 'discard', label: { en: 'Don’t save', es: 'No guardar' }, variant: 'danger' } as const;
const SAVE = { value: 'save', label: { en: 'Save', es: 'Guardar' }, variant: 'primary' } as const;

export function jobTitle(name: string): string {
  return name || t({ en: 'Untitled job', es: 'Trabajo sin nombre' });
}

/** Each of these answers false where the operator cancels, or where it fails and has said why. */
export const saveJob = (): Promise<boolean> => saveTo(openJob.file);
export const saveJobAs = (): Promise<boolean> => saveTo(undefined);

/** For a job that has no file yet. One without parts holds no work worth asking about. */
export function openAnotherJob(job: Job): Promise<boolean> {
  return switchTo(async () => ({ job, unsaved: job.parts.length > 0 }));
}

export function openSavedJob(source: ChosenFile | JobFile): Promise<boolean> {
  return switchTo(async () => ({ ...(await host.openJob(source)), unsaved: false }));
}

export function recoverDraft(draft: Draft): Promise<boolean> {
  return switchTo(async () => ({ ...(await host.recoverDraft(draft)), unsaved: true }));
}

async function saveTo(destination: JobFile | undefined): Promise<boolean> {
  if (!openJob.isOpen) return false;
  const { job, serial } = openJob;
  const file = await attempt(() => host.saveJob(job, destination));
  if (!file) return false;
  if (serial === openJob.serial) openJob.markSaved(job, file);
  notices.show('success', { en: `Saved as ${file.name}`, es: `Guardado como ${file.name}` });
  return true;
}

/** Asks before loading, as the file to load may be the very one that the answer saves. */
async function switchTo(load: () => Promise<Work>): Promise<boolean> {
  if (!(await mayLeaveJob())) return false;
  await nestRun.stop();
  const work = await attempt(load);
  if (!work) return false;
  openJob.open(work);
  navigation.go(work.job.result ? 'review' : 'setup');
  return true;
}

async function mayLeaveJob(): Promise<boolean> {
  if (!openJob.hasUnsavedChanges) return true;
  const name = jobTitle(openJob.job.name);
  const id = await idIfHoldingStock(openJob.job);
  const answer = await ask({
    title: { en: `Save “${name}” first?`, es: `¿Guardar antes «${name}»?` },
    text: id ? UNSAVED_AND_HOLDING : UNSAVED,
    answers: id ? [FREE_STOCK, DISCARD, SAVE] : [DISCARD, SAVE],
  });
  if (answer === 'free' && id) return (await attempt(() => host.api.history.cancel({ id }))) !== undefined;
  return answer === 'save' ? saveJob() : answer === 'discard';
}

/** Only the operator knows whether such a job is given up, or waits in the history to be cut or confirmed. */
async function idIfHoldingStock({ id, material }: Job): Promise<string | undefined> {
  if (id === undefined || material === undefined) return undefined;
  const planned = await attempt(() => host.api.history.list({ search: id, status: 'planned' }));
  return planned?.find((entry) => entry.id === id)?.id;
}
