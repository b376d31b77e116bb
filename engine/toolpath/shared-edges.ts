import { BoxIndex } from '../geometry/box-index.ts';
import { boundsOf, cross, distanceBetween } from '../geometry/ring.ts';
import type { Point } from '../model/shape.ts';
import { keepSpans, type Span, type Stroke } from './stroke.ts';

/** Edges this near each other are one edge: less than a step of most machines. */
const TOLERANCE = 0.02;

type Segment = [Point, Point];

/** Leaves out of each cut what an earlier one has already cut. */
export function cutSharedEdgesOnce(cuts: readonly Stroke[]): Stroke[] {
  const segments = cuts.flatMap(({ points }) => points.slice(1).map((b, i): Segment => [points[i], b]));
  const index = new BoxIndex(segments.map(boundsOf));
  let earlierSegments = 0;
  return cuts.flatMap((stroke) => {
    const left = keepSpans(stroke, (a, b) => {
      const earlier = index.meeting(boundsOf([a, b]), 2 * TOLERANCE).filter((i) => i < earlierSegments);
      return uncutSpans(
        [a, b],
        earlier.map((i) => segments[i]),
      );
    });
    earlierSegments += stroke.points.length - 1;
    return left;
  });
}

function uncutSpans(segment: Segment, done: readonly Segment[]): Span[] {
  const shared = done.flatMap((other) => sharedSpans(segment, other)).sort((a, b) => a[0] - b[0]);
  if (shared.length === 0) return [[0, 1]];
  const least = TOLERANCE / distanceBetween(...segment);
  const spans: Span[] = [];
  let reached = 0;
  for (const [from, to] of [...shared, [1, 1]]) {
    if (from - reached > least) spans.push([reached, from]);
    reached = Math.max(reached, to);
  }
  return spans;
}

/** Where `other` runs along the segment; nothing where it only crosses or touches it. */
function sharedSpans([a, b]: Segment, other: Segment): Span[] {
  const length = distanceBetween(a, b);
  const along = other.map(([x, y]) => ((x - a[0]) * (b[0] - a[0]) + (y - a[1]) * (b[1] - a[1])) / length ** 2);
  const aside = other.map((point) => cross(a, b, point) / length);
  const span: Span = [Math.max(0, Math.min(...along)), Math.min(1, Math.max(...along))];
  const asideAt = (share: number): number =>
    aside[0] + ((aside[1] - aside[0]) * (share - along[0])) / (along[1] - along[0]);
  const overlaps = (span[1] - span[0]) * length > TOLERANCE;
  return overlaps && span.every((share) => Math.abs(asideAt(share)) <= TOLERANCE) ? [span] : [];
}
