import type { Job } from '../../model/job.ts';
import { UserError } from '../../model/message.ts';
import { verify } from './verify.ts';

/** The gate before a job is saved: it needs no result, but one that it has must be valid. */
export function assertSavable(job: Job): void {
  const [fault] = job.result ? verify(job, job.result, 1) : [];
  if (!fault) return;
  throw new UserError({
    en: `The job was not saved, because its layout is not valid (${fault.text.en}). Correct it, undo, or nest again. Autosave keeps your work meanwhile.`,
    es: `El trabajo no se guardó porque su trazado no es válido (${fault.text.es}). Corríjalo, deshaga o anide de nuevo. Mientras tanto, el autoguardado conserva su trabajo.`,
  });
}
