import type { Part } from '../model/job.ts';
import { allowsAngle } from '../model/rotations.ts';

/** Whether a part is free to lie along the grain or across it. One that must lie across it was meant to. */
export function ignoresGrain({ rotations }: Part): boolean {
  return allowsAngle(rotations, 0) && allowsAngle(rotations, 90);
}

export function followGrain(part: Part): Part {
  if (!ignoresGrain(part)) return part;
  return { ...part, rotations: [0, 180].filter((angle) => allowsAngle(part.rotations, angle)) };
}
