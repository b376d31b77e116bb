import Papa from 'papaparse';

export type Cell = string | number | boolean | null;

/** What a spreadsheet would run, also after leading spaces or on a cell's first line of several. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** CSV in which no text becomes a formula. The byte-order mark tells Excel that it is UTF-8. */
export function spreadsheetOf(rows: Cell[][]): string {
  // Only a plain word goes unquoted, because a spreadsheet may also split at semicolons, tabs or spaces.
  const quotes = (cell: Cell): boolean => typeof cell === 'string' && /[^\w.-]/.test(cell);
  return `\uFEFF${Papa.unparse(rows, { escapeFormulae: FORMULA, quotes })}\r\n`;
}
