import { between, distanceToSegment, endOf } from '../../geometry/polyline.ts';
import { distanceBetween } from '../../geometry/ring.ts';
import { MAX_COORDINATE } from '../../model/numbers.ts';
import { UserError } from '../../model/message.ts';
import type { Point } from '../../model/shape.ts';
import { checkLimit } from '../limits.ts';
import { compose, stretchOf, transform, type Matrix } from './matrix.ts';

export const FULL_TURN = 2 * Math.PI;

/** However small a circle is, it keeps its area to within half a percent. */
export const FEWEST_CIRCLE_STEPS = 40;
/** The same fineness for other curves: how far one may stand off its chord, as a share of the chord. */
const GREATEST_BOW = Math.PI / FEWEST_CIRCLE_STEPS / 4;
const MOST_HALVINGS = 14;

/** Flattens one line, given in a drawing's own coordinates, into points in millimetres. */
export class Tracer {
  readonly points: Point[] = [];
  private readonly toMillimetres: Matrix;
  private readonly tolerance: number;

  constructor(toMillimetres: Matrix, tolerance: number) {
    this.toMillimetres = toMillimetres;
    this.tolerance = tolerance;
  }

  lineTo(x: number, y: number): this {
    this.add(transform(this.toMillimetres, x, y));
    return this;
  }

  /** A line to the arc's start, then the arc. `ellipse` takes the unit circle to it; angles are in radians. */
  ellipticArc(ellipse: Matrix, start: number, sweep: number): this {
    const frame = compose(this.toMillimetres, ellipse);
    const radius = stretchOf(frame);
    if (!(radius <= MAX_COORDINATE)) throw outOfRange();
    const widest = 2 * Math.acos(Math.max(0, 1 - this.tolerance / radius));
    const inFullTurn = 4 * Math.ceil(Math.max(FULL_TURN / widest, FEWEST_CIRCLE_STEPS) / 4 - 1e-6);
    const steps = Math.max(1, Math.ceil((inFullTurn * Math.abs(sweep)) / FULL_TURN - 1e-4));
    checkLimit('points', this.points.length + steps);
    for (let i = 0; i <= steps; i++) {
      const angle = start + (sweep * i) / steps;
      this.add(transform(frame, Math.cos(angle), Math.sin(angle)));
    }
    return this;
  }

  arc([x, y]: Point, radius: number, start: number, sweep: number): this {
    return this.ellipticArc([radius, 0, 0, radius, x, y], start, sweep);
  }

  /** An arc whose `bulge` is the tangent of a quarter of its sweep, positive counter-clockwise. */
  bulgeTo(from: Point, to: Point, bulge: number): this {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const height = (Math.abs(bulge) * Math.hypot(dx, dy) * stretchOf(this.toMillimetres)) / 2;
    if (Math.abs(bulge) > 1e-6 && height > this.tolerance / 100) {
      const offset = (1 / bulge - bulge) / 4;
      const centre: Point = [from[0] + dx / 2 - dy * offset, from[1] + dy / 2 + dx * offset];
      const start = Math.atan2(from[1] - centre[1], from[0] - centre[0]);
      this.arc(centre, distanceBetween(centre, from), start, 4 * Math.atan(bulge));
    }
    return this.lineTo(to[0], to[1]);
  }

  cubic(controls: readonly Point[]): this {
    const [a, b, c, d] = controls.map((point) => transform(this.toMillimetres, point[0], point[1]));
    this.add(a);
    this.halveCubic(a, checked(b), checked(c), d, 0);
    checkLimit('points', this.points.length);
    return this;
  }

  /** A curve with no corner and few bends between the parameters 0 and 1. */
  smooth(curve: (t: number) => Point): this {
    const at = (t: number): Point => {
      const point = curve(t);
      return checked(transform(this.toMillimetres, point[0], point[1]));
    };
    const halve = (t0: number, t1: number, a: Point, middle: Point, b: Point, halvings: number): void => {
      const early = at(0.75 * t0 + 0.25 * t1);
      const late = at(0.25 * t0 + 0.75 * t1);
      const bow = Math.max(distanceToSegment(early, a, b), distanceToSegment(late, a, b));
      // Three samples can miss the widest spot by a tenth.
      const allowed = 0.9 * this.allowedBow(a, b);
      if (Math.max(bow, distanceToSegment(middle, a, b)) <= allowed || halvings === MOST_HALVINGS) return this.add(b);
      halve(t0, (t0 + t1) / 2, a, early, middle, halvings + 1);
      halve((t0 + t1) / 2, t1, middle, late, b, halvings + 1);
    };
    const start = at(0);
    this.add(start);
    halve(0, 1, start, at(0.5), at(1), 0);
    checkLimit('points', this.points.length);
    return this;
  }

  private halveCubic(a: Point, b: Point, c: Point, d: Point, halvings: number): void {
    // The handles never weigh more than three quarters together.
    const bow = 0.75 * Math.max(distanceToSegment(b, a, d), distanceToSegment(c, a, d));
    if (bow <= this.allowedBow(a, d) || halvings === MOST_HALVINGS) return this.add(d);
    const first = between(a, b);
    const inner = between(b, c);
    const last = between(c, d);
    const early = between(first, inner);
    const late = between(inner, last);
    const middle = between(early, late);
    this.halveCubic(a, first, early, middle, halvings + 1);
    this.halveCubic(middle, late, last, d, halvings + 1);
  }

  private allowedBow(from: Point, to: Point): number {
    return Math.min(this.tolerance, Math.max(this.tolerance / 10, GREATEST_BOW * distanceBetween(from, to)));
  }

  private add(point: Point): void {
    checked(point);
    if (this.points.length > 0 && distanceBetween(endOf(this.points), point) <= 1e-7) return;
    // V8 learns that arrays made here live long, and spares them two moves through its young heap.
    this.points.push([point[0], point[1]]);
  }
}

function checked(point: Point): Point {
  if (Math.abs(point[0]) <= MAX_COORDINATE / 2 && Math.abs(point[1]) <= MAX_COORDINATE / 2) return point;
  throw outOfRange();
}

function outOfRange(): UserError {
  return new UserError({
    en: 'a point lies over 500 km from the origin; the file is damaged, or its units are wrong',
    es: 'un punto queda a más de 500 km del origen; el archivo está dañado o sus unidades son erróneas',
  });
}
