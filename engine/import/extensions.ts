import type { Format } from './report.ts';

export type Syntax = Exclude<Format, 'job' | 'jagua' | 'garment'> | 'json';

export const BY_EXTENSION = new Map<string, Syntax>([
  ['retazo', 'json'],
  ['json', 'json'],
  ['dxf', 'dxf'],
  ['aam', 'dxf'],
  ['svg', 'svg'],
  ['svgz', 'svg'],
  ['plt', 'hpgl'],
  ['hpgl', 'hpgl'],
  ['hpg', 'hpgl'],
  ['hp', 'hpgl'],
  ['hgl', 'hpgl'],
  ['csv', 'cut-list'],
  ['tsv', 'cut-list'],
  ['xlsx', 'cut-list'],
  ['txt', 'cut-list'],
]);

/** For a file dialog, without dots. */
export const IMPORT_EXTENSIONS: readonly string[] = [...BY_EXTENSION.keys()];
