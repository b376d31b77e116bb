import { makeJob, MAX_COPIES } from '../model/job-schema.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import { UserError, withNumbers } from '../model/message.ts';
import { sumOf } from '../model/numbers.ts';
import { QUARTER_TURNS } from '../model/rotations.ts';
import type { Region } from '../model/shape.ts';

// Readers check their own points, so these skip the schema, which is slow on a million of them.

export function newPart(id: string, region: Region, more: Partial<Part> = {}): Part {
  return { id, ...region, quantity: 1, rotations: [...QUARTER_TURNS], mirror: 'never', priority: 0, ...more };
}

export function newJob(name: string, parts: Part[], stock: Stock[] = []): Job {
  checkCopies(parts);
  return { ...makeJob({ name, parts: [] }), parts, stock };
}

export function copiesOf(parts: readonly Part[]): number {
  return sumOf(parts, (part) => part.quantity);
}

export function checkCopies(parts: readonly Part[]): void {
  const copies = copiesOf(parts);
  if (copies <= MAX_COPIES) return;
  throw new UserError(
    withNumbers({
      en: (n) => `${n(copies)} parts are over the limit of ${n(MAX_COPIES)} in one job; split the job`,
      es: (n) => `${n(copies)} piezas superan el límite de ${n(MAX_COPIES)} por trabajo; divida el trabajo`,
    }),
  );
}

/** Hands out each wanted id, with `-2`, `-3`, … after it once it is taken. */
export function uniqueIds(): (wanted: string) => string {
  const lastSuffix = new Map<string, number>();
  return (wanted) => {
    let [id, suffix] = [wanted, lastSuffix.get(wanted) ?? 1];
    while (lastSuffix.has(id)) id = `${wanted}-${++suffix}`;
    lastSuffix.set(id, 1).set(wanted, suffix);
    return id;
  };
}
