import { spreadsheetOf, type Cell } from '../../../engine/export/spreadsheet.ts';
import { STATUS_NAMES } from '../../../engine/model/booking.ts';
import type { Language } from '../../../engine/model/message.ts';
import { rounded, sumOf } from '../../../engine/model/numbers.ts';
import type { Balance, MonthTotals } from '../../store/cuts.ts';
import type { HistoryEntry } from './history-procedures.ts';

type Column<Row> = [en: string, es: string, cell: (row: Row, language: Language) => Cell];

const BALANCE: [string, string, keyof Balance][] = [
  ['Used (m²)', 'Usado (m²)', 'usedArea'],
  ['In parts (m²)', 'En piezas (m²)', 'partArea'],
  ['Kept as remnants (m²)', 'Guardado en retazos (m²)', 'keptArea'],
  ['Scrap (m²)', 'Desperdicio (m²)', 'scrapArea'],
];

const JOB_COLUMNS: Column<HistoryEntry>[] = [
  ['Id', 'Id', ({ id }) => id],
  ['Date', 'Fecha', ({ createdAt }) => localTime(createdAt)],
  ['Job', 'Trabajo', ({ name }) => name],
  ['Material', 'Material', ({ material }) => material],
  ['Status', 'Estado', ({ status }, language) => STATUS_NAMES[status][language]],
  ['Layouts', 'Trazados', ({ layouts }) => layouts],
  ['Layouts cut', 'Trazados cortados', ({ layoutsCut }) => layoutsCut],
  ['Parts placed', 'Piezas colocadas', ({ placed }) => placed],
  ['Parts unplaced', 'Piezas sin colocar', ({ unplaced }) => unplaced],
  ['Yield (%)', 'Aprovechamiento (%)', (entry) => rounded(entry.yield, 2)],
  ['Cost of stock', 'Coste del material', ({ cost }) => cost && rounded(cost, 2)],
  ...BALANCE.map(([en, es, key]): Column<HistoryEntry> => [
    en,
    es,
    ({ cuts }) => squareMetres(sumOf(cuts, (cut) => cut[key])),
  ]),
  [
    'Saved by remnants',
    'Ahorro con retazos',
    ({ cuts }) =>
      rounded(
        sumOf(cuts, ({ saved }) => saved),
        2,
      ),
  ],
  ['Sent to', 'Enviado a', ({ sends }) => sentTo(sends)],
];

const TOTAL_COLUMNS: Column<MonthTotals>[] = [
  ['Month', 'Mes', ({ month }) => month],
  ['Material', 'Material', ({ material }) => material],
  ...BALANCE.map(([en, es, key]): Column<MonthTotals> => [en, es, (totals) => squareMetres(totals[key])]),
  ['Scrapped from stock (m²)', 'Desechado de existencias (m²)', ({ writtenOffArea }) => squareMetres(writtenOffArea)],
  ['Net cost', 'Coste neto', ({ cost }) => rounded(cost, 2)],
  ['Saved by remnants', 'Ahorro con retazos', ({ saved }) => rounded(saved, 2)],
];

export function jobsCsv(entries: readonly HistoryEntry[], language: Language): string {
  return writeTable(JOB_COLUMNS, entries, language);
}

export function totalsCsv(totals: readonly MonthTotals[], language: Language): string {
  return writeTable(TOTAL_COLUMNS, totals, language);
}

function writeTable<Row>(columns: Column<Row>[], rows: readonly Row[], language: Language): string {
  const header = columns.map(([en, es]) => ({ en, es })[language]);
  const cells = rows.map((row) => columns.map(([, , cell]) => cell(row, language)));
  return spreadsheetOf([header, ...cells]);
}

function sentTo(sends: HistoryEntry['sends']): string {
  const sent = sends.filter(({ status }) => status === 'sent');
  return sent.map(({ machine, layout, at }) => `${machine} (#${layout}, ${localTime(at)})`).join(' | ');
}

function localTime(time: string): string {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}

function squareMetres(area: number): number {
  return rounded(area / 1e6, 4);
}
