import { centreOf, sizeOf } from '../../geometry/bounds.ts';
import { repair } from '../../geometry/clipping.ts';
import { ringsCross } from '../../geometry/crossings.ts';
import { between, distanceToSegment, endOf } from '../../geometry/polyline.ts';
import { boundsOf, cross, distanceBetween, perimeter, ringContains, signedArea } from '../../geometry/ring.ts';
import type { Bounds, Point, Ring } from '../../model/shape.ts';
import { EdgeTree } from '../../nest/verify/edge-tree.ts';

/** Lines nearer to each other than this many millimetres are one line. */
export const SAME_LINE = 0.05;

/** Up to this many edges, trying each is quicker than building a tree. */
const FEW_EDGES = 20;

/** A closed line of a drawing, counter-clockwise, with what it takes to tell where it lies. */
export class Loop {
  readonly ring: Ring;
  readonly area: number;
  readonly bounds: Bounds;
  /** It runs along another loop for a stretch. */
  readonly sharesLines: boolean;
  private edges?: EdgeTree;

  constructor(ring: Ring, sharesLines = false) {
    const area = signedArea(ring);
    this.ring = area < 0 ? ring.toReversed() : ring;
    this.area = Math.abs(area);
    this.bounds = boundsOf(ring);
    this.sharesLines = sharesLines;
  }

  private get tree(): EdgeTree {
    return (this.edges ??= new EdgeTree(this.ring));
  }

  passes(point: Point, reach = SAME_LINE): boolean {
    const { ring } = this;
    if (ring.length > FEW_EDGES) return this.tree.passesWithin(reach, point[0], point[1]);
    return ring.some((a, i) => distanceToSegment(point, a, ring[(i + 1) % ring.length]) < reach);
  }

  sideOf(point: Point): 'inside' | 'on' | 'outside' {
    if (this.passes(point)) return 'on';
    const { ring } = this;
    const isInside = ring.length > FEW_EDGES ? this.tree.winding(point[0], point[1]) !== 0 : ringContains(ring, point);
    return isInside ? 'inside' : 'outside';
  }

  /** A point where the two cross or touch. */
  crossingWith(other: Loop): Point | undefined {
    const [length, width] = sizeOf(this.bounds);
    if (!other.passes(centreOf(this.bounds), Math.hypot(length, width) / 2 + SAME_LINE)) return undefined;
    return this.firstCrossing(other, () => true);
  }

  crossingWithItself(): Point | undefined {
    const areApart = (i: number, j: number): boolean => j > i + 1 && j - i < this.ring.length - 1;
    return ringsCross([this.ring]) ? this.firstCrossing(this, areApart) : undefined;
  }

  private firstCrossing(other: Loop, isTried: (own: number, theirs: number) => boolean): Point | undefined {
    const [own, theirs] = [this.ring, other.ring];
    let crossing: Point | undefined;
    const meet = (i: number, j: number): boolean => {
      if (!isTried(i, j)) return false;
      const end = own[(i + 1) % own.length];
      const share = crossingShare(own[i], end, theirs[j], theirs[(j + 1) % theirs.length]);
      if (share !== undefined) crossing = between(own[i], end, share);
      return share !== undefined;
    };
    if (own.length * theirs.length > FEW_EDGES ** 2) this.tree.someEdgePair(other.tree, 0, meet);
    else own.some((_, i) => theirs.some((_, j) => meet(i, j)));
    return crossing;
  }

  /** Where an open line crosses it: the number of the segment, plus the share of the way along that. */
  crossingsOf(line: Point[]): number[] {
    const { ring } = this;
    const places: number[] = [];
    new EdgeTree(line).someEdgePair(this.tree, 0, (i, j) => {
      const share = line[i + 1] && crossingShare(line[i], line[i + 1], ring[j], ring[(j + 1) % ring.length]);
      if (share !== undefined) places.push(i + share);
      return false;
    });
    return places;
  }

  /** The borders of the area that a loop which crosses itself covers. */
  untangled(): Loop[] {
    const rings = repair({ outline: this.ring, holes: [] }).flatMap(({ outline, holes }) => [outline, ...holes]);
    return rings.filter((ring) => !isSliver(ring)).map((ring) => new Loop(ring, this.sharesLines));
  }
}

/** How far along from a to b the segment meets that from c to d, if it does and they are not in line. */
function crossingShare(a: Point, b: Point, c: Point, d: Point): number | undefined {
  const before = cross(c, d, a);
  const after = cross(c, d, b);
  if (before * after > 0 || Math.abs(before - after) < 1e-9 || cross(a, b, c) * cross(a, b, d) > 0) return undefined;
  return before / (before - after);
}

/** Too thin to be anything but a line drawn there and back. */
export function isSliver(ring: Ring): boolean {
  return Math.abs(signedArea(ring)) <= (perimeter(ring) * SAME_LINE) / 4;
}

/** Without repeated points, points in line, or spikes of no width. */
export function tidied(points: readonly Point[]): Ring {
  const isInLine = (a: Point, b: Point, c: Point): boolean =>
    Math.abs(cross(a, b, c)) <= 1e-7 * (distanceBetween(a, b) + distanceBetween(b, c));
  const ring: Ring = [];
  for (const point of points) {
    while (ring.length > 1 && isInLine(ring[ring.length - 2], endOf(ring), point)) ring.pop();
    ring.push(point);
  }
  let first = 0;
  while (ring.length - first > 2) {
    if (isInLine(ring[ring.length - 2], endOf(ring), ring[first])) ring.pop();
    else if (isInLine(endOf(ring), ring[first], ring[first + 1])) first++;
    else break;
  }
  return first > 0 ? ring.slice(first) : ring;
}
