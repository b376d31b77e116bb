import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, lengthOf, nearestShare } from '../../geometry/polyline.ts';
import { boundsOf, distanceBetween } from '../../geometry/ring.ts';
import type { Point } from '../../model/shape.ts';
import type { Curve } from '../curves/drawing.ts';
import { SAME_LINE } from './loop.ts';

interface Stop {
  at: Point;
  /** It lies between this vertex and the one before. */
  before: number;
  along: number;
  off: number;
}

/** Cuts each curve wherever one of the points lies on it, so that lines which overlap or meet in a T share ends. */
export function splitAt(curves: readonly Curve[], points: readonly Point[]): Curve[] {
  const index = BoxIndex.ofPoints(points);
  return curves.flatMap((curve) => {
    const stops = stopsOn(curve.points, points, index);
    if (stops.length === 0) return curve;
    const pieces: Curve[] = [];
    let [lead, from]: [Point[], number] = [[], 0];
    for (const { at, before } of stops) {
      pieces.push({ ...curve, points: [...lead, ...curve.points.slice(from, before), at] });
      [lead, from] = [[at], before];
    }
    return [...pieces, { ...curve, points: [...lead, ...curve.points.slice(from)] }];
  });
}

function stopsOn(line: readonly Point[], points: readonly Point[], index: BoxIndex): Stop[] {
  const length = lengthOf(line);
  const nearest = new Map<Point, Stop>();
  for (let i = 1, walked = 0; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    const step = distanceBetween(a, b);
    for (const found of index.meeting(boundsOf([a, b]), SAME_LINE)) {
      const at = points[found];
      const off = distanceToSegment(at, a, b);
      if (off >= (nearest.get(at)?.off ?? SAME_LINE)) continue;
      const along = walked + step * nearestShare(at, a, b);
      if (along > 2 * SAME_LINE && along < length - 2 * SAME_LINE) nearest.set(at, { at, before: i, along, off });
    }
    walked += step;
  }
  return [...nearest.values()].sort((a, b) => a.along - b.along);
}
