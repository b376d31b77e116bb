import { InvalidArgumentError } from 'commander';
import { MAX_COORDINATE } from '../../../engine/model/numbers.ts';

export interface SheetSize {
  length: number;
  width: number;
}

export function repeated<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** NaN for anything but a plain decimal. A comma before three digits may be a thousands mark, so it is refused. */
export function decimal(text: string): number {
  return /^\s*[+-]?(\d+\.?\d*|\.\d+|\d+,\d\d?)\s*$/.test(text) ? Number(text.replace(',', '.')) : NaN;
}

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = decimal(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} ${most < MAX_COORDINATE ? `to ${most}` : 'up'}.`);
  };
}

export function parseSize(text: string): number {
  const value = decimal(text);
  if (value > 0 && value <= MAX_COORDINATE) return value;
  throw new InvalidArgumentError('Give millimetres, more than 0.');
}

export function parseCount(text: string): number {
  const value = decimal(text);
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new InvalidArgumentError('Give a whole number, 1 or more.');
}

export function parseSheetSize(text: string): SheetSize {
  const sides = text.split(/[x×*]/i);
  if (sides.length !== 2) throw new InvalidArgumentError('Give length x width in millimetres, such as 2440x1220.');
  return { length: parseSize(sides[0]), width: parseSize(sides[1]) };
}
