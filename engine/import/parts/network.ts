import { BoxIndex } from '../../geometry/box-index.ts';
import { endOf, lengthOf, pointAlong } from '../../geometry/polyline.ts';
import { distanceBetween } from '../../geometry/ring.ts';
import type { Point } from '../../model/shape.ts';
import type { Curve } from '../curves/drawing.ts';
import { checkLimit } from '../limits.ts';
import { SAME_LINE } from './loop.ts';

/** Ends nearer than this many millimetres differ only by rounding. */
export const SAME_POINT = 0.003;
/** Not a round number, so that round coordinates do not fall on the borders of cells. */
const CELL = 0.1137;

/** A place where lines end. */
export interface Junction {
  at: Point;
  /** Its place in `junctions`. */
  index: number;
  /** The ways that leave it. */
  ways: number[];
  /** The one that was put in its cell before it. */
  cellmate?: Junction;
}

/**
 * Open curves joined at their ends. Curve `i` is walked forwards as way `2i` and backwards as way `2i + 1`,
 * so `way ^ 1` is the way back.
 */
export class Network {
  readonly curves: Curve[] = [];
  readonly junctions: Junction[] = [];
  /** Where each way starts. */
  readonly starts: Junction[] = [];
  /** How many curves were dropped because they repeat another. */
  doubled = 0;
  /** The curves from this one on are not drawn: they bridge gaps. */
  private firstBridge = Infinity;
  private readonly cells = new Map<number, Junction>();

  constructor(curves: readonly Curve[]) {
    for (const curve of curves) {
      const from = this.junctionAt(curve.points[0]);
      const to = this.junctionAt(endOf(curve.points));
      if (from === to && lengthOf(curve.points) < SAME_LINE) continue;
      if (this.repeats(curve, from, to)) this.doubled++;
      else this.link(curve, from, to);
    }
  }

  isBridge(way: number): boolean {
    return way >> 1 >= this.firstBridge;
  }

  pointsOf(way: number): Point[] {
    const { points } = this.curves[way >> 1];
    return way % 2 === 0 ? points : points.toReversed();
  }

  /** Joins loose ends in pairs, the nearest first. */
  bridgeGaps(widest: number): this {
    this.firstBridge = this.curves.length;
    const loose = this.junctions.filter(({ ways }) => ways.length === 1);
    const index = BoxIndex.ofPoints(loose.map(({ at }) => at));
    const pairs: { from: Junction; to: Junction; gap: number }[] = [];
    loose.forEach((from, i) => {
      for (const j of index.around(from.at, widest)) {
        const to = loose[j];
        if (j > i && !this.isShortLine(from, to, widest))
          pairs.push({ from, to, gap: distanceBetween(from.at, to.at) });
      }
      checkLimit('gaps', pairs.length);
    });
    for (const { from, to, gap } of pairs.sort((a, b) => a.gap - b.gap)) {
      if (gap > widest + 1e-9 || from.ways.length > 1 || to.ways.length > 1) continue;
      this.link({ points: [from.at, to.at], closed: false, layer: '' }, from, to);
    }
    return this;
  }

  /** Whether two loose ends are just the two ends of one short curve. */
  private isShortLine(from: Junction, to: Junction, widest: number): boolean {
    return from.ways[0] === (to.ways[0] ^ 1) && lengthOf(this.curves[from.ways[0] >> 1].points) < 3 * widest;
  }

  private link(curve: Curve, from: Junction, to: Junction): void {
    addWay(from, 2 * this.curves.length);
    addWay(to, 2 * this.curves.length + 1);
    this.starts.push(from, to);
    this.curves.push(curve);
  }

  private repeats({ points }: Curve, from: Junction, to: Junction): boolean {
    if (from.ways.length > to.ways.length) return this.runsAlready(points.toReversed(), to, from);
    return this.runsAlready(points, from, to);
  }

  private runsAlready(points: Point[], from: Junction, to: Junction): boolean {
    return from.ways.some((way) => {
      if (this.starts[way ^ 1] !== to) return false;
      const other = this.pointsOf(way);
      const [own, theirs] = [lengthOf(points), lengthOf(other)];
      const apart = (share: number): number =>
        distanceBetween(pointAlong(points, share * own), pointAlong(other, share * theirs));
      return [0.25, 0.5, 0.75].every((share) => apart(share) < SAME_LINE);
    });
  }

  private junctionAt(at: Point): Junction {
    for (let column = cellOf(at[0] - SAME_POINT); column <= cellOf(at[0] + SAME_POINT); column++) {
      for (let row = cellOf(at[1] - SAME_POINT); row <= cellOf(at[1] + SAME_POINT); row++) {
        for (let near = this.cells.get(keyOf(column, row)); near; near = near.cellmate) {
          if (distanceBetween(near.at, at) <= SAME_POINT) return near;
        }
      }
    }
    const key = keyOf(cellOf(at[0]), cellOf(at[1]));
    const junction: Junction = { at, index: this.junctions.length, ways: [], cellmate: this.cells.get(key) };
    this.cells.set(key, junction);
    this.junctions.push(junction);
    return junction;
  }
}

function cellOf(value: number): number {
  return Math.round(value / CELL);
}

function keyOf(column: number, row: number): number {
  return (Math.imul(column, 0x9e3779b1) + row) & 0x3fffffff;
}

/** Pushing makes room for sixteen more, and nearly every junction has two ways. */
function addWay(junction: Junction, way: number): void {
  const { ways } = junction;
  if (ways.length < 2) junction.ways = ways.length === 0 ? [way] : [ways[0], way];
  else ways.push(way);
}
