import { movedMark } from '../model/drawn-details.ts';
import type { Job, NestedJob, Part } from '../model/job.ts';
import { placer, placeRegion } from '../model/pose.ts';

const MIRROR = { x: 0, y: 0, rotation: 0, mirrored: true };

/** The job that is still to be nested once some layouts, given by their indexes, have been cut. */
export function remainderOf({ result, ...job }: NestedJob, cutLayouts: readonly number[]): Job {
  const placements = cutLayouts.flatMap((index) => result.layouts[index]?.placements ?? []);
  const cutOf = Map.groupBy(placements, ({ part }) => part);
  const ids = new Set(job.parts.map(({ id }) => id));
  const parts = job.parts.flatMap((part): Part[] => {
    const cut = cutOf.get(part.id) ?? [];
    const quantity = part.quantity - cut.length;
    if (part.mirror !== 'pairs') return [{ ...part, quantity }];
    const mirroredLeft = Math.floor(part.quantity / 2) - cut.filter(({ mirrored }) => mirrored).length;
    return withHands(part, quantity - mirroredLeft, mirroredLeft, ids);
  });
  return { ...job, parts };
}

/** Pairs that were cut unevenly leave copies of one hand, which become a part of their own. */
function withHands(part: Part, plain: number, mirrored: number, ids: Set<string>): Part[] {
  if (mirrored === Math.floor((plain + mirrored) / 2)) return [{ ...part, quantity: plain + mirrored }];
  let id = part.id;
  while (ids.has(id)) id += "'";
  ids.add(id);
  const single = plain > mirrored ? part : mirrorImage(part);
  return [
    { ...part, quantity: 2 * Math.min(plain, mirrored) },
    { ...single, id, mirror: 'never', quantity: Math.abs(plain - mirrored) },
  ];
}

function mirrorImage(part: Part): Part {
  const flip = placer(MIRROR);
  return { ...part, ...placeRegion(part, MIRROR), marks: part.marks?.map((mark) => movedMark(mark, flip)) };
}
