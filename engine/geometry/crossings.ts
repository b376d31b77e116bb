import type { Point, Ring } from '../model/shape.ts';
import { between, endOf } from './polyline.ts';
import { cross } from './ring.ts';

/** Edges that all head into one quadrant: they cannot cross each other, and any run of them is boxed by its ends. */
interface Chain {
  /** A ring with its first point repeated at the end. */
  points: Point[];
  from: number;
  to: number;
  minX: number;
  maxX: number;
}

/** Whether any two edges of the rings cross or touch, other than neighbours at their shared vertex. */
export function ringsCross(rings: readonly Ring[]): boolean {
  if (rings.length === 1 && isStarShaped(rings[0])) return false;
  const chains = rings.flatMap(chainsOf).sort((a, b) => a.minX - b.minX);
  return chains.some((a, index) => {
    for (let next = index + 1; next < chains.length && chains[next].minX <= a.maxX; next++) {
      const b = chains[next];
      if (runsMeet(a.points, a.from, a.to, b.points, b.from, b.to)) return true;
    }
    return false;
  });
}

/** Whether it goes once round a point between two far vertices without ever turning back: quick, and true of most. */
function isStarShaped(ring: Ring): boolean {
  if (ring.length < 4) return false;
  const centre = between(ring[0], ring[ring.length >> 1]);
  const sense = Math.sign(cross(centre, ring[0], ring[1]));
  let rises = 0;
  for (let i = 0, before = endOf(ring); i < ring.length; before = ring[i++]) {
    // Clearly not in line with the centre, or else a spike could pass.
    const spread = (ring[i][0] - before[0]) ** 2 + (ring[i][1] - before[1]) ** 2;
    if (sense * cross(centre, before, ring[i]) <= 1e-3 * spread) return false;
    if (before[1] <= centre[1] && ring[i][1] > centre[1]) rises++;
  }
  return rises === 1;
}

function chainsOf(ring: Ring): Chain[] {
  const points = [...ring, ring[0]];
  const quadrant = (i: number): number =>
    (points[i + 1][0] >= points[i][0] ? 0 : 1) + (points[i + 1][1] >= points[i][1] ? 0 : 2);
  const chains: Chain[] = [];
  for (let from = 0, to = 1; from < ring.length; from = to++) {
    const heading = quadrant(from);
    while (to < ring.length && quadrant(to) === heading) to++;
    const [start, end] = [points[from][0], points[to][0]];
    chains.push({ points, from, to, minX: Math.min(start, end), maxX: Math.max(start, end) });
  }
  return chains;
}

function runsMeet(p: Point[], a: number, b: number, q: Point[], c: number, d: number): boolean {
  for (let axis = 0; axis < 2; axis++) {
    if (Math.min(p[a][axis], p[b][axis]) > Math.max(q[c][axis], q[d][axis])) return false;
    if (Math.min(q[c][axis], q[d][axis]) > Math.max(p[a][axis], p[b][axis])) return false;
  }
  if (b - a < d - c) return runsMeet(q, c, d, p, a, b);
  if (b - a > 1) {
    const middle = (a + b) >> 1;
    return runsMeet(p, a, middle, q, c, d) || runsMeet(p, middle, b, q, c, d);
  }
  if (p === q) {
    const edges = p.length - 1;
    if (b % edges === c) return foldsBack(p[a], p[b], q[d]);
    if (d % edges === a) return foldsBack(q[c], q[d], p[b]);
  }
  return (
    cross(p[a], p[b], q[c]) * cross(p[a], p[b], q[d]) <= 0 && cross(q[c], q[d], p[a]) * cross(q[c], q[d], p[b]) <= 0
  );
}

function foldsBack(a: Point, b: Point, c: Point): boolean {
  const along = (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]);
  return along < 0 && Math.abs(cross(a, b, c)) <= -along * 1e-7;
}
