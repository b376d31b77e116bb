import type { Job, Layout, Part, Result } from '../../model/job.ts';
import { UserError, type Message } from '../../model/message.ts';
import { verify } from '../verify/verify.ts';
import { explainer, STOPPED } from './reasons.ts';

/** Completes layouts to a result by listing the copies that they lack. */
export function withUnplaced(
  job: Job,
  layouts: Layout[],
  reasonFor: (part: Part, layouts: Layout[]) => Message,
): Result {
  const placed = Map.groupBy(
    layouts.flatMap(({ placements }) => placements),
    ({ part }) => part,
  );
  const unplaced = job.parts.flatMap((part) => {
    const quantity = part.quantity - (placed.get(part.id)?.length ?? 0);
    if (quantity <= 0) return [];
    const { en, es } = reasonFor(part, layouts);
    return [{ part: part.id, quantity, reason: en, translations: { es } }];
  });
  return { layouts, unplaced };
}

export interface StartingPoint {
  /** Valid, and what the run answers if it finds nothing better. */
  result: Result;
  /** Whether it is the job's whole earlier result, rather than its pinned placements alone. */
  isResumed: boolean;
}

/** What a run keeps of a job's result: all of it when resuming a valid one, else the pinned placements. */
export function startingPoint(job: Job, resume: boolean): StartingPoint {
  const earlier = job.result?.layouts ?? [];
  if (resume && earlier.length > 0) {
    const result = withUnplaced(job, earlier, explainer(job));
    if (verify(job, result, 1).length === 0) return { result, isResumed: true };
  }
  const pinned = earlier
    .map(({ stock, placements }) => ({ stock, placements: placements.filter((placement) => placement.pinned) }))
    .filter(({ placements }) => placements.length > 0);
  const result = withUnplaced(job, pinned, () => STOPPED);
  const [fault] = verify(job, result, 1);
  if (!fault) return { result, isResumed: false };
  throw new UserError({
    en: `the pinned parts break a rule (${fault.text.en}). Move or unpin them.`,
    es: `las piezas fijadas incumplen una regla (${fault.text.es}). Muévalas o suéltelas.`,
  });
}
