import { rounded } from '../../../engine/model/numbers.ts';

export type Columns<Row> = Record<string, (row: Row) => string | number | null | undefined>;

export function print(...lines: string[]): void {
  for (const line of lines) process.stdout.write(`${line}\n`);
}

/** Prints rows as JSON or as an aligned table; `empty` says what to do where there are none. */
export function printRows<Row>(
  rows: readonly Row[],
  columns: Columns<Row>,
  json: boolean | undefined,
  empty: string,
): void {
  if (json) return print(JSON.stringify(rows, null, 2));
  if (rows.length === 0) return print(empty);
  // A name may hold line breaks or terminal escapes.
  const plain = (cell: unknown): string => String(cell ?? '').replace(/\p{Cc}/gu, ' ');
  const lines = [Object.keys(columns), ...rows.map((row) => Object.values(columns).map((cell) => plain(cell(row))))];
  const widths = lines[0].map((_, i) => lines.reduce((most, line) => Math.max(most, line[i].length), 0));
  const align = (line: string[]): string => line.map((cell, i) => cell.padEnd(widths[i])).join('  ');
  for (const line of lines) print(align(line).trimEnd());
}

export function squareMetres(area: number): string {
  return (area / 1e6).toFixed(3);
}

export function sizeText({ length, width }: { length: number; width: number }): string {
  return `${rounded(length, 1)} x ${rounded(width, 1)}`;
}

/** By the local clock, as in 2026-03-14 09:26. */
export function timeText(time: string): string {
  return new Date(time).toLocaleString('sv', { dateStyle: 'short', timeStyle: 'short' });
}
