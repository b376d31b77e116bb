import type { Element } from '@xmldom/xmldom';
import type { UserError } from '../../model/message.ts';
import { compose, IDENTITY, rotation, scaling, translation, type Matrix } from '../curves/matrix.ts';
import { errorAtLine, quoted } from '../text.ts';
import { MILLIMETRES } from '../units.ts';

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const MEASURE = new RegExp(`^(${NUMBER.source})\\s*([a-z]*|%)$`, 'i');

/** Millimetres in each of CSS's physical units. */
export const PHYSICAL_UNITS = new Map([
  ['mm', 1],
  ['cm', 10],
  ['m', 1000],
  ['q', 0.25],
  ['in', MILLIMETRES.in],
  ['pt', MILLIMETRES.pt],
  ['pc', 12 * MILLIMETRES.pt],
]);

/** Pixels in the others, with the usual font size. */
const PIXEL_UNITS = new Map([
  ['', 1],
  ['px', 1],
  ['em', 16],
  ['rem', 16],
  ['ex', 8],
]);

/** What the lengths of an element are measured against, in user units. */
export interface Viewport {
  width: number;
  height: number;
  /** Millimetres in a pixel. */
  pixel: number;
}

export function unreadable(element: Element, name: string, value = element.getAttribute(name) ?? ''): UserError {
  return errorAtLine(element.lineNumber ?? 1, {
    en: `<${element.localName}> has a ${name} that cannot be read: ${quoted(value)}`,
    es: `<${element.localName}> tiene un ${name} que no se puede leer: ${quoted(value)}`,
  });
}

export function measureOf(element: Element, name: string): { value: number; unit: string } | undefined {
  const text = element.getAttribute(name)?.trim();
  if (!text || text === 'auto') return undefined;
  const [, value, written = '?'] = MEASURE.exec(text) ?? [];
  const unit = written.toLowerCase();
  if (unit !== '%' && !PHYSICAL_UNITS.has(unit) && !PIXEL_UNITS.has(unit)) throw unreadable(element, name);
  return { value: Number(value), unit };
}

/** An attribute in user units. */
export function lengthOf(element: Element, name: string, { width, height, pixel }: Viewport): number | undefined {
  const measure = measureOf(element, name);
  if (!measure) return undefined;
  const { value, unit } = measure;
  if (unit !== '%') return value * (PIXEL_UNITS.get(unit) ?? (PHYSICAL_UNITS.get(unit) ?? pixel) / pixel);
  const whole = name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : /x|width/.test(name) ? width : height;
  return (value * whole) / 100;
}

/** Undefined where the text holds anything but numbers and separators. */
export function numbersIn(text: string): number[] | undefined {
  return /^[\s,]*$/.test(text.replace(NUMBER, '')) ? (text.match(NUMBER) ?? []).map(Number) : undefined;
}

const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

const TRANSFORMS = new Map<string, (values: number[]) => Matrix>([
  ['matrix', ([a, b, c, d, e, f]) => [a, b, c, d, e, f]],
  ['translate', ([x, y = 0]) => translation(x, y)],
  ['translatex', ([x]) => translation(x, 0)],
  ['translatey', ([y]) => translation(0, y)],
  ['scale', ([x, y = x]) => scaling(x, y)],
  ['scalex', ([x]) => scaling(x, 1)],
  ['scaley', ([y]) => scaling(1, y)],
  ['rotate', ([angle, x = 0, y = 0]) => compose(translation(x, y), rotation(angle), translation(-x, -y))],
  ['skewx', ([angle]) => [1, 0, slope(angle), 1, 0, 0]],
  ['skewy', ([angle]) => [1, slope(angle), 0, 1, 0, 0]],
]);

export function transformOf(element: Element, text: string): Matrix {
  if (text.trim() === 'none') return IDENTITY;
  const steps = text.split(')').filter((step) => /[^\s,]/.test(step));
  const matrices = steps.map((step) => {
    const [name, list = ''] = step.split('(');
    const values = numbersIn(list.replace(/px|deg/g, ' '));
    const matrix = values && TRANSFORMS.get(name.replace(/[\s,]/g, '').toLowerCase())?.(values);
    if (!matrix?.every(Number.isFinite)) throw unreadable(element, 'transform', text);
    return matrix;
  });
  return matrices.reduce((all, next) => compose(all, next), IDENTITY);
}
