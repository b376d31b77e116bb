import { UserError } from '../../model/message.ts';
import type { Reading } from '../reading.ts';
import { errorAtLine, notANumber } from '../text.ts';
import { CUT_SHORT, scanGroups } from './groups.ts';

// dxf-parser loops for ever on a missing end mark, throws on some good files and reads `1,5` as 1. So it is given
// only what Retazo uses, in a form that is always whole: every record as an entity, and numbers that are numbers.

/** Stands for an entity of any type that has no handler; its own type follows under `TYPE_CODE`. */
export const OTHER = 'OTHER';
export const TYPE_CODE = 9;

export const HANDLED_TYPES = new Set(
  `HEADER LAYER BLOCK ENDBLOCK LINE ARC CIRCLE ELLIPSE LWPOLYLINE POLYLINE VERTEX SPLINE INSERT POINT TEXT MTEXT ATTRIB
`.split(/\s+/),
);

const SECTIONS_READ = new Set(['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES']);
const TEXT_CODES = new Set([1, 2, 3, 8]);
const isNumberCode = (code: number): boolean =>
  (code >= 10 && code <= 79) || code === 210 || code === 220 || code === 230;
/** A flat drawing has one for every point, and none is missed. */
const isZeroHeight = (code: number, value: string): boolean =>
  code >= 30 && code <= 37 && (value === '0.0' || value === '0');
const CODE_TEXTS = Array.from({ length: 231 }, (_, code) => String(code));
const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const isCommonCode = (code: number): boolean => code === 8 || code === 60 || code === 67;

/** Text in small batches is freed while it is young, which spares a large file much time and memory. */
const LINES_IN_BATCH = 8000;

/** Passes on the header, layers, blocks and entities of a DXF file, in batches that are each a whole DXF text. */
export function normalise(bytes: Uint8Array, reading: Reading, parse: (batch: string) => void): void {
  const normaliser = new Normaliser(reading, parse);
  scanGroups(bytes, (code, value, line) => normaliser.take(code, value, line));
  normaliser.finish();
}

class Normaliser {
  private readonly reading: Reading;
  private readonly parse: (batch: string) => void;
  private lines: string[] = [];
  private readonly sectionsSeen = new Set<string>();
  private section?: string;
  private awaitsSectionName = false;
  private hasEnded = false;
  /** Which groups of the current record are passed on. */
  private keeps: 'all' | 'common' | 'none' = 'none';

  constructor(reading: Reading, parse: (batch: string) => void) {
    this.reading = reading;
    this.parse = parse;
  }

  take(code: number, value: string, line: number): boolean {
    if (code === 0) this.startRecord(value.toUpperCase());
    else if (this.awaitsSectionName && code === 2) this.startSection(value.toUpperCase());
    else if (this.section === 'HEADER' && code === 9) this.startHeaderVariable(value);
    // An embedded object repeats the codes of its entity with other meanings.
    else if (code === 101) this.keeps = 'none';
    else if (this.keeps === 'all' || (this.keeps === 'common' && isCommonCode(code))) {
      if (TEXT_CODES.has(code)) this.lines.push(CODE_TEXTS[code], value.replaceAll('\r', ' '));
      else if (isNumberCode(code) && !isZeroHeight(code, value))
        this.lines.push(CODE_TEXTS[code], this.number(value, line));
    }
    return !this.hasEnded;
  }

  finish(): void {
    if (this.sectionsSeen.size === 0 && !this.awaitsSectionName) {
      throw new UserError({
        en: 'this is not a DXF file: it has no sections',
        es: 'no es un archivo DXF: no tiene secciones',
      });
    }
    if (!this.hasEnded) {
      if (!this.sectionsSeen.has('ENTITIES') || SECTIONS_READ.has(this.section ?? '')) throw new UserError(CUT_SHORT);
      this.reading.note('warning', {
        en: 'the file has no end mark and may be cut short (truncated), but its drawing section is whole',
        es: 'el archivo no tiene marca de fin y puede estar truncado, pero la sección del dibujo está entera',
      });
    }
    this.flush();
  }

  private flush(): void {
    if (this.lines.length > 0) this.parse(`0\nSECTION\n2\nENTITIES\n${this.lines.join('\n')}\n0\nENDSEC\n0\nEOF`);
    this.lines = [];
  }

  private startSection(name: string): void {
    this.awaitsSectionName = false;
    this.section = name;
    this.sectionsSeen.add(name);
    if (name === 'ENTITIES') this.lines.push('0\nENDBLOCK');
  }

  private startHeaderVariable(name: string): void {
    this.keeps = name === '$INSUNITS' ? 'all' : 'none';
    if (this.keeps === 'all') this.lines.push(`0\nHEADER\n2\n${name}`);
  }

  private startRecord(type: string): void {
    if (this.lines.length >= LINES_IN_BATCH) this.flush();
    this.keeps = 'none';
    this.awaitsSectionName = type === 'SECTION';
    if (type === 'EOF') this.hasEnded = true;
    else if (type === 'SECTION' || type === 'ENDSEC') this.section = undefined;
    else if (this.section === 'TABLES' ? type === 'LAYER' : this.section === 'BLOCKS' || this.section === 'ENTITIES') {
      if (type === 'SEQEND') return;
      const name = type === 'ENDBLK' ? 'ENDBLOCK' : type;
      this.keeps = HANDLED_TYPES.has(name) ? 'all' : 'common';
      this.lines.push(this.keeps === 'all' ? `0\n${name}` : `0\n${OTHER}\n${TYPE_CODE}\n${type.replaceAll('\r', ' ')}`);
    }
  }

  private number(value: string, line: number): string {
    if (PLAIN_NUMBER.test(value)) return value;
    if (!/^[+-]?\d*,\d+(e[+-]?\d\d?)?$/i.test(value)) throw errorAtLine(line, notANumber(value));
    this.reading.note('repaired', {
      en: 'decimal commas were read as points',
      es: 'las comas decimales se leyeron como puntos',
    });
    return value.replace(',', '.');
  }
}
