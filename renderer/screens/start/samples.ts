import { z } from 'zod';
import { parseJob } from '../../../engine/model/job-file.ts';
import type { Job } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import gaskets from '../../../resources/samples/gaskets.retazo?raw';
import hide from '../../../resources/samples/hide.retazo?raw';
import kitchen from '../../../resources/samples/kitchen.retazo?raw';
import shirts from '../../../resources/samples/shirts.retazo?raw';
import { t } from '../../language/index.ts';

export interface Sample {
  /** Its saved layout is only the picture on the start screen. */
  job: Job;
  description: Message;
}

export const SAMPLES: readonly Sample[] = [
  { job: parseJob(shirts), description: { en: 'Three sizes on a fabric roll', es: 'Tres tallas en un rollo de tela' } },
  {
    job: parseJob(gaskets),
    description: { en: 'Parts inside parts, on rubber', es: 'Piezas dentro de piezas, en goma' },
  },
  { job: parseJob(hide), description: { en: 'A hide with grades and flaws', es: 'Una piel con calidades y defectos' } },
  { job: parseJob(kitchen), description: { en: 'A cut list for a panel saw', es: 'Un despiece para la seccionadora' } },
];

const translated = z.object({ name: z.string(), translations: z.object({ es: z.string() }) });

/** In the operator's language. */
export function sampleName(jobOrPart: object): string {
  const { name, translations } = translated.parse(jobOrPart);
  return t({ en: name, ...translations });
}

export function jobToNest({ job }: Sample): Job {
  const parts = job.parts.map((part) => ({ ...part, name: sampleName(part) }));
  return { ...job, name: sampleName(job), parts, result: undefined };
}
