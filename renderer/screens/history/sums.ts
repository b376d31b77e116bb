import type { Answer, Api } from '../../../electron/services/api.ts';
import { settings } from '../../state/index.ts';

export type MonthTotals = Answer<Api['history']['totals']>[number];
export type Figure = Exclude<keyof MonthTotals, 'month' | 'material'>;

export function sumOf(rows: readonly MonthTotals[], figure: Figure): number {
  return rows.reduce((sum, row) => sum + row[figure], 0);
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
