import { rectangleRing } from '../../geometry/ring.ts';
import type { Job } from '../../model/job.ts';
import { UserError } from '../../model/message.ts';
import { sumOf } from '../../model/numbers.ts';
import { ofChosenMaterials } from '../materials.ts';
import { newJob, newPart, uniqueIds } from '../new-job.ts';
import { checkPlausibleSize } from '../parts/plausibility.ts';
import type { Reading } from '../reading.ts';
import { errorAtLine, firstFew, folded, quoted } from '../text.ts';
import { findHeader, guessHeader, type Header } from './columns.ts';
import { tableOfText } from './csv.ts';
import { RowReader, type Panel } from './row-reader.ts';
import type { Row, Table } from './table.ts';
import { tablesOfWorkbook } from './xlsx.ts';

/** Reads rectangles from CSV, TSV, pasted cells or an XLSX workbook. */
export function readCutList(bytes: Uint8Array, reading: Reading): Job {
  const isWorkbook = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 0x09;
  const tables = isWorkbook ? tablesOfWorkbook(bytes) : [tableOfText(reading.decode(bytes))];
  const { table, header } = chooseTable(
    tables.filter(({ rows }) => rows.length > 0),
    reading,
  );
  if (!isWorkbook) checkRowWidths(table.rows, header);
  const panels = ofChosenMaterials(panelsOf(table.rows, header, reading), reading);

  const unique = uniqueIds();
  const equals = Map.groupBy(panels, (panel) => JSON.stringify({ ...panel, quantity: undefined }));
  const parts = [...equals.values()].map((rows) => {
    const { name, length, width, rotations, material, cost } = rows[0];
    const id = unique(name || `${length}x${width}`);
    if (cost !== undefined) reading.report.costs.push({ part: id, cost });
    const quantity = sumOf(rows, (row) => row.quantity);
    const outline = rectangleRing({ minX: 0, minY: 0, maxX: length, maxY: width });
    return newPart(
      id,
      { outline, holes: [] },
      { quantity, ...(name && { name }), ...(rotations && { rotations }), ...(material && { material }) },
    );
  });
  checkPlausibleSize(parts, reading);
  return newJob(reading.title, parts);
}

function chooseTable(tables: Table[], reading: Reading): { table: Table; header: Header } {
  for (const find of [findHeader, guessHeader]) {
    for (const table of tables) {
      const header = find(table.rows);
      if (!header) continue;
      const others = firstFew(tables.filter((other) => other !== table).map(({ name = '' }) => quoted(name)));
      if (others) {
        const name = quoted(table.name ?? '');
        reading.note('warning', {
          en: `only the worksheet ${name} was read, not ${others}`,
          es: `solo se leyó la hoja ${name}, y no ${others}`,
        });
      }
      tellColumns(header, reading);
      return { table, header };
    }
  }
  const first = quoted(tables[0]?.rows[0].cells.join(', ') ?? '');
  throw new UserError({
    en: `not a cut list: no row names a length and a width column, as in "name, length, width, quantity"; the first row is ${first}`,
    es: `no es una lista de corte: ninguna fila nombra las columnas de largo y ancho, como en "nombre, largo, ancho, cantidad"; la primera es ${first}`,
  });
}

function tellColumns({ columns, unread, position }: Header, reading: Reading): void {
  if (position < 0) {
    reading.note('warning', {
      en: `there is no header, so the numbers were read as length, width${columns.quantity ? ', quantity' : ''}`,
      es: `no hay encabezado, así que los números se leyeron como largo, ancho${columns.quantity ? ', cantidad' : ''}`,
    });
  }
  if (!columns.quantity) {
    reading.note('warning', {
      en: 'there is no quantity column, so each row is one part',
      es: 'no hay columna de cantidad, así que cada fila es una pieza',
    });
  }
  const names = firstFew(unread.map(quoted));
  if (names) reading.note('skipped', { en: `the columns ${names}`, es: `las columnas ${names}` });
}

/** A separator within a value, such as a decimal comma, moves every cell after it into the wrong column. */
function checkRowWidths(rows: Row[], { position }: Header): void {
  const width = rows[position]?.cells.length ?? Infinity;
  const wide = rows.slice(position + 1).find(({ cells }) => cells.findLastIndex((cell) => cell !== '') >= width);
  if (!wide) return;
  throw errorAtLine(wide.line, {
    en: 'more cells than the header has; put a value that holds the separator, such as 600,5, in quotation marks',
    es: 'hay más celdas que en el encabezado; ponga entre comillas los valores que contengan el separador, como 600,5',
  });
}

function panelsOf(all: Row[], header: Header, reading: Reading): Panel[] {
  const textOf = (row?: Row): string => folded(row?.cells.join() ?? '');
  const headings = textOf(all[header.position]);
  const { length, width, size } = header.columns;
  const hasSides = ({ cells }: Row): boolean =>
    [length, width, size].some((column) => column && (cells[column.index] ?? '') !== '');
  const isRemark = (row: Row): boolean =>
    /^(sub)?total(es|s)?:?$|^sum[a]?:?$/.test(folded(String(row.cells.find((cell) => cell !== '')))) ||
    !hasSides(row) ||
    (row.cells.filter((cell) => cell !== '').length === 1 && /^\D{4}/.test(row.cells.join('')));
  const below = all.slice(header.position + header.height).filter((row) => textOf(row) !== headings);
  const { rows = [], remarks = [] } = Object.groupBy(below, (row) => (isRemark(row) ? 'remarks' : 'rows'));
  if (remarks.length > 0) {
    const lines = firstFew(
      remarks.map(({ line, cells }) => `${line} (${quoted(String(cells.find((cell) => cell !== '')))})`),
    );
    reading.note('warning', {
      en: `lines that hold no part were left out: ${lines}`,
      es: `se omitieron líneas sin pieza: ${lines}`,
    });
  }
  if (rows.length === 0)
    throw new UserError({
      en: 'the cut list has no parts below its header',
      es: 'la lista de corte no tiene piezas bajo el encabezado',
    });
  const reader = new RowReader(header, rows, reading);
  return rows.map((row) => reader.panelOf(row));
}
