import { folded } from '../text.ts';
import type { Unit } from '../units.ts';
import type { Cell, Row } from './table.ts';

/** Each field's headings, without accents, the surest first. */
const HEADINGS = {
  length: 'length, largo, longitud, len, long, lenght, l',
  width: 'width, ancho, anchura, breadth, wide, w, a',
  height: 'height, alto, altura, h',
  size: 'size, dimensions, medidas, medida, dimensiones, tamano, l x w, lxw',
  quantity:
    'quantity, qty, cantidad, cant, count, copies, copias, pcs, uds, pzas, qnty, pieces, piezas, unidades, units, amount, q',
  name: 'name, nombre, label, etiqueta, designation, denominacion, description, descripcion, part, pieza, piece, item, panel, reference, referencia, ref, id, code, codigo',
  grain: 'grain, veta, vetas, hilo, fibra, grano',
  turning: 'rotate, rotation, rotatable, girar, giro, rotar, rotacion',
  material: 'material, fabric, tela, tejido',
  cost: 'cost, coste, costo, price, precio',
  unit: 'unit, unidad, units, unidades',
};

export type Field = keyof typeof HEADINGS;

export interface Column {
  index: number;
  /** Named in the heading, below it or in the title. */
  unit?: Unit;
}

export interface Header {
  columns: Partial<Record<Field, Column>>;
  unread: string[];
  /** Its place among the rows; -1 for a list without one. */
  position: number;
  /** How many rows it takes: two where the units have a row of their own. */
  height: number;
}

const UNIT_WORDS: [words: RegExp, unit: Unit][] = [
  [/^(mm|mil+imet(re|er|ro)s?)$/, 'mm'],
  [/^(cms?|centimet(re|er|ro)s?)$/, 'cm'],
  [/^(m|mts?|met(re|er|ro)s?)$/, 'm'],
  [/^(in|inch|inches|pulg|pulgadas?|"|''|″|”)$/, 'in'],
  [/^(ft|feet|foot|pies?|'|′)$/, 'ft'],
];

export function unitNamed(word: Cell): Unit | undefined {
  return UNIT_WORDS.find(([words]) => words.test(folded(String(word)).replace(/\.$/, '')))?.[1];
}

/** A heading with one of these words measures something else: an edge band, a total, or the board itself. */
const OTHER_THINGS = /\b(edges?|band|banding|cantos?|tapacantos?|total|area|thickness|espesor|grosor)\b/;
const ROWS_SEARCHED = 50;

/** The first row that names a length and a width. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  for (const [position, row] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const below: Cell[] = rows[position + 1]?.cells ?? [];
    const { size, ...others } = columnsOf(row.cells, below);
    const hasSides = others.length && others.width;
    if (!hasSides && !(size && /\d.*[x×*].*\d/i.test(String(below[size.index])))) continue;
    const columns: Header['columns'] = hasSides ? others : { ...others, size };

    const sides = [columns.length, columns.width, columns.size].filter((column) => column !== undefined);
    const unitsBelow = sides.map(({ index }) => unitNamed(String(below[index] ?? '').replace(/[()[\]]/g, '')));
    const inTitle = sides.some(({ unit }) => unit) ? undefined : unitInTitle(rows.slice(0, position));
    sides.forEach((column, i) => (column.unit ??= unitsBelow[i] ?? inTitle));

    const read = new Set(Object.values(columns).map(({ index }) => index));
    const unread = row.cells.filter((cell, index) => cell !== '' && !read.has(index)).map(String);
    return { columns, unread, position, height: unitsBelow.every(Boolean) ? 2 : 1 };
  }
  return undefined;
}

/** As in "Medidas en cm" or "Units: inches", but not "Oak 18 mm". */
function unitInTitle(rows: readonly Row[]): Unit | undefined {
  const title = folded(rows.map(({ cells }) => cells.join(' ')).join(' '));
  const words = title.matchAll(/(?:\b(?:in|en|units?|unidad(?:es)?)[\s:=]+|\()(?=([a-z]{2,})\b)/g);
  return [...words].map(([, word]) => (word === 'in' ? undefined : unitNamed(word))).find(Boolean);
}

function columnsOf(cells: Cell[], below: Cell[]): Header['columns'] {
  const free = cells
    .map((cell, index) => headingOf(String(cell), index))
    .filter(({ words }) => !OTHER_THINGS.test(words));
  const columns: Header['columns'] = {};
  const fields = Object.keys(HEADINGS) as Field[];
  // "Units" may count the parts or name their unit; the row below tells which.
  const suits = (field: Field, index: number): boolean =>
    field !== 'quantity' || unitNamed(below[index] ?? '') === undefined;
  const claim = (field: Field, fits: (words: string, heading: string) => boolean): void => {
    for (const heading of columns[field] ? [] : HEADINGS[field].split(', ')) {
      const found = free.findIndex(({ words, index }) => fits(words, heading) && suits(field, index));
      if (found < 0) continue;
      columns[field] = free.splice(found, 1)[0];
      return;
    }
  };
  for (const field of fields) claim(field, (words, heading) => words === heading);
  // Then headings of several words, in an order that gives "part length" to the length and "material name" its due.
  for (const field of [
    'grain',
    'turning',
    'cost',
    'material',
    'length',
    'width',
    'height',
    'quantity',
    'name',
  ] as const) {
    claim(field, (words, heading) => heading.length > 2 && words.length < 40 && ` ${words} `.includes(` ${heading} `));
  }
  // Beside both a length and a width, a height is the thickness.
  const { height, ...others } = columns;
  return height && !(others.length && others.width)
    ? { ...others, [others.length ? 'width' : 'length']: height }
    : others;
}

function headingOf(heading: string, index: number): Column & { words: string } {
  const words = folded(heading.replace(/([a-z])([A-Z])/g, '$1 $2')).match(/[\p{L}\p{N}]+|["″]/gu) ?? [];
  const unit = words.slice(1).map(unitNamed).findLast(Boolean);
  const named = words.filter((word, i) => i === 0 || (unitNamed(word) === undefined && word !== 'en'));
  return { index, unit, words: named.join(' ') };
}

/** For rows pasted without a header: two or three numbers side by side, and a name before or after them. */
export function guessHeader(rows: readonly Row[]): Header | undefined {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== '') + 1), 0);
  if (width > 4) return undefined;
  const kinds = Array.from({ length: width }, (_, index) =>
    rows.every(({ cells }) => /^\d[\d\s.,/]*(mm|cm|in|")?$/.test(String(cells[index]))) ? 'n' : 't',
  ).join('');
  if (!/^(t?nnn?|nnn?t)$/.test(kinds)) return undefined;
  const [first, name] = [kinds.indexOf('n'), kinds.indexOf('t')];
  const column = (index: number): Column => ({ index });
  const columns: Header['columns'] = { length: column(first), width: column(first + 1) };
  if (kinds.includes('nnn')) columns.quantity = column(first + 2);
  if (name >= 0) columns.name = column(name);
  return { columns, unread: [], position: -1, height: 1 };
}
