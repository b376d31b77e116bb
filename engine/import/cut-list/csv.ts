import Papa from 'papaparse';
import { checkLimit } from '../limits.ts';
import { errorAtLine, LINE_END } from '../text.ts';
import { findHeader } from './columns.ts';
import { cleanCell, isFilled, type Row, type Table } from './table.ts';

/** Commas come last, because they may be decimal commas. */
const SEPARATORS = ['\t', ';', '|', ','];
const LINES_SAMPLED = 60;

export function tableOfText(text: string): Table {
  const lines = text.split(LINE_END);
  checkLimit('rows', lines.length);
  const sample = lines.slice(0, LINES_SAMPLED).join('\n');
  const separator =
    SEPARATORS.find((candidate) => findHeader(rowsOf(sample, candidate).rows)) ??
    SEPARATORS.find((candidate) => sample.includes(candidate));
  const { rows, unclosedAt } = separator
    ? rowsOf(lines.join('\n'), separator)
    : rowsOf(lines.map(spacesToTabs).join('\n'), '\t');
  if (unclosedAt === undefined) return { rows };
  throw errorAtLine(unclosedAt, {
    en: 'a quotation mark is opened and not closed; the file may be cut short',
    es: 'se abren unas comillas y no se cierran; el archivo puede estar incompleto',
  });
}

/** Columns lined up with spaces: wide gaps part them where there are any, so that a name may hold a space. */
function spacesToTabs(line: string): string {
  return line.trim().replace(/\S {2,}\S/.test(line) ? / {2,}/g : / /g, '\t');
}

function rowsOf(text: string, delimiter: string): { rows: Row[]; unclosedAt?: number } {
  const padded = delimiter === '\t' ? text : text.replaceAll(`${delimiter} "`, `${delimiter}"`);
  const { data, errors } = Papa.parse<string[]>(padded, { delimiter, newline: '\n' });
  let next = 1;
  const rows = data.map((cells) => {
    const line = next;
    next += cells.join('').split('\n').length;
    return { cells: cells.map(cleanCell), line };
  });
  const broken = errors.find(({ type }) => type === 'Quotes');
  return { rows: rows.filter(isFilled), unclosedAt: broken && (rows[broken.row ?? 0]?.line ?? 1) };
}
