import { sizeOf } from '../../geometry/bounds.ts';
import { boundsOf, distanceBetween } from '../../geometry/ring.ts';
import type { Rotations } from '../../model/job.ts';
import { directionOf, placer } from '../../model/pose.ts';
import { listAngles, normalAngle, QUARTER_TURNS } from '../../model/rotations.ts';
import type { Bounds, Point, Ring } from '../../model/shape.ts';

export interface Orientation {
  rotation: number;
  mirrored: boolean;
}

/** Length and width. */
export type Size = [number, number];

/** How finely "any angle" is searched, in degrees. */
const FREE_STEP = 1;
/** A list of up to this many angles is always tried whole. */
const SHORT_LIST = 8;

/** Makes no turned copy of the ring: it is called for every angle of every part. */
export function turnedBounds(ring: Ring, { rotation, mirrored }: Orientation): Bounds {
  const [cos, sin] = directionOf(rotation);
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const point of ring) {
    const handed = mirrored ? -point[0] : point[0];
    const x = handed * cos - point[1] * sin;
    const y = handed * sin + point[1] * cos;
    bounds.minX = Math.min(bounds.minX, x);
    bounds.minY = Math.min(bounds.minY, y);
    bounds.maxX = Math.max(bounds.maxX, x);
    bounds.maxY = Math.max(bounds.maxY, y);
  }
  return bounds;
}

export function turnedSize(ring: Ring, orientation: Orientation): Size {
  return sizeOf(turnedBounds(ring, orientation));
}

/** The room to spare on the tighter side; negative where the size does not fit. */
export function slackOf(size: Size, room: Size): number {
  return Math.min(room[0] - size[0], room[1] - size[1]) + 1e-8 * Math.min(...room);
}

/** The angles that lay each edge of a hull along the x axis, longest edge first. */
export function edgeAngles(hull: Ring, mirrored: boolean): number[] {
  const edges = hull.map((from, i): [Point, Point] => [from, hull[(i + 1) % hull.length]]);
  return edges
    .sort((a, b) => distanceBetween(...b) - distanceBetween(...a))
    .map(([from, to]) =>
      normalAngle(((mirrored ? 180 : -180) * Math.atan2(to[1] - from[1], to[0] - from[0])) / Math.PI),
    );
}

export interface Angles {
  /** Every angle that the search may take, ascending. */
  all: number[];
  /** The few that are tried first. */
  main: number[];
}

/** `rooms` are the sizes of the stock; a part that fits one only on the slant gets that slant among its main angles. */
export function anglesFor(rotations: Rotations, hull: Ring, mirrored: boolean, rooms: readonly Size[]): Angles {
  const listed = rotations === 'any' ? undefined : distinct(listAngles(rotations));
  if (listed && listed.length <= SHORT_LIST) return { all: listed, main: listed };

  const [longestEdge] = edgeAngles(hull, mirrored);
  const square = distinct([...QUARTER_TURNS, ...QUARTER_TURNS.map((turn) => turn + longestEdge)]);
  const main = listed ? square.map((angle) => nearestAngle(listed, angle)) : square;
  const all = listed ?? Array.from({ length: 360 / FREE_STEP }, (_, i) => i * FREE_STEP);
  for (const room of rooms) {
    const slack = (rotation: number): number => slackOf(turnedSize(hull, { rotation, mirrored }), room);
    if (main.some((angle) => slack(angle) >= 0)) continue;
    const slant = listed
      ? highest(listed, slack)
      : climb(highest([...all, ...edgeAngles(hull, mirrored)], slack), slack);
    if (slack(slant) >= 0) main.push(...(listed ? [slant] : [slant, slant + 180]));
  }
  return { all: distinct([...all, ...main]), main: distinct(main) };
}

export function angleBetween(a: number, b: number): number {
  return Math.abs(normalAngle(a - b + 180) - 180);
}

function nearestAngle(angles: number[], wanted: number): number {
  return highest(angles, (angle) => -angleBetween(angle, wanted));
}

function distinct(angles: readonly number[]): number[] {
  const rounded = angles.map((angle) => normalAngle(Math.round(normalAngle(angle) * 1e9) / 1e9));
  return [...new Set(rounded)].sort((a, b) => a - b);
}

function highest(angles: number[], value: (angle: number) => number): number {
  const values = angles.map(value);
  return angles[values.reduce((best, next, i) => (next > values[best] ? i : best), 0)];
}

function climb(start: number, value: (angle: number) => number): number {
  let angle = start;
  for (let step = FREE_STEP / 2; step > 1e-7; step /= 2) angle = highest([angle, angle - step, angle + step], value);
  return angle;
}

/** Leaves out orientations in which a symmetric part looks the same as in an earlier one. */
export function withoutLookalikes(orientations: Orientation[], rings: Ring[]): Orientation[] {
  const points = rings.flat();
  const size = Math.max(...sizeOf(boundsOf(points)));
  const prints: number[] = [];
  return orientations.filter((orientation) => {
    const turned = points.map(placer({ x: 0, y: 0, ...orientation }));
    const box = boundsOf(turned);
    // A sum over the vertices that does not depend on their order, and has no symmetry of its own.
    const print = turned.reduce(
      (sum, [x, y]) => sum + Math.sin((7.3 * (x - box.minX)) / size + 4.1 * ((y - box.minY) / size + 0.6) ** 2),
      0,
    );
    return !prints.some((other) => Math.abs(other - print) < 1e-8) && prints.push(print) > 0;
  });
}
