import type { Element } from '@xmldom/xmldom';
import { UserError } from '../../model/message.ts';
import { unzip } from '../archive.ts';
import { checkLimit } from '../limits.ts';
import { childrenOf, decodeXml, descendantsOf, parseXml } from '../xml.ts';
import { cleanCell, isFilled, type Cell, type Row, type Table } from './table.ts';

/** No cut list is wider; formatting often reaches much further. */
const MOST_COLUMNS = 200;

/** The visible worksheets of a workbook, in order, with the values that its formulas had when it was saved. */
export function tablesOfWorkbook(bytes: Uint8Array): Table[] {
  const files = unzip(
    bytes,
    /^xl\/(_rels\/workbook\.xml\.rels|workbook\.xml|sharedStrings\.xml|worksheets\/[^/]+\.xml)$/i,
  );
  const elementsOf = (path: string, name: string): Element[] => {
    const file = files.get(path);
    return file ? descendantsOf(parseXml(decodeXml(file)), name) : [];
  };
  if (!files.has('xl/workbook.xml')) {
    throw new UserError({
      en: 'this archive is not an XLSX workbook. Save a spreadsheet as XLSX or CSV; unpack a ZIP first',
      es: 'este archivo comprimido no es un libro XLSX. Guarde la hoja como XLSX o CSV; si es un ZIP, descomprímalo',
    });
  }
  const strings = elementsOf('xl/sharedStrings.xml', 'si').map(textOf);
  const links = elementsOf('xl/_rels/workbook.xml.rels', 'Relationship');
  const paths = new Map(links.map((link) => [link.getAttribute('Id'), link.getAttribute('Target') ?? '']));
  return elementsOf('xl/workbook.xml', 'sheet')
    .filter((sheet) => !/hidden/i.test(sheet.getAttribute('state') ?? ''))
    .map((sheet, index) => {
      const link = [...sheet.attributes].find(({ localName }) => localName === 'id')?.value ?? null;
      const path = paths.get(link) ?? `worksheets/sheet${index + 1}.xml`;
      const rows = elementsOf(path.startsWith('/') ? path.slice(1) : `xl/${path}`, 'row');
      checkLimit('rows', rows.filter((row) => row.firstChild).length);
      return {
        name: sheet.getAttribute('name') ?? '',
        rows: rows.map((row, i) => rowOf(row, i, strings)).filter(isFilled),
      };
    });
}

/** A text may come in runs of different styles, and with a phonetic spelling that is not part of it. */
function textOf(element: Element): string {
  const runs = [element, ...childrenOf(element, 'r')].flatMap((run) => childrenOf(run, 't'));
  return runs.map(({ textContent }) => textContent).join('');
}

function rowOf(row: Element, index: number, strings: string[]): Row {
  const cells: Cell[] = [];
  for (const cell of childrenOf(row, 'c')) {
    const letters = /^[A-Z]+/.exec(cell.getAttribute('r') ?? '')?.[0];
    const column = letters
      ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
      : cells.length;
    if (column >= MOST_COLUMNS) break;
    while (cells.length < column) cells.push('');
    cells[column] = valueOf(cell, strings);
  }
  return { cells, line: Number(row.getAttribute('r')) || index + 1 };
}

function valueOf(cell: Element, strings: string[]): Cell {
  const type = cell.getAttribute('t') ?? 'n';
  if (type === 'inlineStr') return cleanCell(childrenOf(cell, 'is').map(textOf).join(''));
  const value = childrenOf(cell, 'v')[0]?.textContent ?? '';
  // A formula that was never calculated must not pass for an empty cell.
  if (value === '')
    return type === 'n'
      ? childrenOf(cell, 'f')
          .map(({ textContent }) => `=${textContent}`)
          .join('')
      : '';
  if (type === 's') return cleanCell(strings[Number(value)] ?? '#REF!');
  return type === 'n' && Number.isFinite(Number(value)) ? Number(Number(value).toPrecision(15)) : cleanCell(value);
}
