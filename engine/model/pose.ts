import type { Pose } from './job.ts';
import { normalAngle } from './rotations.ts';
import type { Point, Region } from './shape.ts';

const QUARTER_DIRECTIONS: readonly Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Cosine and sine; exact for quarter turns, so that rectangles stay square. */
export function directionOf(degrees: number): Point {
  const angle = normalAngle(degrees);
  return angle % 90 === 0
    ? QUARTER_DIRECTIONS[angle / 90]
    : [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
}

/** Takes a point from a part's own coordinates to the layout's. */
export function placer({ x, y, rotation, mirrored }: Pose): (point: Point) => Point {
  const [cos, sin] = directionOf(rotation);
  const hand = mirrored ? -1 : 1;
  return (point) => [hand * point[0] * cos - point[1] * sin + x, hand * point[0] * sin + point[1] * cos + y];
}

export function placeRegion({ outline, holes }: Region, pose: Pose): Region {
  const place = placer(pose);
  return { outline: outline.map(place), holes: holes.map((hole) => hole.map(place)) };
}
