import { between } from '../geometry/polyline.ts';
import { distanceBetween } from '../geometry/ring.ts';
import type { Point } from '../model/shape.ts';
import { isLoop, type Stroke } from './stroke.ts';

/** Below this turn the blade follows by itself. */
const LEAST_SWIVEL = (5 * Math.PI) / 180;
const SWIVEL_STEP = (15 * Math.PI) / 180;

/** Carries a closed cut on past its start, so that no thread is left holding the part. */
export function withOvercut(stroke: Stroke, length: number): Stroke {
  if (length === 0 || stroke.operation !== 'cut' || !isLoop(stroke)) return stroke;
  const points = [...stroke.points];
  for (let i = 1, left = length; i < stroke.points.length && left > 0; i++) {
    const [a, b] = [stroke.points[i - 1], stroke.points[i]];
    points.push(between(a, b, Math.min(1, left / distanceBetween(a, b))));
    left -= distanceBetween(a, b);
  }
  return { ...stroke, points };
}

/**
 * Turns the path of a trailing blade's tip into the path of its holder, stroke after stroke.
 * A lifted blade keeps its heading, so each stroke starts by swinging it round.
 */
export function dragKnife(offset: number): (stroke: Stroke) => Stroke {
  let heading = 0;
  const ahead = ([x, y]: Point, angle: number): Point => [x + offset * Math.cos(angle), y + offset * Math.sin(angle)];
  return (stroke) => {
    const points = [ahead(stroke.points[0], heading)];
    for (let i = 1; i < stroke.points.length; i++) {
      const [a, b] = [stroke.points[i - 1], stroke.points[i]];
      if (distanceBetween(a, b) === 0) continue;
      const direction = Math.atan2(b[1] - a[1], b[0] - a[0]);
      const turn = Math.atan2(Math.sin(direction - heading), Math.cos(direction - heading));
      const steps = Math.abs(turn) > LEAST_SWIVEL ? Math.ceil(Math.abs(turn) / SWIVEL_STEP) : 0;
      for (let step = 1; step <= steps; step++) points.push(ahead(a, heading + (turn * step) / steps));
      heading = direction;
      points.push(ahead(b, heading));
    }
    return { ...stroke, points };
  };
}
