import { centreOf, grown, sizeOf } from '../geometry/bounds.ts';
import { boundsOf } from '../geometry/ring.ts';
import type { Pose } from '../model/job.ts';
import { QUARTER_TURNS } from '../model/rotations.ts';
import type { Bounds, Point } from '../model/shape.ts';
import { stockRegion } from '../model/stock.ts';
import { placedBounds } from './placed-parts.ts';
import { centredOn, nearestAngle } from './poses.ts';
import { slideToContact } from './slide.ts';
import type { Surroundings } from './surroundings.ts';

/** Spots tried at each angle; fewer for a finely drawn part, so that the answer comes at once. */
const MOST_PROBES = 2500;
const MOST_VERTEX_PROBES = 200_000;
const INTO_THE_CORNER: readonly Point[] = [
  [-1, 0],
  [0, -1],
  [-1, 0],
];

/**
 * A clear place for a part, as near to the start of the stock as a quick look finds. Where it finds none, the middle
 * of the stock: the operator can see the clash there, and make room.
 */
export function freeSpot<Posed extends Pose>(surroundings: Surroundings, pose: Posed): Posed {
  const { part, stock, job, others } = surroundings;
  const longest = Math.hypot(...sizeOf(boundsOf(part.outline)));
  const rollLength = Math.max(0, others.bounds?.maxX ?? 0) + job.gap + longest + 2 * job.margin;
  const usable = grown(boundsOf(stockRegion(stock, rollLength).outline), -job.margin);
  const angles = new Set(QUARTER_TURNS.map((turn) => nearestAngle(part, pose.rotation + turn)));
  for (const rotation of angles) {
    const found = firstClear(surroundings, { ...pose, rotation }, usable);
    if (found) return INTO_THE_CORNER.reduce((at, way) => slideToContact(surroundings, at, way) ?? at, found);
  }
  return centredOn(part, { ...pose, rotation: nearestAngle(part, pose.rotation) }, centreOf(usable));
}

function firstClear<Posed extends Pose>(surroundings: Surroundings, pose: Posed, usable: Bounds): Posed | undefined {
  const { part, tolerance } = surroundings;
  const box = placedBounds(part, { ...pose, x: 0, y: 0 });
  const [slackX, slackY] = sizeOf(usable).map((side, axis) => side - sizeOf(box)[axis]);
  if (Math.min(slackX, slackY) < -tolerance) return undefined;
  const probes = Math.min(MOST_PROBES, MOST_VERTEX_PROBES / part.outline.length);
  const spacing = Math.max(Math.sqrt(Math.abs(slackX * slackY) / probes), (slackX + slackY) / probes, tolerance);
  for (const x of spread(usable.minX - box.minX, slackX, spacing)) {
    for (const y of spread(usable.minY - box.minY, slackY, spacing)) {
      if (surroundings.isClear({ ...pose, x, y })) return { ...pose, x, y };
    }
  }
  return undefined;
}

/** Evenly spaced values over a span, with both of its ends. */
function spread(start: number, span: number, spacing: number): number[] {
  const steps = Math.max(1, Math.ceil(span / spacing));
  return Array.from({ length: steps + 1 }, (_, step) => start + (span * step) / steps);
}
