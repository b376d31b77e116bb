import type { Message } from '../../model/message.ts';
import { sumOf } from '../../model/numbers.ts';
import { INK, MUTED } from '../palette.ts';
import type { Paper } from './paper.ts';

const ROW_HEIGHT = 17;
const HEADING_HEIGHT = 20;
const GUTTER = 22;

export interface Column {
  title: Message;
  /** Its share of the table's width. */
  share: number;
  isFigure?: boolean;
}

export interface Row {
  cells: string[];
  /** Shown behind the first cell. */
  tint?: string;
}

export interface Table {
  heading: string;
  colour?: string;
  columns: Column[];
  rows: Row[];
  /** How many times the columns repeat across the page. */
  abreast?: number;
}

export function heightOf({ rows, abreast = 1 }: Table): number {
  return HEADING_HEIGHT + (1 + Math.ceil(rows.length / abreast)) * ROW_HEIGHT;
}

/** Draws a table below what is on the page, and goes on to new pages as needed. */
export function drawTable(paper: Paper, table: Table): void {
  const { heading, colour = INK, abreast = 1 } = table;
  let rows = table.rows;
  while (rows.length > 0) {
    paper.makeRoom(heightOf({ ...table, rows: rows.slice(0, 3 * abreast) }));
    const { x, y, width, height } = paper.room;
    const fitting = Math.floor((height - HEADING_HEIGHT) / ROW_HEIGHT + 1e-6) - 1;
    const down = Math.min(fitting, Math.ceil(rows.length / abreast));
    const blockWidth = (width - (abreast - 1) * GUTTER) / abreast;
    paper.text(heading, x, y + 2, { size: 12, bold: true, colour, width });
    for (let block = 0; block < abreast && rows.length > 0; block++) {
      drawBlock(
        paper,
        table.columns,
        rows.slice(0, down),
        [x + block * (blockWidth + GUTTER), y + HEADING_HEIGHT],
        blockWidth,
      );
      rows = rows.slice(down);
    }
    paper.y += HEADING_HEIGHT + (down + 1) * ROW_HEIGHT + 16;
  }
}

function drawBlock(paper: Paper, columns: Column[], rows: Row[], [x, top]: number[], width: number): void {
  const unit = width / sumOf(columns, ({ share }) => share);
  const titles: Row = { cells: columns.map(({ title }) => paper.say(title)) };
  [titles, ...rows].forEach((row, line) => {
    const y = top + line * ROW_HEIGHT;
    const style = row === titles ? { size: 8, colour: MUTED, bold: true } : { size: 9.5 };
    if (row.tint)
      paper.document.roundedRect(x, y + 2, 10 + 5.3 * row.cells[0].length, ROW_HEIGHT - 4, 3).fill(row.tint);
    let left = x;
    columns.forEach(({ share, isFigure }, column) => {
      const cell = share * unit;
      const [at, anchor] = isFigure ? ([left + cell - 5, 'end'] as const) : ([left + 5, 'start'] as const);
      paper.text(row.cells[column], at, y + 5, { ...style, anchor, width: cell - 7 });
      left += cell;
    });
    paper.rule(x, y + ROW_HEIGHT, width, row === titles ? MUTED : undefined);
  });
}
