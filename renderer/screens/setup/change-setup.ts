import { countPins, survivingPins } from '../../../engine/editing/pins.ts';
import { checkCopies, uniqueIds } from '../../../engine/import/new-job.ts';
import type { Job, Part } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import { host } from '../../host/host.ts';
import { notices, openJob } from '../../state/index.ts';

/** One step of undo. The layout goes, as it was made for another set-up, but for the pinned parts that can stay. */
export function changeSetup(changes: Partial<Job>): void {
  const { result, ...job } = { ...openJob.job, ...changes };
  if (changes.parts) checkCopies(changes.parts);
  const pins = result && survivingPins(job, result);
  openJob.change(pins ? { ...job, result: pins } : job);
  if (result) notices.show('info', whatIsLeft(countPins(pins), countPins(result)));
}

function whatIsLeft(kept: number, pinned: number): Message {
  const pins =
    pinned > 0
      ? { en: ` Pinned parts kept: ${kept} of ${pinned}.`, es: ` Piezas fijadas que siguen: ${kept} de ${pinned}.` }
      : { en: '', es: '' };
  return {
    en: `The set-up changed, so the job needs nesting again.${pins.en} Undo brings the layout back.`,
    es: `La preparación cambió y hay que anidar de nuevo.${pins.es} Deshacer recupera el trazado.`,
  };
}

export function changeParts(chosen: readonly Part[], changes: Partial<Part>): void {
  const ids = new Set(chosen.map(({ id }) => id));
  changeSetup({ parts: openJob.job.parts.map((part) => (ids.has(part.id) ? { ...part, ...changes } : part)) });
}

/** On a material from the stock book, the new parts keep to its grain like the others. */
export async function addParts(added: readonly Part[], changes: Partial<Job> = {}): Promise<void> {
  const alone = { ...openJob.job, ...changes, parts: [...added], result: undefined };
  const { parts } =
    alone.material === undefined ? alone : await host.api.stock.offer({ job: alone, withDefaults: true });
  changeSetup({ ...changes, parts: withUniqueIds([...openJob.job.parts, ...parts]) });
}

/** Where an id repeats, the first item keeps it. */
export function withUniqueIds<Item extends { id: string }>(items: readonly Item[]): Item[] {
  const freeId = uniqueIds();
  return items.map((item) => ({ ...item, id: freeId(item.id) }));
}
