import type { Layout } from '../../model/job.ts';
import { rounded } from '../../model/numbers.ts';
import { normalAngle } from '../../model/rotations.ts';

/** Layouts that are cut alike, and their numbers from 1. */
export interface LayoutGroup {
  layout: Layout;
  numbers: number[];
}

export function groupEqualLayouts(layouts: readonly Layout[]): LayoutGroup[] {
  const groups = Map.groupBy(layouts.keys(), (index) => signatureOf(layouts[index]));
  return [...groups.values()].map((indices) => ({ layout: layouts[indices[0]], numbers: indices.map((i) => i + 1) }));
}

function signatureOf({ stock, placements }: Layout): string {
  const poses = placements.map(({ part, x, y, rotation, mirrored }) =>
    JSON.stringify([part, mirrored, ...[x, y, normalAngle(rotation)].map((value) => rounded(value, 2))]),
  );
  return JSON.stringify([stock, poses.sort()]);
}

/** As in `1–3, 7`. */
export function ranges(numbers: readonly number[]): string {
  const firsts = numbers.filter((number, i) => numbers[i - 1] !== number - 1);
  const lasts = numbers.filter((number, i) => numbers[i + 1] !== number + 1);
  return firsts.map((first, i) => (first === lasts[i] ? `${first}` : `${first}–${lasts[i]}`)).join(', ');
}
