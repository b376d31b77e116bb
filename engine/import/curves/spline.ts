import { endOf } from '../../geometry/polyline.ts';
import { distanceBetween } from '../../geometry/ring.ts';
import type { Point } from '../../model/shape.ts';
import type { Tracer } from './tracer.ts';

export const HIGHEST_DEGREE = 25;

/** A NURBS curve: `knots` has `degree + 1` more entries than `controls`, and never falls. */
export interface Nurbs {
  degree: number;
  controls: Point[];
  knots: number[];
  /** Missing ones are 1. */
  weights: number[];
}

export function traceNurbs(tracer: Tracer, curve: Nurbs): void {
  const { degree, controls, knots } = curve;
  const work = new Array<number>(3 * (degree + 1)).fill(0);
  const isPlainCubic = degree <= 3 && curve.weights.every((weight) => weight === 1);
  for (let span = degree; span < controls.length; span++) {
    const width = knots[span + 1] - knots[span];
    // A span of a high degree can wave between the tracer's samples.
    const pieces = width > 0 ? Math.ceil(degree / 3) : 0;
    for (let i = 0; i < pieces; i++) {
      const from = knots[span] + (width * i) / pieces;
      const at = (share: number): Point => deBoor(curve, span, from + (share * width) / pieces, work);
      if (isPlainCubic) tracer.cubic(bezierThrough(at(0), at(1 / 3), at(2 / 3), at(1)));
      else tracer.smooth(at);
    }
  }
}

/** The control points of the cubic that passes these at even steps. It is far quicker to trace than a spline. */
function bezierThrough(a: Point, b: Point, c: Point, d: Point): Point[] {
  const handle = (p: Point, q: Point, r: Point, s: Point): Point => [
    (-5 * p[0] + 18 * q[0] - 9 * r[0] + 2 * s[0]) / 6,
    (-5 * p[1] + 18 * q[1] - 9 * r[1] + 2 * s[1]) / 6,
  ];
  return [a, handle(a, b, c, d), handle(d, c, b, a), d];
}

function deBoor({ degree, controls, knots, weights }: Nurbs, span: number, t: number, work: number[]): Point {
  const first = span - degree;
  for (let j = 0; j <= degree; j++) {
    const weight = weights[first + j] ?? 1;
    work[3 * j] = controls[first + j][0] * weight;
    work[3 * j + 1] = controls[first + j][1] * weight;
    work[3 * j + 2] = weight;
  }
  for (let level = 1; level <= degree; level++) {
    for (let j = degree; j >= level; j--) {
      const share = (t - knots[first + j]) / (knots[span + j + 1 - level] - knots[first + j]);
      for (let k = 3 * j; k < 3 * j + 3; k++) work[k] = work[k - 3] + share * (work[k] - work[k - 3]);
    }
  }
  return [work[3 * degree] / work[3 * degree + 2], work[3 * degree + 1] / work[3 * degree + 2]];
}

export interface FitCurve {
  points: Point[];
  closed: boolean;
  /** Directions; an end without one is left straight. */
  startTangent?: Point;
  endTangent?: Point;
}

/** A closed curve is solved as an open one that runs on this many points each way; their pull halves at each. */
const WRAP = 24;

/** The cubic spline through the points, with chord lengths as its parameter. */
export function traceFitCurve(tracer: Tracer, { points: given, closed, startTangent, endTangent }: FitCurve): void {
  let points = given.filter((point, i) => i === 0 || distanceBetween(given[i - 1], point) > 1e-9);
  if (points.length < 2) return;
  if (closed && distanceBetween(points[0], endOf(points)) > 1e-9) points.push(points[0]);
  const margin = closed && !startTangent ? WRAP : 0;
  if (margin > 0) {
    const ring = points.slice(0, -1);
    points = Array.from(
      { length: ring.length + 1 + 2 * WRAP },
      (_, i) => ring[(i + WRAP * (ring.length - 1)) % ring.length],
    );
  }
  const chords = points.slice(1).map((point, i) => distanceBetween(points[i], point));
  const [dx, dy] = [0, 1].map((axis) => {
    const slopeOf = (tangent?: Point): number | undefined => tangent && tangent[axis] / Math.hypot(...tangent);
    const values = points.map((point) => point[axis]);
    return slopesThrough(values, chords, slopeOf(startTangent), slopeOf(endTangent));
  });
  for (let i = margin; i < chords.length - margin; i++) {
    const [a, b, third] = [points[i], points[i + 1], chords[i] / 3];
    const leaving: Point = [a[0] + third * dx[i], a[1] + third * dy[i]];
    tracer.cubic([a, leaving, [b[0] - third * dx[i + 1], b[1] - third * dy[i + 1]], b]);
  }
}

/** The slopes that make the second derivative continuous: a tridiagonal system, solved by elimination. */
function slopesThrough(values: number[], chords: number[], startSlope?: number, endSlope?: number): number[] {
  const last = chords.length;
  const rise = (i: number): number => (values[i + 1] - values[i]) / chords[i];
  const equation = (i: number): [before: number, own: number, after: number, sum: number] => {
    if (i === 0) return startSlope === undefined ? [0, 2, 1, 3 * rise(0)] : [0, 1, 0, startSlope];
    if (i === last) return endSlope === undefined ? [1, 2, 0, 3 * rise(last - 1)] : [0, 1, 0, endSlope];
    const [left, right] = [chords[i - 1], chords[i]];
    return [right, 2 * (left + right), left, 3 * (right * rise(i - 1) + left * rise(i))];
  };
  const [factors, slopes]: number[][] = [[], []];
  for (let i = 0; i <= last; i++) {
    const [before, own, after, sum] = equation(i);
    const pivot = own - before * (factors[i - 1] ?? 0);
    factors.push(after / pivot);
    slopes.push((sum - before * (slopes[i - 1] ?? 0)) / pivot);
  }
  for (let i = last - 1; i >= 0; i--) slopes[i] -= factors[i] * slopes[i + 1];
  return slopes;
}
