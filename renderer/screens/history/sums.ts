import { sumOf } from '../../../engine/model/numbers.ts';
import type { Answer, Api } from '../../../electron/services/api.ts';
import { formatCost, formatNumber } from '../../language/index.ts';
import { settings } from '../../state/index.ts';
import { priceUnit } from '../stock/wording.ts';

export type MonthTotals = Answer<Api['history']['totals']>[number];
export type Figure = Exclude<keyof MonthTotals, 'month' | 'material'>;

/** A figure as it is shown: an area in square metres or square feet, however small, so that totals compare. */
export function formatFigure(figure: Figure, value: number): string {
  if (isMoney(figure)) return formatCost(value);
  return `${formatNumber(value / unitOf(figure))}\u00a0${priceUnit().symbol}²`;
}

/** A round amount at or just above `value`, for the top of a chart. */
export function roundUp(figure: Figure, value: number): number {
  const shown = value / unitOf(figure);
  const power = 10 ** Math.floor(Math.log10(Math.max(shown, 1)));
  return power * ([1, 2, 3, 4, 6, 8].find((step) => step * power >= shown) ?? 10) * unitOf(figure);
}

function isMoney(figure: Figure): boolean {
  return figure === 'cost' || figure === 'saved';
}

function unitOf(figure: Figure): number {
  return isMoney(figure) ? 1 : priceUnit().millimetres ** 2;
}

export function totalOf(rows: readonly MonthTotals[], figure: Figure): number {
  return sumOf(rows, (row) => row[figure]);
}

/** As in 2026-03, oldest first. */
export function lastMonths(count: number): string[] {
  const now = new Date();
  return Array.from({ length: count }, (_, i) =>
    new Date(Date.UTC(now.getFullYear(), now.getMonth() + 1 + i - count)).toISOString().slice(0, 7),
  );
}

export function monthName(month: string, format: Intl.DateTimeFormatOptions): string {
  return new Date(`${month}-15T12:00`).toLocaleDateString(settings.language, format);
}
