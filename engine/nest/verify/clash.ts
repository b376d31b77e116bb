import type { EdgeTree } from './edge-tree.ts';
import type { Solid } from './solid.ts';

/** As a share of the tolerance: a little under half, because probes sample an overlap and may miss its widest spot. */
const PROBE_RADIUS = 0.4;
const PROBE_SHARES = [0.5, 0.1, 0.9];

/** Whether two solids overlap, or come closer than `clearance`, by more than `tolerance`. */
export function clash(a: Solid, b: Solid, clearance: number, tolerance: number): boolean {
  if (clearance <= tolerance) return enters(a, b, tolerance) || enters(b, a, tolerance);
  const reach = clearance - tolerance;
  const tooClose = (p: EdgeTree, q: EdgeTree): boolean =>
    p.someEdgePair(q, reach, (i, j) => edgesWithin(reach, p, i, q, j));
  // With the boundaries apart, one vertex tells on which side a whole ring lies.
  const hasRingIn = (inner: Solid, outer: Solid): boolean =>
    inner.rings.some(({ points }) => outer.contains(points[0], points[1]));
  return a.rings.some((p) => b.rings.some((q) => tooClose(p, q))) || hasRingIn(a, b) || hasRingIn(b, a);
}

function edgesWithin(reach: number, p: EdgeTree, i: number, q: EdgeTree, j: number): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const a = p.points[2 * i + axis];
    const b = p.points[2 * i + 2 + axis];
    const c = q.points[2 * j + axis];
    const d = q.points[2 * j + 2 + axis];
    if (Math.min(a, b) - Math.max(c, d) > reach || Math.min(c, d) - Math.max(a, b) > reach) return false;
  }
  if (crossingShare(p, i, q, j) !== undefined && crossingShare(q, j, p, i) !== undefined) return true;
  return endWithin(reach, p, i, q, j) || endWithin(reach, q, j, p, i);
}

function endWithin(reach: number, p: EdgeTree, i: number, q: EdgeTree, j: number): boolean {
  const start = q.squaredDistance(j, p.points[2 * i], p.points[2 * i + 1]);
  return Math.min(start, q.squaredDistance(j, p.points[2 * i + 2], p.points[2 * i + 3])) < reach * reach;
}

/** How far along edge `i` of `p` it crosses the line through edge `j` of `q`, if it does. */
function crossingShare(p: EdgeTree, i: number, q: EdgeTree, j: number): number | undefined {
  const before = q.sideOf(j, p.points[2 * i], p.points[2 * i + 1]);
  const after = q.sideOf(j, p.points[2 * i + 2], p.points[2 * i + 3]);
  return before * after < 0 ? before / (before - after) : undefined;
}

/**
 * Whether a small disc beside the boundary of `a` lies in both solids. Touching leaves no room for one. The boundary
 * can only pass into `b` where it meets the boundary of `b`, so only those edges and the next are probed.
 */
function enters(a: Solid, b: Solid, tolerance: number): boolean {
  const radius = PROBE_RADIUS * tolerance;
  const inBoth = (x: number, y: number): boolean => b.contains(x, y) && a.contains(x, y);
  const clearOf = (solid: Solid, x: number, y: number): boolean =>
    !solid.rings.some((ring) => ring.passesWithin(0.95 * radius, x, y));
  const deepInBoth = (x: number, y: number): boolean => inBoth(x, y) && clearOf(a, x, y) && clearOf(b, x, y);

  return a.rings.some((ring) => {
    const meetings = meetingsOf(ring, b, tolerance);
    for (const [edge, shares] of meetings) {
      shares.sort((s, t) => s - t);
      for (let k = 1; k < shares.length; k++) {
        const span = shares[k] - shares[k - 1];
        const probe = (share: number): boolean => beside(ring, edge, shares[k - 1] + share * span, radius, deepInBoth);
        if (span > 0 && PROBE_SHARES.some(probe)) return true;
      }
    }
    return [-1, ...meetings.keys()].some((before) => {
      for (let edge = before + 1; edge < ring.edgeCount && !meetings.has(edge); edge++) {
        if (!b.contains(ring.points[2 * edge], ring.points[2 * edge + 1])) return false;
        if (beside(ring, edge, 0.5, radius, inBoth)) return true;
      }
      return false;
    });
  });
}

/** For each edge of `ring` that comes within `reach` of the solid's boundary: its ends, and where along it that is. */
function meetingsOf(ring: EdgeTree, solid: Solid, reach: number): Map<number, number[]> {
  const meetings = new Map<number, number[]>();
  for (const other of solid.rings) {
    ring.someEdgePair(other, reach, (i, j) => {
      if (!edgesWithin(reach, ring, i, other, j)) return false;
      const shares = meetings.get(i) ?? [0, 1];
      meetings.set(i, shares);
      shares.push(
        crossingShare(ring, i, other, j) ?? ring.nearestShare(i, other.points[2 * j], other.points[2 * j + 1]),
      );
      return false;
    });
  }
  return meetings;
}

function beside(
  { points }: EdgeTree,
  edge: number,
  share: number,
  distance: number,
  test: (x: number, y: number) => boolean,
): boolean {
  const dx = points[2 * edge + 2] - points[2 * edge];
  const dy = points[2 * edge + 3] - points[2 * edge + 1];
  if (dx === 0 && dy === 0) return false;
  const scale = distance / Math.sqrt(dx * dx + dy * dy);
  const x = points[2 * edge] + share * dx;
  const y = points[2 * edge + 1] + share * dy;
  return test(x - dy * scale, y + dx * scale) || test(x + dy * scale, y - dx * scale);
}
