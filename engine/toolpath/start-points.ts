import { endOf, middleOf } from '../geometry/polyline.ts';
import { distanceBetween } from '../geometry/ring.ts';
import type { Point } from '../model/shape.ts';
import { isLoop, type Stroke } from './stroke.ts';

/** A turn of 30° or more is a corner, which hides the mark that the tool leaves on its way in. */
const CORNER_COSINE = Math.cos(Math.PI / 6);

/** Keeps the order, and starts each stroke where the way to it and on from it is shortest. */
export function withStartPoints(strokes: readonly Stroke[], start: Point): Stroke[] {
  const pass = (given: readonly Stroke[], aimAt: (next: Stroke) => Point): Stroke[] => {
    let position = start;
    return given.map((stroke, i) => {
      const entered = enter(stroke, position, i + 1 < given.length ? aimAt(given[i + 1]) : position);
      position = endOf(entered.points);
      return entered;
    });
  };
  const rough = pass(strokes, (next) => middleOf(next.points));
  return pass(rough, (next) => next.points[0]);
}

function enter(stroke: Stroke, from: Point, next: Point): Stroke {
  const { points } = stroke;
  const detour = (entry: Point, exit: Point): number => distanceBetween(from, entry) + distanceBetween(exit, next);
  if (isLoop(stroke)) {
    const cost = (i: number): number => detour(points[i], points[i]);
    const best = possibleStarts(points).reduce((a, b) => (cost(b) < cost(a) ? b : a));
    return { ...stroke, points: [...points.slice(best, -1), ...points.slice(0, best + 1)] };
  }
  // A notch is cut from the edge inwards.
  const reverses = stroke.operation !== 'notch' && detour(endOf(points), points[0]) < detour(points[0], endOf(points));
  return reverses ? { ...stroke, points: points.toReversed() } : stroke;
}

function possibleStarts(loop: readonly Point[]): number[] {
  const count = loop.length - 1;
  const all = Array.from({ length: count }, (_, i) => i);
  const corners = all.filter((i) => {
    const [a, b, c] = [loop[(i + count - 1) % count], loop[i], loop[i + 1]];
    const dot = (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]);
    return dot < CORNER_COSINE * distanceBetween(a, b) * distanceBetween(b, c);
  });
  return corners.length > 0 ? corners : all;
}
