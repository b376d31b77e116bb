import type { Message } from '../model/message.ts';
import type { ImportOptions } from './options.ts';
import { emptyReport, type FileReport, type Note } from './report.ts';
import { decodeText, decodeUnicode } from './text.ts';
import { MILLIMETRES, UNIT_NAMES, unitOfSize, type Unit } from './units.ts';

const MOST_NOTES = 60;
const MORE_NOTES: Note = {
  kind: 'warning',
  text: { en: 'there are more remarks than can be shown', es: 'hay más observaciones de las que se pueden mostrar' },
};

/** The reading of one file: what the operator asked for, and the report that grows along the way. */
export class Reading {
  readonly options: ImportOptions;
  readonly report: FileReport;
  /** The file's name without its folder and extension, which names the job and its parts. */
  readonly title: string;
  private readonly said = new Set<string>();

  constructor(name: string, options: ImportOptions) {
    this.options = options;
    this.report = emptyReport(name);
    this.title = name.replace(/^.*[\\/]/s, '').replace(/\.\w*$/, '') || 'part';
  }

  /** Says each thing once. */
  note(kind: Note['kind'], text: Message, option?: Note['option']): void {
    if (this.said.has(text.en) || this.said.size > MOST_NOTES) return;
    this.said.add(text.en);
    this.report.notes.push(this.said.size > MOST_NOTES ? MORE_NOTES : { kind, text, option });
  }

  /** The text of a file whose format names no encoding. */
  decode(bytes: Uint8Array): string {
    const text = decodeUnicode(bytes);
    if (text !== undefined) return text;
    this.note('assumed', {
      en: 'the text is not Unicode, so it was read as Windows-1252; if names look wrong, save the file as UTF-8',
      es: 'el texto no es Unicode, así que se leyó como Windows-1252; si los nombres salen mal, guárdelo como UTF-8',
    });
    return decodeText(bytes);
  }

  /** Settles the millimetres in one unit of the file, given what it declares (if anything) and the format's habit. */
  chooseUnits(declared: number | undefined, usual: Unit = 'mm'): number {
    const { units, forceUnits } = this.options;
    if (declared !== undefined && !forceUnits) {
      this.report.units = { unit: unitOfSize(declared), millimetres: declared, source: 'declared' };
      if (units && units !== this.report.units.unit) {
        this.note(
          'warning',
          {
            en: `the file names its own units, so they were used and not ${UNIT_NAMES[units].en}`,
            es: `el archivo indica sus unidades, así que se usaron esas y no ${UNIT_NAMES[units].es}`,
          },
          'forceUnits',
        );
      }
      return declared;
    }
    const chosen = forceUnits ?? units;
    const unit = chosen ?? usual;
    this.report.units = { unit, millimetres: MILLIMETRES[unit], source: chosen ? 'chosen' : 'assumed' };
    if (!chosen) {
      this.note(
        'warning',
        {
          en: `the file names no units, so ${UNIT_NAMES[unit].en} were assumed; check the size`,
          es: `el archivo no indica unidades, así que se supusieron ${UNIT_NAMES[unit].es}; compruebe el tamaño`,
        },
        'units',
      );
    }
    return MILLIMETRES[unit];
  }
}
