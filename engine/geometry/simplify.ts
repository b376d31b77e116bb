import type { Point, Ring } from '../model/shape.ts';
import { cross, distanceBetween, perimeter } from './ring.ts';

/** Below this, dropping vertices saves no time, and would spoil the exact fits of simple shapes. */
const FEWEST_VERTICES = 12;

export function withoutRepeats(ring: Ring): Ring {
  return ring.filter((point, i) => {
    const next = ring[i + 1] ?? ring[0];
    return point[0] !== next[0] || point[1] !== next[1];
  });
}

/**
 * Drops vertices while only ever adding area on the right of the ring, which is outward for a counter-clockwise one.
 * The area added is at most a strip of `thickness` along the perimeter. The result may cross itself.
 */
export function simplifyOutward(ring: Ring, thickness: number): Ring {
  let budget = thickness * perimeter(ring);
  let current = ring;
  // Passes with a rising limit take the cheapest changes first, without the cost of a heap.
  for (let limit = budget / ring.length / 8; current.length > FEWEST_VERTICES;) {
    const pass = thinOut(current, limit, budget);
    current = pass.ring;
    budget -= pass.added;
    if (pass.added === 0 && pass.cheapestLeft > budget) break;
    limit = Math.max(limit * 1.6, Math.min(pass.cheapestLeft, budget));
  }
  return current;
}

function thinOut(ring: Ring, limit: number, budget: number): { ring: Ring; added: number; cheapestLeft: number } {
  const kept: Ring = [];
  let [added, cheapestLeft, spare] = [0, Infinity, ring.length - FEWEST_VERTICES];
  // Each pass starts a little further on, so that the seam gets its turn.
  const points = [...ring.slice(3), ...ring.slice(0, 3)];
  kept.push(points[0]);
  for (let i = 1; i < points.length; i++) {
    const a = kept[kept.length - 1];
    const b = points[i];
    const c = points[i + 1] ?? points[0];
    const turn = cross(a, b, c);
    const apex = turn > 0 && i + 1 < points.length ? apexOver(a, b, c, points[i + 2] ?? points[0]) : undefined;
    const cost = turn <= 0 ? -turn / 2 : apex ? cross(b, apex, c) / 2 : Infinity;
    if (cost > limit || added + cost > budget || spare === 0) {
      if (spare > 0) cheapestLeft = Math.min(cheapestLeft, cost);
      kept.push(b);
      continue;
    }
    added += cost;
    spare--;
    if (apex) {
      kept.push(apex);
      i++;
    }
    // A change leaves its neighbour alone for this pass, so that errors spread evenly.
    if (cost > 0 && ++i < points.length) kept.push(points[i]);
  }
  return { ring: kept, added, cheapestLeft };
}

/** Where the edges on both sides of the convex edge b–c meet when extended, if that is near. */
function apexOver(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  const ux = b[0] - a[0];
  const uy = b[1] - a[1];
  const vx = d[0] - c[0];
  const vy = d[1] - c[1];
  const spread = ux * vy - uy * vx;
  if (spread <= 0 || cross(b, c, d) <= 0) return undefined;
  const share = ((c[0] - b[0]) * vy - (c[1] - b[1]) * vx) / spread;
  const apex: Point = [b[0] + share * ux, b[1] + share * uy];
  return distanceBetween(b, apex) < 2 * distanceBetween(b, c) ? apex : undefined;
}
