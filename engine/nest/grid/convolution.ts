import { directionOf } from '../../model/pose.ts';
import { HEADING_MASK, QUARTER_HEADING, type Contour } from './contour.ts';

/** Directed segments that form closed loops, as x0, y0, x1, y1. The buffer is reused from table to table. */
export class Segments {
  values = new Float64Array(4096);
  /** In numbers, not in segments. */
  length = 0;

  makeRoom(segments: number): void {
    if (this.length + 4 * segments <= this.values.length) return;
    const larger = new Float64Array(2 * (this.length + 4 * segments));
    larger.set(this.values);
    this.values = larger;
  }

  /** Turned counter-clockwise about the origin by 0 to 3 quarter turns. */
  addRing({ points, size }: Contour, quarters = 0): void {
    this.makeRoom(size);
    const [cos, sin] = directionOf(90 * quarters);
    for (let edge = 0; edge < 2 * size; edge += 2) {
      for (let at = edge; at < edge + 4; at += 2) {
        this.values[this.length++] = points[at] * cos - points[at + 1] * sin;
        this.values[this.length++] = points[at] * sin + points[at + 1] * cos;
      }
    }
  }
}

/**
 * Adds loops that wind around exactly the points of the Minkowski sum of two shapes. Their winding number at a point
 * is the number of pieces in which the shapes overlap there, less the holes in those pieces. So a hole takes part
 * only if the other shape is small enough to lie in it, and can therefore never surround it.
 */
export function convolve(a: readonly Contour[], b: readonly Contour[], into: Segments): void {
  const outlineArea = (shape: readonly Contour[]): number =>
    shape.reduce((sum, { area }) => sum + Math.max(0, area), 0);
  const [areaA, areaB] = [outlineArea(a) * 0.999999, outlineArea(b) * 0.999999];
  for (const p of a) {
    if (p.area < 0 && -p.area < areaB) continue;
    for (const q of b) {
      if (q.area < 0 && (-q.area < areaA || p.area < 0)) continue;
      addEdgesAtVertices(p, q, 0, into);
      addEdgesAtVertices(q, p, 1, into);
    }
  }
}

let ranks = new Int32Array(256);

/**
 * At each vertex of `p`, adds the edges of `q` whose heading lies within the turn there; backwards at a reflex vertex.
 * `tie` says which of two parallel edges counts as the earlier, and differs between the two halves of a convolution.
 */
function addEdgesAtVertices(p: Contour, q: Contour, tie: number, into: Segments): void {
  if (ranks.length < p.size) ranks = new Int32Array(2 * p.size);
  const rank = ranks;
  const { headings, points, byHeading: ownOrder } = p;
  const { size: edges, byHeading, points: ends, headings: otherHeadings } = q;
  for (let i = 0, earlier = 0; i < p.size; i++) {
    const heading = headings[ownOrder[i]] + tie;
    while (earlier < edges && otherHeadings[byHeading[earlier]] < heading) earlier++;
    rank[ownOrder[i]] = earlier;
  }
  for (let vertex = 0, before = p.size - 1; vertex < p.size; before = vertex++) {
    const isConvex = ((headings[vertex] - headings[before]) & HEADING_MASK) <= 2 * QUARTER_HEADING;
    const first = isConvex ? before : vertex;
    const last = isConvex ? vertex : before;
    const end = rank[last] + (headings[last] < headings[first] ? edges : 0);
    into.makeRoom(edges);
    const { values } = into;
    const x = points[2 * vertex];
    const y = points[2 * vertex + 1];
    const tail = isConvex ? 0 : 2;
    let at = into.length;
    for (let k = rank[first]; k < end; k++, at += 4) {
      const edge = 2 * byHeading[k < edges ? k : k - edges];
      values[at] = x + ends[edge + tail];
      values[at + 1] = y + ends[edge + tail + 1];
      values[at + 2] = x + ends[edge + 2 - tail];
      values[at + 3] = y + ends[edge + 3 - tail];
    }
    into.length = at;
  }
}
