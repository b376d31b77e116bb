import { UserError } from '../../engine/model/message.ts';
import { settings } from '../state/settings.svelte.ts';
import { parseLength, parseNumber, type Unit } from './parse.ts';

/** How a field shows a value, and reads it back. */
export interface Notation {
  write(value: number): string;
  read(text: string): number;
}

export interface Limits {
  min?: number;
  max?: number;
  /** More than zero. */
  positive?: boolean;
  integer?: boolean;
}

export const plainNumbers: Notation = {
  write: (value) => value.toLocaleString(settings.language, { maximumFractionDigits: 4, useGrouping: false }),
  read: (text) => parseNumber(text, settings.language),
};

export function lengthsIn(unit: Unit): Notation {
  return {
    write: (millimetres) => plainNumbers.write(millimetres / unit.millimetres),
    read: (text) => parseLength(text, unit, settings.language),
  };
}

/** Throws a UserError that says what to type instead. */
export function readWithin(text: string, notation: Notation, { min, max, positive, integer }: Limits): number {
  const value = notation.read(text);
  const typeInstead = (en: string, es: string): UserError => new UserError({ en: `Type ${en}`, es: `Escriba ${es}` });
  if (integer && !Number.isInteger(value)) throw typeInstead('a whole number', 'un número entero');
  if (positive && value <= 0) throw typeInstead('more than 0', 'más de 0');
  if (min !== undefined && value < min)
    throw typeInstead(`${notation.write(min)} or more`, `${notation.write(min)} o más`);
  if (max !== undefined && value > max)
    throw typeInstead(`${notation.write(max)} or less`, `${notation.write(max)} o menos`);
  return value;
}
