/** A workbook's numbers come as numbers; everything else is trimmed text. */
export type Cell = string | number;

export interface Row {
  cells: Cell[];
  /** As the operator sees it in an editor or a spreadsheet. */
  line: number;
}

export interface Table {
  /** Of a worksheet. */
  name?: string;
  /** Without the empty ones. */
  rows: Row[];
}

export function isFilled({ cells }: Row): boolean {
  return cells.some((cell) => cell !== '');
}

/** Also takes off what spreadsheets put around a value to keep it as text. */
export function cleanCell(text: string): string {
  const bare = text.replace(/[\u200B\uFEFF]|\p{Cc}(?<!\s)/gu, '').trim();
  return bare
    .replace(/^=?"([^"]*)"$/, '$1')
    .replace(/^'(?=[\d=+@-])/, '')
    .trim();
}
