import { between, endOf } from '../geometry/polyline.ts';
import { distanceBetween } from '../geometry/ring.ts';
import type { Bounds, Point } from '../model/shape.ts';
import type { Operation } from './machine.ts';

/** What a tool does between going down and coming up. A drill has one point; a loop ends where it starts. */
export interface Stroke {
  operation: Operation;
  points: Point[];
  /** Index into the layout's placements; absent for a saw cut, or the cut that frees a remnant. */
  placement?: number;
}

export function isLoop({ points }: Stroke): boolean {
  return points.length > 3 && distanceBetween(points[0], endOf(points)) === 0;
}

/** A stretch of a segment, in shares of its length. */
export type Span = [from: number, to: number];

/** The strokes that are left where each segment keeps only the spans that `spansOf` gives, in rising order. */
export function keepSpans(stroke: Stroke, spansOf: (a: Point, b: Point, segment: number) => Span[]): Stroke[] {
  const runs: Point[][] = [];
  for (let i = 1; i < stroke.points.length; i++) {
    const [a, b] = [stroke.points[i - 1], stroke.points[i]];
    for (const [from, to] of spansOf(a, b, i - 1)) {
      const continues = from === 0 && runs.at(-1)?.at(-1) === a;
      if (!continues) runs.push([between(a, b, from)]);
      endOf(runs).push(between(a, b, to));
    }
  }
  if (runs.length > 1 && distanceBetween(runs[0][0], runs.at(-1)?.at(-1) ?? runs[0][0]) === 0) {
    runs[0] = [...(runs.pop() ?? []), ...runs[0].slice(1)];
  }
  return runs.map((points) => ({ ...stroke, points }));
}

/** What lies of a stroke within a box, whose sides may be endless. */
export function clipTo(box: Bounds, stroke: Stroke): Stroke[] {
  const limits = [
    [box.minX, box.maxX],
    [box.minY, box.maxY],
  ];
  const isWithin = (point: Point): boolean =>
    limits.every(([low, high], axis) => point[axis] >= low && point[axis] <= high);
  if (stroke.points.every(isWithin)) return [stroke];
  return keepSpans(stroke, (a, b) => {
    let [from, to] = [0, 1];
    for (const [axis, [low, high]] of limits.entries()) {
      const run = b[axis] - a[axis];
      if (run === 0 && (a[axis] < low || a[axis] > high)) return [];
      if (run === 0) continue;
      const shares = [(low - a[axis]) / run, (high - a[axis]) / run];
      [from, to] = [Math.max(from, Math.min(...shares)), Math.min(to, Math.max(...shares))];
    }
    return from < to ? [[from, to]] : [];
  });
}
