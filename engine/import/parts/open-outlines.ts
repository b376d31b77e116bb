import { BoxIndex } from '../../geometry/box-index.ts';
import { endOf, lengthOf, probesOf } from '../../geometry/polyline.ts';
import { boundsOf, distanceBetween } from '../../geometry/ring.ts';
import { withNumbers, type Message } from '../../model/message.ts';
import type { Curve } from '../curves/drawing.ts';
import { places } from '../places.ts';
import { isSliver, Loop, SAME_LINE } from './loop.ts';
import type { NestedLoop } from './nest-loops.ts';

/** An open line whose ends are nearer than this share of its length was meant to be closed. */
const NEARLY_CLOSED = 0.1;

export function gapOf({ points }: Curve): number {
  return distanceBetween(points[0], endOf(points));
}

function isNearlyClosed(curve: Curve): boolean {
  return gapOf(curve) <= NEARLY_CLOSED * lengthOf(curve.points) && !isSliver(curve.points);
}

/** The open lines that do not just go over a loop again. */
export function withoutRetraces(open: readonly Curve[], loops: readonly Loop[]): Curve[] {
  if (open.length === 0) return [];
  const index = new BoxIndex(loops.map(({ bounds }) => bounds));
  return open.filter(
    ({ points }) =>
      !probesOf(points).every((probe) => index.around(probe, SAME_LINE).some((i) => loops[i].passes(probe))),
  );
}

/** The loops but for the holes of an outline that is left open, which would otherwise pass for parts. */
export function withoutOrphans(nested: NestedLoop[], open: readonly Curve[]): NestedLoop[] {
  const broken = open.filter(isNearlyClosed).map(({ points }) => new Loop(points));
  if (broken.length === 0) return nested;
  const index = new BoxIndex(broken.map(({ ring }) => boundsOf(ring)));
  const orphans = new Set<NestedLoop>();
  for (const node of nested) {
    const { ring, bounds } = node.loop;
    const liesIn = (i: number): boolean => ring.every((point) => broken[i].sideOf(point) !== 'outside');
    if (node.depth === 0 && index.meeting(bounds).some(liesIn)) orphans.add(node);
    if (orphans.has(node)) for (const child of node.children) orphans.add(child);
  }
  return nested.filter((node) => !orphans.has(node));
}

/** Where open lines end, beginning with the one that comes nearest to closing. */
export function describeOpen(open: readonly Curve[]): Message {
  const openness = (curve: Curve): number => gapOf(curve) / lengthOf(curve.points);
  const sorted = open.map((curve) => ({ curve, openness: openness(curve) })).sort((a, b) => a.openness - b.openness);
  const where = places(sorted.flatMap(({ curve: { points } }) => [points[0], endOf(points)]));
  const gap = gapOf(sorted[0].curve);
  return withNumbers({
    en: (n) => `loose ends ${where.en}; the first two are ${n(gap)} mm apart`,
    es: (n) => `extremos sueltos ${where.es}; los dos primeros distan ${n(gap)} mm`,
  });
}
