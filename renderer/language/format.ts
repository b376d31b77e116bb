import type { Message } from '../../engine/model/message.ts';
import { settings } from '../state/settings.svelte.ts';
import { UNITS, type Unit } from './parse.ts';
import { t } from './translate.ts';
import { lengthUnit, longLengthUnit } from './units.ts';

const NO_BREAK = '\u00a0';

/** With `digits` decimals at most. */
export function formatNumber(value: number, digits = 2): string {
  return value.toLocaleString(settings.language, { maximumFractionDigits: digits, useGrouping: 'min2' });
}

function fixed(value: number, digits: number): string {
  return value.toLocaleString(settings.language, { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

function inUnit(millimetres: number, unit: Unit): string {
  return formatNumber(millimetres / unit.millimetres, unit.digits);
}

export function formatLength(millimetres: number, unit: Unit = lengthUnit()): string {
  return `${inUnit(millimetres, unit)}${NO_BREAK}${unit.symbol}`;
}

/** With the decimals that a hairline gap needs. */
export function formatFineLength(millimetres: number): string {
  return formatLength(millimetres, { ...lengthUnit(), digits: lengthUnit().digits + 1 });
}

/** In metres or yards, as a roll is measured. */
export function formatLongLength(millimetres: number): string {
  return formatLength(millimetres, longLengthUnit());
}

/** As in `2000 × 1170 mm`. */
export function formatSize(length: number, width: number): string {
  return `${inUnit(length, lengthUnit())} × ${formatLength(width)}`;
}

/** The engine writes lengths in millimetres. Not for a text that quotes a name, such as `Nitrile 3 mm`. */
export function withOwnUnits(text: string): string {
  if (settings.units === 'mm') return text;
  const thousands = t({ en: ',', es: '.' });
  const read = (number: string): number => Number(number.replaceAll(thousands, '').replace(',', '.'));
  return text.replace(/(?:([\d.,]+) × )?([\d.,]+) mm\b/g, (_, first: string | undefined, last: string) =>
    first ? formatSize(read(first), read(last)) : formatLength(read(last)),
  );
}

export function formatArea(squareMillimetres: number): string {
  const [small, large] = settings.units === 'mm' ? [UNITS.cm, UNITS.m] : [UNITS.in, UNITS.ft];
  const unit = squareMillimetres > 0 && squareMillimetres < 0.1 * large.millimetres ** 2 ? small : large;
  return `${formatNumber(squareMillimetres / unit.millimetres ** 2)}${NO_BREAK}${unit.symbol}²`;
}

/** Takes a figure from 0 to 100. */
export function formatPercent(percent: number): string {
  return `${fixed(percent, 1)}${t({ en: '%', es: `${NO_BREAK}%` })}`;
}

export function formatCost(cost: number): string {
  return `${settings.currency}${NO_BREAK}${fixed(cost, 2)}`.trim();
}

export function formatDate(when: string | number | Date): string {
  return new Date(when).toLocaleDateString(settings.language, { dateStyle: 'medium' });
}

export function formatDateTime(when: string | number | Date): string {
  return new Date(when).toLocaleString(settings.language, { dateStyle: 'medium', timeStyle: 'short' });
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const pieces =
    hours > 0
      ? [
          [hours, 'h'],
          [minutes, 'min'],
        ]
      : [
          [minutes, 'min'],
          [whole % 60, 's'],
        ];
  const shown = pieces.filter(([amount]) => amount !== 0).map((piece) => piece.join(NO_BREAK));
  return shown.join(' ') || `0${NO_BREAK}s`;
}

/** As in `1 part` and `3 parts`. */
export function formatCount(count: number, one: Message, many: Message): string {
  return `${formatNumber(count)} ${t(count === 1 ? one : many)}`;
}

export function formatParts(count: number): string {
  return formatCount(count, { en: 'part', es: 'pieza' }, { en: 'parts', es: 'piezas' });
}
