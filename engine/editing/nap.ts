import { uniqueIds } from '../import/new-job.ts';
import { atOrigin, movedFigure, partFields } from '../import/parts/figure.ts';
import type { Part } from '../model/job.ts';
import { directionOf } from '../model/pose.ts';
import { listAngles } from '../model/rotations.ts';

// A placement mirrors x to −x, and a nap runs along x. So a mirrored copy of a part that may point only one way lies
// head to foot, and shows another shade.

export function mirrorsAgainstNap({ mirror, rotations, quantity }: Part): boolean {
  if (mirror === 'never' || rotations === 'any' || quantity < (mirror === 'pairs' ? 2 : 1)) return false;
  return listAngles(rotations).every((angle) => directionOf(angle)[0] > Math.SQRT1_2);
}

/** The other hand of a part, mirrored so that it points the same way along the stock. */
export function leftHandOf(part: Part): Part {
  const { figure } = atOrigin(movedFigure({ ...part, marks: part.marks ?? [] }, ([x, y]) => [x, -y]));
  return { ...part, ...partFields(figure), id: `${part.id} left`, mirror: 'never' };
}

/** Pairs that would lie against the nap become a part for each hand; other such parts are no longer mirrored. */
export function withNapKept(parts: readonly Part[]): Part[] {
  const freeId = uniqueIds();
  for (const { id } of parts) freeId(id);
  return parts.flatMap((part): Part[] => {
    if (!mirrorsAgainstNap(part)) return [part];
    if (part.mirror === 'allowed') return [{ ...part, mirror: 'never' }];
    const left = { ...leftHandOf(part), quantity: Math.floor(part.quantity / 2) };
    return [
      { ...part, mirror: 'never', quantity: part.quantity - left.quantity },
      { ...left, id: freeId(left.id) },
    ];
  });
}
