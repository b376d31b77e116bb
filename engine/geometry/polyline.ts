import type { Point, Ring } from '../model/shape.ts';
import { centreOf } from './bounds.ts';
import { boundsOf, distanceBetween } from './ring.ts';

export function endOf<Item>(items: readonly Item[]): Item {
  return items[items.length - 1];
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return share === 1 ? b : [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** The share of the way from a to b, 0 to 1, at which the segment comes nearest to a point. */
export function nearestShare(point: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
  return share > 0 ? Math.min(share, 1) : 0;
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const share = nearestShare(point, a, b);
  return Math.sqrt((a[0] + share * (b[0] - a[0]) - point[0]) ** 2 + (a[1] + share * (b[1] - a[1]) - point[1]) ** 2);
}

export function lengthOf(points: readonly Point[]): number {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distanceBetween(points[i - 1], points[i]);
  return length;
}

/** The point at a distance along a line, or its end. */
export function pointAlong(points: readonly Point[], distance: number): Point {
  for (let i = 1, left = distance; i < points.length; i++) {
    const step = distanceBetween(points[i - 1], points[i]);
    if (left < step) return between(points[i - 1], points[i], left / step);
    left -= step;
  }
  return endOf(points);
}

/** The vertices and the middle of each segment: enough to tell where a line lies. */
export function probesOf(points: readonly Point[]): Point[] {
  return points.flatMap((point, i) => (i === 0 ? [point] : [between(points[i - 1], point), point]));
}

/** A ring as a line that ends where it starts. */
export function loopOf(ring: Ring): Point[] {
  const distinct = ring.filter((point, i) => distanceBetween(point, ring[(i + 1) % ring.length]) > 0);
  return [...distinct, distinct[0] ?? ring[0]];
}

/** The centre of the box around the points. */
export function middleOf(points: readonly Point[]): Point {
  return centreOf(boundsOf(points));
}
