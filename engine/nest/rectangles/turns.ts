import { boundsOf, convexHull } from '../../geometry/ring.ts';
import { lookUp, type Job, type Part, type Placement, type Pose } from '../../model/job.ts';
import { placer } from '../../model/pose.ts';
import { listAngles, normalAngle, QUARTER_TURNS } from '../../model/rotations.ts';
import type { Ring } from '../../model/shape.ts';
import { areaOf, boxOf, type Box, type Size } from './box.ts';

/** A part's bounding box at one angle, and the pose that puts the box's corner at the origin. */
export interface Turn extends Size {
  readonly pose: Pose;
}

/** A freely turning part is tried flat on this many of its hull's longest edges. */
const HULL_EDGES = 24;
const SLANTS = Array.from({ length: 1800 }, (_, index) => index / 10);
const MOST_TURNS = 4;
/** Relative; sizes closer than this are the same. */
const HAIR = 1e-9;

/** The bounding boxes worth trying for a part, smallest first: those that `fit`, and hold no smaller one. */
export function turnsOf(part: Part, hands: readonly boolean[], fit: (size: Size) => boolean): Turn[] {
  const hull = convexHull(part.outline);
  const fitting = (anglesOf: (mirrored: boolean) => readonly number[]): Turn[] =>
    hands.flatMap((mirrored) => anglesOf(mirrored).map((angle) => turnAt(hull, angle, mirrored))).filter(fit);
  const { rotations } = part;
  if (rotations !== 'any') return tightest(fitting(() => listAngles(rotations)));
  const flat = fitting((mirrored) => [...QUARTER_TURNS, ...flatAngles(hull, mirrored)]);
  return tightest(flat.length > 0 ? flat : fitting(() => SLANTS));
}

/** The bounding boxes of placed parts. */
export function boxesOf({ parts }: Job, placements: readonly Placement[]): Box[] {
  const partOf = lookUp(parts);
  return placements.map((placement) => boxOf(boundsOf(partOf(placement.part).outline.map(placer(placement)))));
}

function turnAt(outline: Ring, rotation: number, mirrored: boolean): Turn {
  const { x, y, length, width } = boxOf(boundsOf(outline.map(placer({ x: 0, y: 0, rotation, mirrored }))));
  return { length, width, pose: { x: -x, y: -y, rotation, mirrored } };
}

function flatAngles(hull: Ring, mirrored: boolean): number[] {
  return hull
    .map(([x, y], index) => {
      const next = hull[(index + 1) % hull.length];
      return [(next[0] - x) * (mirrored ? -1 : 1), next[1] - y];
    })
    .sort((a, b) => Math.hypot(...b) - Math.hypot(...a))
    .slice(0, HULL_EDGES)
    .flatMap(([dx, dy]) => [0, 90].map((more) => normalAngle(more - (Math.atan2(dy, dx) * 180) / Math.PI)));
}

/** Among equals the first stays, so a part is neither turned nor mirrored for nothing. */
function tightest(turns: Turn[]): Turn[] {
  const kept: Turn[] = [];
  const byArea = turns.toSorted((a, b) => (Math.abs(areaOf(a) / areaOf(b) - 1) < HAIR ? 0 : areaOf(a) - areaOf(b)));
  for (const turn of byArea) {
    const [length, width] = [turn.length * (1 + HAIR), turn.width * (1 + HAIR)];
    if (kept.some((other) => other.length <= length && other.width <= width)) continue;
    if (kept.push(turn) === MOST_TURNS) break;
  }
  return kept;
}
