import { endOf } from '../../geometry/polyline.ts';
import { distanceBetween } from '../../geometry/ring.ts';
import { UserError } from '../../model/message.ts';
import { clamp, modulo } from '../../model/numbers.ts';
import type { Point } from '../../model/shape.ts';
import { compose, IDENTITY, type Matrix } from '../curves/matrix.ts';
import { HIGHEST_DEGREE, traceFitCurve, traceNurbs, type Nurbs } from '../curves/spline.ts';
import { FULL_TURN, Tracer } from '../curves/tracer.ts';
import { quoted } from '../text.ts';
import type { Entity } from './entity.ts';

const CLOSED = 1;
const POLYLINE_3D = 8;
const POLYLINE_MESH = 16 | 64;
const SPLINE_FRAME_VERTEX = 16;

/** Traces an entity, and says whether its line is closed. */
type Trace = (entity: Entity, tracer: Tracer) => boolean;

const TRACES = new Map<string, Trace>([
  ['POINT', (entity, tracer) => traceThrough([entity.point(10)], tracer, false)],
  ['LINE', (entity, tracer) => traceThrough([entity.point(10), entity.point(11)], tracer, false)],
  ['CIRCLE', (entity, tracer) => traceArc(entity, tracer, 0, 360)],
  ['ARC', (entity, tracer) => traceArc(entity, tracer, entity.number(50), entity.number(51))],
  ['ELLIPSE', traceEllipse],
  ['LWPOLYLINE', (entity, tracer) => traceVertices(lightVertices(entity), entity.hasFlag(CLOSED), tracer)],
  ['POLYLINE', (entity, tracer) => traceVertices(heavyVertices(entity), entity.hasFlag(CLOSED), tracer)],
  ['SPLINE', traceSpline],
]);

/** An entity as seen from above, flattened; undefined for one that is no line or point. */
export function traceEntity(
  entity: Entity,
  toMillimetres: Matrix,
  tolerance: number,
): { points: Point[]; closed: boolean } | undefined {
  const trace = TRACES.get(entity.type);
  if (!trace || (entity.type === 'POLYLINE' && entity.hasFlag(POLYLINE_MESH))) return undefined;
  const plane = hasOwnPlane(entity) ? planeOf(entity) : IDENTITY;
  const tracer = new Tracer(plane === IDENTITY ? toMillimetres : compose(toMillimetres, plane), tolerance);
  return { closed: trace(entity, tracer), points: tracer.points.slice() };
}

function hasOwnPlane(entity: Entity): boolean {
  return entity.type === 'POLYLINE' ? !entity.hasFlag(POLYLINE_3D) : /^(CIRCLE|ARC|LWPOLYLINE)$/.test(entity.type);
}

function normalOf(entity: Entity): [x: number, y: number, z: number] {
  const [x, y, z] = [entity.number(210), entity.number(220), entity.number(230, 1)];
  const length = Math.hypot(x, y, z);
  return length > 0 ? [x / length, y / length, z / length] : [0, 0, 1];
}

/** It does not lie flat, so that from above it looks narrower than it is. */
export function isTilted(entity: Entity): boolean {
  return entity.has(230) && entity.type !== 'LINE' && entity.type !== 'POINT' && Math.abs(normalOf(entity)[2]) < 0.9999;
}

/** From an entity's own plane to the drawing's, by DXF's arbitrary axis rule. */
export function planeOf(entity: Entity): Matrix {
  if (!entity.has(230)) return IDENTITY;
  const [x, y, z] = normalOf(entity);
  const across = Math.abs(x) < 1 / 64 && Math.abs(y) < 1 / 64 ? [z, 0, -x] : [-y, x, 0];
  const [ax, ay, az] = across.map((value) => value / Math.hypot(...across));
  const elevation = entity.number(38, entity.number(30));
  return [ax, ay, y * az - z * ay, z * ax - x * az, x * elevation, y * elevation];
}

function traceThrough(points: Point[], tracer: Tracer, closed: boolean): boolean {
  for (const [x, y] of points) tracer.lineTo(x, y);
  return closed;
}

/** Counter-clockwise. Ends that are a whole turn apart, give or take rounding, make a whole turn. */
function sweepBetween(start: number, end: number): number {
  const sweep = modulo(end - start, FULL_TURN);
  return sweep < 1e-4 && Math.abs(end - start) > 1 ? FULL_TURN : sweep;
}

function traceArc(entity: Entity, tracer: Tracer, fromDegrees: number, toDegrees: number): boolean {
  const [start, end] = [(fromDegrees * Math.PI) / 180, (toDegrees * Math.PI) / 180];
  const sweep = sweepBetween(start, end);
  tracer.arc(entity.point(10), Math.abs(entity.number(40)), start, sweep);
  return sweep === FULL_TURN;
}

function traceEllipse(entity: Entity, tracer: Tracer): boolean {
  const [[x, y], [majorX, majorY], majorZ] = [entity.point(10), entity.point(11), entity.number(31)];
  const [nx, ny, nz] = normalOf(entity).map((value) => value * entity.number(40, 1));
  const start = entity.number(41);
  const sweep = sweepBetween(start, entity.number(42, FULL_TURN)) || FULL_TURN;
  tracer.ellipticArc([majorX, majorY, ny * majorZ - nz * majorY, nz * majorX - nx * majorZ, x, y], start, sweep);
  return sweep === FULL_TURN;
}

interface Vertex {
  at: Point;
  /** Of the segment that leaves it. */
  bulge: number;
}

/** The vertex count in the file is often wrong, and is not needed. */
function lightVertices(entity: Entity): Vertex[] {
  const vertices = entity.points(10).map((at) => ({ at, bulge: 0 }));
  const { groups } = entity;
  for (let i = 0, vertex = -1; i < groups.length; i += 2) {
    if (groups[i] === 10) vertex++;
    else if (groups[i] === 42 && vertex >= 0) vertices[vertex].bulge = Number(groups[i + 1]);
  }
  return vertices;
}

function heavyVertices({ followers = [] }: Entity): Vertex[] {
  const drawn = followers.filter((vertex) => !vertex.hasFlag(SPLINE_FRAME_VERTEX));
  return drawn.map((vertex) => ({ at: vertex.point(10), bulge: vertex.number(42) }));
}

function traceVertices(vertices: Vertex[], closed: boolean, tracer: Tracer): boolean {
  vertices.forEach(({ at, bulge }, i) => {
    tracer.lineTo(at[0], at[1]);
    const next = vertices[closed ? (i + 1) % vertices.length : i + 1];
    if (next && bulge !== 0) tracer.bulgeTo(at, next.at, bulge);
  });
  return closed;
}

function traceSpline(entity: Entity, tracer: Tracer): boolean {
  const nurbs = nurbsOf(entity);
  const tangent = (code: number): Point | undefined =>
    entity.point(code).some(Boolean) ? entity.point(code) : undefined;
  const [points, closed] = [entity.points(11), entity.hasFlag(CLOSED)];
  if (nurbs) traceNurbs(tracer, nurbs);
  else if (points.length > 1)
    traceFitCurve(tracer, { points, closed, startTangent: tangent(12), endTangent: tangent(13) });
  else if (entity.points(10).length > 1) {
    throw new UserError({
      en: `a spline on layer ${quoted(entity.layer)} is damaged: its knots or weights do not fit its points`,
      es: `una spline de la capa ${quoted(entity.layer)} está dañada: sus nudos o pesos no cuadran con sus puntos`,
    });
  }
  // The flag is not trusted to close a spline: one that is really closed ends where it starts.
  return false;
}

/** Programs differ in which knots and points they leave unsaid. */
function nurbsOf(entity: Entity): Nurbs | undefined {
  let [controls, weights, knots] = [entity.points(10), entity.numbers(41), entity.numbers(40)];
  const degree = Math.min(entity.number(71, 3), controls.length - 1);
  if (degree < 1 || degree > HIGHEST_DEGREE) return undefined;
  const isClosed = entity.hasFlag(CLOSED);
  const surplus = knots.length - (controls.length + degree + 1);
  if (isClosed && (surplus === degree || (knots.length === 0 && distanceBetween(controls[0], endOf(controls)) > 0))) {
    [controls, weights] = [
      [...controls, ...controls.slice(0, degree)],
      [...weights, ...weights.slice(0, degree)],
    ];
    if (knots.length === 0) knots = Array.from({ length: controls.length + degree + 1 }, (_, i) => i);
  } else if (knots.length === 0) {
    knots = Array.from({ length: controls.length + degree + 1 }, (_, i) => clamp(i, degree, controls.length));
  } else if (surplus === -2) knots = [knots[0], ...knots, endOf(knots)];
  const rise =
    knots.every((knot, i) => i === 0 || knot >= knots[i - 1] - 1e-9) && knots[controls.length] > knots[degree];
  const isSound = rise && knots.length === controls.length + degree + 1 && weights.every((weight) => weight > 0);
  return isSound ? { degree, controls, knots, weights } : undefined;
}
