import { between, nearestShare, pointAlong } from '../../geometry/polyline.ts';
import { distanceBetween } from '../../geometry/ring.ts';
import type { Mark } from '../../model/drawn-details.ts';
import { directionOf } from '../../model/pose.ts';
import type { Point } from '../../model/shape.ts';
import type { Loop } from '../parts/loop.ts';
import type { PieceLine } from './piece-lines.ts';

const USUAL_DEPTH = 4;
/** A notch this many millimetres from the boundary still belongs to it. */
const REACH = 2;

/** A slit from the boundary into the piece, whatever the sign of its depth; undefined for a point off the boundary. */
export function notchAt({ points: [point], size, angle }: PieceLine, boundary: Loop): Mark | undefined {
  const { ring } = boundary;
  const feet = ring.map((a, i) => {
    const b = ring[(i + 1) % ring.length];
    return between(a, b, nearestShare(point, a, b));
  });
  const edge = feet.reduce(
    (best, foot, i) => (distanceBetween(foot, point) < distanceBetween(feet[best], point) ? i : best),
    0,
  );
  const foot = feet[edge];
  if (distanceBetween(foot, point) > REACH) return undefined;

  const onward = [...ring.slice(edge + 1), ...ring.slice(0, edge + 1)];
  const [ahead, behind] = [onward, onward.toReversed()].map((way) => pointAlong([foot, ...way], REACH));
  const across = distanceBetween(behind, ahead) || 1;
  const inward: Point = [(behind[1] - ahead[1]) / across, (ahead[0] - behind[0]) / across];
  const depth = size || USUAL_DEPTH;
  const tipTowards = ([x, y]: Point): Point => [foot[0] + depth * x, foot[1] + depth * y];
  const given = angle === undefined ? [] : [directionOf(angle), directionOf(angle + 180)];
  const tip = [...given, inward].map(tipTowards).find((end) => boundary.sideOf(end) === 'inside');
  return tip && { kind: 'notch', points: [foot, tip] };
}
