import type { Element } from '@xmldom/xmldom';
import svgpath from 'svgpath';
import { between } from '../../geometry/polyline.ts';
import type { Point } from '../../model/shape.ts';
import { compose, rotation, scaling, transform, translation } from '../curves/matrix.ts';
import { FULL_TURN, type Tracer } from '../curves/tracer.ts';
import { lengthOf, numbersIn, unreadable, type Viewport } from './values.ts';

export interface Stroke {
  tracer: Tracer;
  closed: boolean;
}

interface Shape {
  element: Element;
  length(name: string): number | undefined;
  begin(): Tracer;
}

const SHAPES = new Map<string, (shape: Shape) => Stroke[]>([
  ['path', tracePath],
  ['rect', traceRectangle],
  ['circle', (shape) => traceEllipse(shape, shape.length('r'), shape.length('r'))],
  ['ellipse', (shape) => traceEllipse(shape, shape.length('rx'), shape.length('ry'))],
  ['line', traceLine],
  ['polyline', (shape) => tracePoints(shape, false)],
  ['polygon', (shape) => tracePoints(shape, true)],
]);

export function isShape(element: Element): boolean {
  return SHAPES.has(element.localName ?? '');
}

/** The lines of a shape, each in a tracer that `begin` gave. */
export function traceShape(element: Element, viewport: Viewport, begin: () => Tracer): Stroke[] {
  const length = (name: string): number | undefined => lengthOf(element, name, viewport);
  return SHAPES.get(element.localName ?? '')?.({ element, length, begin }) ?? [];
}

function traceLine({ length, begin }: Shape): Stroke[] {
  const [x1, y1, x2, y2] = ['x1', 'y1', 'x2', 'y2'].map((name) => length(name) ?? 0);
  return [{ tracer: begin().lineTo(x1, y1).lineTo(x2, y2), closed: false }];
}

function tracePoints({ element, begin }: Shape, closed: boolean): Stroke[] {
  const values = numbersIn(element.getAttribute('points') ?? '');
  if (!values || values.length % 2 === 1) throw unreadable(element, 'points');
  const tracer = begin();
  for (let i = 0; i < values.length; i += 2) tracer.lineTo(values[i], values[i + 1]);
  return [{ tracer, closed }];
}

function traceEllipse({ length, begin }: Shape, givenX?: number, givenY?: number): Stroke[] {
  const [rx, ry] = [givenX ?? givenY ?? 0, givenY ?? givenX ?? 0];
  if (!(rx > 0 && ry > 0)) return [];
  return [
    { tracer: begin().ellipticArc([rx, 0, 0, ry, length('cx') ?? 0, length('cy') ?? 0], 0, FULL_TURN), closed: true },
  ];
}

function traceRectangle({ length, begin }: Shape): Stroke[] {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => length(name) ?? 0);
  if (!(width > 0 && height > 0)) return [];
  let rx = Math.min(length('rx') ?? length('ry') ?? 0, width / 2);
  let ry = Math.min(length('ry') ?? length('rx') ?? 0, height / 2);
  if (rx <= 0 || ry <= 0) [rx, ry] = [0, 0];
  const [left, top, right, bottom] = [x + rx, y + ry, x + width - rx, y + height - ry];
  const centres = [
    [right, bottom],
    [left, bottom],
    [left, top],
    [right, top],
  ];
  const tracer = begin();
  centres.forEach(([cx, cy], quarter) => {
    if (rx > 0) tracer.ellipticArc([rx, 0, 0, ry, cx, cy], (quarter * FULL_TURN) / 4, FULL_TURN / 4);
    else tracer.lineTo(cx, cy);
  });
  return [{ tracer, closed: true }];
}

function tracePath({ element, begin }: Shape): Stroke[] {
  const data = element.getAttribute('d') ?? '';
  const path = svgpath(data === 'none' ? '' : data);
  if (path.err) throw unreadable(element, 'd', path.err.replace('SvgPath: ', ''));
  const strokes: Stroke[] = [];
  let current: Stroke | undefined;
  path
    .abs()
    .unshort()
    .iterate((segment, _, x, y) => {
      if (segment[0] === 'M' || segment[0] === 'Z' || segment[0] === 'z') {
        if (current && segment[0] !== 'M') current.closed = true;
        current = undefined;
        return;
      }
      if (!current) strokes.push((current = { tracer: begin().lineTo(x, y), closed: false }));
      const { tracer } = current;
      const [command, ...values] = segment;
      const [a, b, c] = [0, 2, 4].map((i): Point => [values[i] ?? 0, values[i + 1] ?? 0]);
      if (command === 'L') tracer.lineTo(a[0], a[1]);
      else if (command === 'H') tracer.lineTo(a[0], y);
      else if (command === 'V') tracer.lineTo(x, a[0]);
      else if (command === 'C') tracer.cubic([[x, y], a, b, c]);
      else if (command === 'Q') tracer.cubic([[x, y], between([x, y], a, 2 / 3), between(b, a, 2 / 3), b]);
      else traceArc(tracer, [x, y], values);
    });
  return strokes;
}

/** Finds the centre in a frame where the ellipse is the unit circle. Radii that are too short grow to fit. */
function traceArc(tracer: Tracer, from: Point, [givenX, givenY, degrees, isLarge, isPositive, x, y]: number[]): void {
  const [rx, ry] = [Math.abs(givenX), Math.abs(givenY)];
  const [dx, dy] = transform(compose(scaling(1 / rx, 1 / ry), rotation(-degrees)), x - from[0], y - from[1]);
  const halfChord = Math.hypot(dx, dy) / 2;
  if (halfChord > 1e-9 && halfChord < Infinity) {
    const radius = Math.max(1, halfChord);
    const shortSweep = 2 * Math.asin(halfChord / radius);
    const sweep = (isLarge ? FULL_TURN - shortSweep : shortSweep) * (isPositive ? 1 : -1);
    const start = Math.atan2(dy, dx) - sweep / 2 - (Math.sign(sweep) * Math.PI) / 2;
    const toStart = translation(-Math.cos(start), -Math.sin(start));
    tracer.ellipticArc(
      compose(translation(...from), rotation(degrees), scaling(rx * radius, ry * radius), toStart),
      start,
      sweep,
    );
  }
  tracer.lineTo(x, y);
}
