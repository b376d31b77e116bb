import { centreOf } from '../geometry/bounds.ts';
import { boundsOf } from '../geometry/ring.ts';
import type { Part, Pose } from '../model/job.ts';
import { placer } from '../model/pose.ts';
import { allowsAngle, listAngles, normalAngle, sameAngle } from '../model/rotations.ts';
import type { Point } from '../model/shape.ts';
import { placedBounds } from './placed-parts.ts';

export function shifted<Posed extends Pose>(pose: Posed, [dx, dy]: Point): Posed {
  return { ...pose, x: pose.x + dx, y: pose.y + dy };
}

/** Puts the middle of the part's bounding box on a point. */
export function centredOn<Posed extends Pose>(part: Part, pose: Posed, [x, y]: Point): Posed {
  const centre = centreOf(placedBounds(part, pose));
  return shifted(pose, [x - centre[0], y - centre[1]]);
}

/** What a part turns about: a fixed point of it, so that turning there and back leaves it where it was. */
export function pivotOf(part: Part, pose: Pose): Point {
  return placer(pose)(centreOf(boundsOf(part.outline)));
}

function inPlace<Posed extends Pose>(part: Part, pose: Posed, change: Partial<Pose>): Posed {
  const changed = { ...pose, ...change };
  const [before, after] = [pivotOf(part, pose), pivotOf(part, changed)];
  return shifted(changed, [before[0] - after[0], before[1] - after[1]]);
}

/** The angle that the part allows nearest to `degrees`. */
export function nearestAngle({ rotations }: Part, degrees: number): number {
  if (rotations === 'any') return normalAngle(degrees);
  const offBy = (angle: number): number => Math.abs(normalAngle(angle - degrees + 180) - 180);
  return listAngles(rotations).reduce((best, angle) => (offBy(angle) < offBy(best) ? angle : best));
}

/** Turns the part where it lies, to the allowed angle nearest to `degrees`. */
export function turnedTo<Posed extends Pose>(part: Part, pose: Posed, degrees: number): Posed {
  return inPlace(part, pose, { rotation: nearestAngle(part, degrees) });
}

/** Turns the part by `degrees` (counter-clockwise where positive) or, where it may not, on to its next allowed angle. */
export function turnedBy<Posed extends Pose>(part: Part, pose: Posed, degrees: number): Posed {
  if (part.rotations === 'any') return turnedTo(part, pose, pose.rotation + degrees);
  const sweep = (angle: number): number => normalAngle(Math.sign(degrees) * (angle - pose.rotation));
  const others = listAngles(part.rotations)
    .filter((angle) => !sameAngle(angle, pose.rotation))
    .sort((a, b) => sweep(a) - sweep(b));
  const next = others.find((angle) => sweep(angle) > Math.abs(degrees) - 1e-6) ?? others.at(-1);
  return next === undefined ? pose : inPlace(part, pose, { rotation: next });
}

export function canTurn(part: Part, pose: Pose): boolean {
  return turnedBy(part, pose, 90) !== pose;
}

/** Whether the part has more angles than are worth stepping through. */
export function turnsFinely({ rotations }: Part): boolean {
  return rotations === 'any' || listAngles(rotations).length > 8;
}

/** Turns the part over where it lies: left to right if its angles allow that, else top to bottom. */
export function flipped<Posed extends Pose>(part: Part, pose: Posed): Posed {
  const mirrorImage = [-pose.rotation, 180 - pose.rotation].find((angle) => allowsAngle(part.rotations, angle));
  return inPlace(part, pose, { mirrored: !pose.mirrored, rotation: normalAngle(mirrorImage ?? pose.rotation) });
}
