import { strToU8, zipSync } from 'fflate';
import { rectangle } from '../support/jobs.ts';

// Builders of small files. A DXF entity is a flat list of codes and values.

export const line = ([x1, y1], [x2, y2], ...more) => [0, 'LINE', ...more, 10, x1, 20, y1, 11, x2, 21, y2];
export const circle = (x, y, radius, ...more) => [0, 'CIRCLE', ...more, 10, x, 20, y, 40, radius];
export const arc = (x, y, radius, from, to, ...more) => [0, 'ARC', ...more, 10, x, 20, y, 40, radius, 50, from, 51, to];
export const point = (x, y, ...more) => [0, 'POINT', 10, x, 20, y, ...more];
export const text = (value, ...more) => [0, 'TEXT', 1, value, ...more];
export const insert = (name, x, y, ...more) => [0, 'INSERT', 2, name, 10, x, 20, y, ...more];
export const block = (name, entities, [x, y] = [0, 0]) => [0, 'BLOCK', 2, name, 10, x, 20, y, entities, 0, 'ENDBLK'];
export const layer = (name, ...more) => [0, 'LAYER', 2, name, ...more];
export const lines = (ring, ...more) => ring.map((from, i) => line(from, ring[(i + 1) % ring.length], ...more));

const vertex = ([x, y, bulge = 0]) => [10, x, 20, y, 42, bulge];
export const polyline = (points, ...more) => [0, 'LWPOLYLINE', ...more, 90, points.length, points.map(vertex)];
export const closed = (points, ...more) => polyline(points, 70, 1, ...more);
export const box = (length, width, x = 0, y = 0, ...more) => closed(rectangle(length, width, x, y), ...more);

export function oldPolyline(points, ...more) {
  return [0, 'POLYLINE', 66, 1, ...more, points.map((at) => [0, 'VERTEX', vertex(at)]), 0, 'SEQEND'];
}

export function dxf(entities, { units = 4, blocks = [], layers = [], header = [] } = {}) {
  const section = (name, content) => [0, 'SECTION', 2, name, content, 0, 'ENDSEC'];
  const groups = [
    section('HEADER', [header, units ? [9, '$INSUNITS', 70, units] : []]),
    section('TABLES', [0, 'TABLE', 2, 'LAYER', layers, 0, 'ENDTAB']),
    section('BLOCKS', blocks),
    section('ENTITIES', entities),
  ];
  return `${[groups, 0, 'EOF'].flat(Infinity).join('\n')}\n`;
}

/** A garment file. Each piece is `[name, size, entities, fields]`. */
export function garment(pieces, { sample = 'M', units = 'METRIC' } = {}) {
  const fieldsOf = (fields) => Object.entries(fields).map(([key, value]) => text(`${key}: ${value}`, 8, 1));
  const blocks = pieces.map(([name, size, entities, fields]) =>
    block(`${name}_${size}`, [fieldsOf({ 'Piece Name': name, SIZE: size, ...fields }), entities]),
  );
  const inserts = pieces.map(([name, size]) => insert(`${name}_${size}`, 0, 0, 8, 1));
  return dxf([fieldsOf({ 'Style Name': 'Smock', 'Sample Size': sample, Units: units }), inserts], { blocks, units: 0 });
}

export const svg = (content, root = 'width="200mm" height="100mm" viewBox="0 0 200 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" ${root}>${content}</svg>`;

/** An XLSX workbook from `{ sheetName: rows }`, with shared strings and without its empty cells. */
export function workbook(sheets, level = 6) {
  const strings = [];
  const cellOf = (value, column, row) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (typeof value === 'number') return `<c ${place}><v>${value}</v></c>`;
    return value ? `<c ${place} t="s"><v>${strings.push(value) - 1}</v></c>` : '';
  };
  const rowOf = (cells, row) => `<row r="${row + 1}">${cells.map((cell, i) => cellOf(cell, i, row)).join('')}</row>`;
  const names = Object.keys(sheets);
  const list = (item) => names.map(item).join('');
  const files = Object.fromEntries(
    names.map((name, i) => [
      `xl/worksheets/s${i}.xml`,
      `<worksheet><sheetData>${sheets[name].map(rowOf).join('')}</sheetData></worksheet>`,
    ]),
  );
  files['xl/sharedStrings.xml'] = `<sst>${strings.map((value) => `<si><t>${value}</t></si>`).join('')}</sst>`;
  files['xl/workbook.xml'] =
    `<workbook xmlns:r="r"><sheets>${list((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}</sheets></workbook>`;
  files['xl/_rels/workbook.xml.rels'] =
    `<Relationships>${list((_, i) => `<Relationship Id="r${i}" Target="worksheets/s${i}.xml"/>`)}</Relationships>`;
  const bytes = Object.entries(files).map(([path, content]) => [path, strToU8(content)]);
  return zipSync(Object.fromEntries(bytes), { level, mtime: '2020-01-01' });
}
