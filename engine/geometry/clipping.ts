import { Clipper, Clipper64, ClipType, EndType, FillRule, JoinType, PolyTree64 } from 'clipper2-ts';
import type { Path64, PolyPath64 } from 'clipper2-ts';
import type { Point, Region, Ring } from '../model/shape.ts';
import './clipper-fix.ts';
import { boundsOf, counterClockwise } from './ring.ts';

// Booleans and offsets. Results have counter-clockwise outlines and clockwise holes, and never cross themselves.

/** Clipper works in whole numbers; up to this many steps across, its products fit a double and stay fast. */
const STEPS_ACROSS = 2 ** 25;

/** The whole-number grid on which one operation runs. */
class Frame {
  readonly scale: number;
  private readonly origin: Point;

  constructor(regions: readonly Region[], room: number) {
    const { minX, minY, maxX, maxY } = boundsOf(regions.flatMap((region) => region.outline));
    const extent = Math.max(maxX - minX, maxY - minY, 1e-9) + 2 * room;
    // A multiple of a power of ten keeps the coordinates that people type exact.
    const decimal = 10 ** Math.floor(Math.log10(STEPS_ACROSS / extent));
    this.scale = decimal * 2 ** Math.floor(Math.log2(STEPS_ACROSS / extent / decimal));
    this.origin = [Math.round(minX * this.scale), Math.round(minY * this.scale)];
  }

  toPath(ring: Ring): Path64 {
    const { scale, origin } = this;
    return ring.map(([x, y]) => ({ x: Math.round(x * scale) - origin[0], y: Math.round(y * scale) - origin[1] }));
  }

  toPaths(regions: readonly Region[]): Path64[] {
    return regions.flatMap(({ outline, holes }) => [
      this.toPath(counterClockwise(outline)),
      ...holes.map((hole) => this.toPath(counterClockwise(hole)).reverse()),
    ]);
  }

  combine(operation: ClipType, subject: Path64[], clip: Path64[], rule = FillRule.NonZero): Region[] {
    const [clipper, tree] = [new Clipper64(), new PolyTree64()];
    clipper.addSubject(subject);
    clipper.addClip(clip);
    if (!clipper.execute(operation, rule, tree)) throw new Error('Polygon clipping failed');
    return this.regionsIn(tree);
  }

  private regionsIn(parent: PolyPath64): Region[] {
    const { scale, origin } = this;
    const childrenOf = (node: PolyPath64): PolyPath64[] => Array.from({ length: node.count }, (_, i) => node.child(i));
    const ringOf = (node: PolyPath64): Ring =>
      (node.poly ?? []).map(({ x, y }) => [(x + origin[0]) / scale, (y + origin[1]) / scale]);
    return childrenOf(parent).flatMap((outer) => [
      { outline: ringOf(outer), holes: childrenOf(outer).map(ringOf) },
      ...childrenOf(outer).flatMap((hole) => this.regionsIn(hole)),
    ]);
  }
}

function combine(operation: ClipType, subject: readonly Region[], clip: readonly Region[]): Region[] {
  if (subject.length === 0) return [];
  const frame = new Frame([...subject, ...clip], 0);
  return frame.combine(operation, frame.toPaths(subject), frame.toPaths(clip));
}

export function union(regions: readonly Region[]): Region[] {
  return combine(ClipType.Union, regions, []);
}

export function difference(subject: readonly Region[], removed: readonly Region[]): Region[] {
  return combine(ClipType.Difference, subject, removed);
}

export function intersection(a: readonly Region[], b: readonly Region[]): Region[] {
  return combine(ClipType.Intersection, a, b);
}

/** The area that a drawn region covers, where its rings may repeat points, cross themselves or cross each other. */
export function repair(region: Region): Region[] {
  const frame = new Frame([region], 0);
  const holes = region.holes.flatMap((hole) => Clipper.union([frame.toPath(hole)], FillRule.NonZero));
  return frame.combine(ClipType.Difference, [frame.toPath(region.outline)], holes);
}

export interface OffsetOptions {
  /** `round` by default. A mitre longer than twice the distance is cut square. */
  corners?: 'round' | 'mitre';
  /** How far the chords of a round corner may fall inside its arc; 0.01 mm by default. */
  arcTolerance?: number;
}

/** Grows regions by `distance`, or shrinks them where it is negative. They must not cross themselves: see `repair`. */
export function offset(regions: readonly Region[], distance: number, options: OffsetOptions = {}): Region[] {
  if (regions.length === 0) return [];
  const { corners = 'round', arcTolerance = 0.01 } = options;
  const frame = new Frame(regions, 2 * Math.abs(distance));
  const join = corners === 'round' ? JoinType.Round : JoinType.Miter;
  const [delta, tolerance] = [distance * frame.scale, arcTolerance * frame.scale];
  const moved = Clipper.inflatePaths(frame.toPaths(regions), delta, join, EndType.Polygon, 2, tolerance);
  return frame.combine(ClipType.Union, moved, []);
}

/** The area within `reach` of the lines of some rings. */
export function stroke(rings: readonly Ring[], reach: number): Region[] {
  const frame = new Frame(
    rings.map((outline) => ({ outline, holes: [] })),
    2 * reach,
  );
  const paths = rings.map((ring) => frame.toPath(ring));
  const band = Clipper.inflatePaths(paths, reach * frame.scale, JoinType.Miter, EndType.Joined);
  return frame.combine(ClipType.Union, band, []);
}

/** The area inside a ring, leaving out what a ring that crosses itself goes around twice. */
export function oddlyWound(ring: Ring): Region[] {
  const frame = new Frame([{ outline: ring, holes: [] }], 0);
  return frame.combine(ClipType.Union, [frame.toPath(ring)], [], FillRule.EvenOdd);
}
