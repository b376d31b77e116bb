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
const isCommonCode = (code: number): boolean => code === 8 || code === 60 || code === 67;

/** The header, layers, blocks and entities of a DXF file, as the text of one ENTITIES section. */
export function normalise(bytes: Uint8Array, reading: Reading): string {
  const normaliser = new Normaliser(reading);
  scanGroups(bytes, (code, value, line) => normaliser.take(code, value, line));
  return normaliser.finish();
}

class Normaliser {
  private readonly reading: Reading;
  private readonly lines = ['0\nSECTION\n2\nENTITIES'];
  private readonly sectionsSeen = new Set<string>();
  private section?: string;
  private awaitsSectionName = false;
  private hasEnded = false;
  /** Which groups of the current record are passed on. */
  private keeps: 'all' | 'common' | 'none' = 'none';

  constructor(reading: Reading) {
    this.reading = reading;
  }

  take(code: number, value: string, line: number): boolean {
    if (code === 0) this.startRecord(value.toUpperCase());
    else if (this.awaitsSectionName && code === 2) this.startSection(value.toUpperCase());
    else if (this.section === 'HEADER' && code === 9) this.startHeaderVariable(value);
    // An embedded object repeats the codes of its entity with other meanings.
    else if (code === 101) this.keeps = 'none';
    else if (this.keeps === 'all' || (this.keeps === 'common' && isCommonCode(code))) {
      if (TEXT_CODES.has(code)) this.lines.push(`${code}\n${value.replaceAll('\r', ' ')}`);
      else if (isNumberCode(code)) this.lines.push(`${code}\n${this.number(value, line)}`);
    }
    return !this.hasEnded;
  }

  finish(): string {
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
    this.lines.push('0\nENDSEC\n0\nEOF');
    return this.lines.join('\n');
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
    if (value !== '' && Number.isFinite(Number(value)) && !value.includes('x')) return value;
    if (!/^[+-]?\d*,\d+(e[+-]?\d\d?)?$/i.test(value)) throw errorAtLine(line, notANumber(value));
    this.reading.note('repaired', {
      en: 'decimal commas were read as points',
      es: 'las comas decimales se leyeron como puntos',
    });
    return value.replace(',', '.');
  }
}
