import { MILLIMETRES } from '../../engine/import/units.ts';
import { UserError, type Language } from '../../engine/model/message.ts';

export interface Unit {
  symbol: string;
  millimetres: number;
  /** Decimals worth showing. */
  digits: number;
}

export const UNITS = {
  mm: { symbol: 'mm', millimetres: MILLIMETRES.mm, digits: 1 },
  cm: { symbol: 'cm', millimetres: MILLIMETRES.cm, digits: 2 },
  m: { symbol: 'm', millimetres: MILLIMETRES.m, digits: 2 },
  in: { symbol: 'in', millimetres: MILLIMETRES.in, digits: 2 },
  ft: { symbol: 'ft', millimetres: MILLIMETRES.ft, digits: 2 },
  yd: { symbol: 'yd', millimetres: 3 * MILLIMETRES.ft, digits: 2 },
} satisfies Record<string, Unit>;

const DECIMAL = /^[-+]?(\d+[.,]?\d*|[.,]\d+)$/;
const GROUPED = /^([-+]?[1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const FRACTION = /^(?:(\d+)[ -])?(\d+)\/([1-9]\d*)$/;
const IN_DOUBT: Record<Language, RegExp> = { en: /^[-+]?[1-9]\d{0,2},\d{3}$/, es: /^[-+]?[1-9]\d{0,2}\.\d{3}$/ };

/**
 * Reads a decimal point or comma in either language, grouped thousands, and fractions such as `1 3/8`.
 * An English `1,500` or a Spanish `1.500` is refused: a wrong guess would be out by a thousand times.
 */
export function parseNumber(typed: string, language: Language): number {
  const text = typed.trim().replace(/\s+/g, ' ');
  if (IN_DOUBT[language].test(text)) {
    const [whole, decimal] = [text.replace(/[.,]/, ''), String(Number(text.replace(',', '.')))];
    throw new UserError({ en: `Type ${whole} or ${decimal}`, es: `Escriba ${whole} o ${decimal.replace('.', ',')}` });
  }
  if (DECIMAL.test(text)) return Number(text.replace(',', '.'));
  const grouped = GROUPED.exec(text);
  if (grouped) return Number(`${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? ''}`);
  const fraction = FRACTION.exec(text);
  if (fraction) return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
  throw new UserError({ en: 'Type a number', es: 'Escriba un número' });
}

/** Millimetres. A unit typed after the number, as in `2 m` or `3/4"`, wins over the field's own. */
export function parseLength(typed: string, unit: Unit, language: Language): number {
  const text = typed.trim().toLowerCase().replace(/["″]$/, 'in');
  const symbol = /[a-z]+$/.exec(text)?.[0];
  const named = Object.values(UNITS).find((known) => known.symbol === symbol);
  const number = parseNumber(named ? text.slice(0, -named.symbol.length) : text, language);
  return Number((number * (named ?? unit).millimetres).toPrecision(12));
}
