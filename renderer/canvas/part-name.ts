import type { Part } from '../../engine/model/job.ts';

/** What the operator calls a part. Garment pieces differ by their size. */
export function partName({ id, name, size }: Part): string {
  return name && size ? `${name} ${size}` : (name ?? id);
}
