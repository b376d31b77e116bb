import { repair, union } from '../../geometry/clipping.ts';
import { endOf } from '../../geometry/polyline.ts';
import { distanceBetween } from '../../geometry/ring.ts';
import { sumOf } from '../../model/numbers.ts';
import type { Point, Ring } from '../../model/shape.ts';
import { Loop, tidied } from '../parts/loop.ts';

/** Pattern programs let the fold edge of a graded size stray this many millimetres from the mirror line. */
const FOLD_SLACK = 1.5;

/** The mirror line of a half piece. */
export class Fold {
  private readonly origin: Point;
  private readonly normal: Point;

  constructor(line: readonly Point[]) {
    const [from, to] = [line[0], endOf(line)];
    const length = distanceBetween(from, to);
    this.origin = from;
    this.normal = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  }

  reflect(point: Point): Point {
    return this.moved(point, -2 * this.offsetOf(point));
  }

  holds(point: Point): boolean {
    return Math.abs(this.offsetOf(point)) <= FOLD_SLACK;
  }

  /** Whether the piece lies on both sides, so that the line only shows its axis. */
  runsThrough(ring: Ring): boolean {
    return [1, -1].every((side) => ring.some((point) => side * this.offsetOf(point) > 2 * FOLD_SLACK));
  }

  /** The whole piece, without the fold edge; undefined where no edge lies on the line. */
  unfold(half: Ring): Loop | undefined {
    const isFoldEdge = (a: Point, b: Point): boolean =>
      this.holds(a) && this.holds(b) && Math.abs(this.offsetOf(a) - this.offsetOf(b)) < 0.2 * distanceBetween(a, b);
    const isOnFold = half.map((point, i) =>
      [i - 1, (i + 1) % half.length].some((j) => isFoldEdge(point, half.at(j) ?? point)),
    );
    if (!isOnFold.includes(true)) return undefined;
    // The halves are made to overlap by a hair, because rounding could leave a crack between edges that only touch.
    const side = Math.sign(sumOf(half, (point) => this.offsetOf(point)));
    const snapped = half.map((point, i) =>
      isOnFold[i] ? this.moved(point, -this.offsetOf(point) - side * 1e-3) : point,
    );
    const halves = [snapped, snapped.map((point) => this.reflect(point))];
    const whole = union(halves.flatMap((outline) => repair({ outline, holes: [] })));
    return whole.length === 1 ? new Loop(tidied(whole[0].outline)) : undefined;
  }

  private offsetOf([x, y]: Point): number {
    return (x - this.origin[0]) * this.normal[0] + (y - this.origin[1]) * this.normal[1];
  }

  private moved([x, y]: Point, distance: number): Point {
    return [x + distance * this.normal[0], y + distance * this.normal[1]];
  }
}
