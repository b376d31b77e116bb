import type { Rotations } from '../../model/job.ts';
import type { Message, UserError } from '../../model/message.ts';
import { MAX_COORDINATE, toNanometre } from '../../model/numbers.ts';
import type { Reading } from '../reading.ts';
import { errorAtLine, folded, quoted } from '../text.ts';
import { MILLIMETRES, type Unit } from '../units.ts';
import { unitNamed, type Field, type Header } from './columns.ts';
import { NumberStyle } from './numbers.ts';
import type { Cell, Row } from './table.ts';

/** One row of a cut list, in millimetres. */
export interface Panel {
  name: string;
  length: number;
  width: number;
  quantity: number;
  rotations?: Rotations;
  material?: string;
  cost?: number;
}

const YES = /^(y|yes|s|si|x|1|true|verdadero|✓|✔)$/;
const NO = /^(|n|no|0|-|–|false|falso|none|any|free|n\/?a|libre|ninguna|sin|sin veta|no grain|indiferente)$/;
const ALONG = /^(l|h|horizontal)$|length|long|larg/;
const ACROSS = /^(w|a|v|vertical)$|width|cross|anch|transvers|trave/;

/** Of the two readings of `1.250`, the one in thousands is taken where it is no longer than this many millimetres. */
const LONGEST_LIKELY = 20_000;

const FIELD_NAMES = {
  length: { en: 'the length', es: 'el largo' },
  width: { en: 'the width', es: 'el ancho' },
  quantity: { en: 'the quantity', es: 'la cantidad' },
  grain: { en: 'the grain', es: 'la veta' },
  turning: { en: 'the rotation', es: 'el giro' },
};

export class RowReader {
  private readonly columns: Header['columns'];
  private readonly style: NumberStyle;
  private readonly reading: Reading;
  /** Millimetres in a number that neither its cell, its row nor its column gives a unit. */
  private readonly usualScale: number;

  constructor({ columns }: Header, rows: readonly Row[], reading: Reading) {
    this.columns = columns;
    this.reading = reading;
    const sides = rows.flatMap((row) => this.sidesOf(row));
    this.style = new NumberStyle([
      ...sides,
      ...rows.flatMap((row) => [this.cell(row, 'quantity'), this.cell(row, 'cost')]),
    ]);
    const inHeading = columns.length?.unit ?? columns.width?.unit ?? columns.size?.unit;
    const inCells = rows.map((row) => unitNamed(this.cell(row, 'unit')) ?? this.unitInSides(row));
    const declared = inHeading ?? (inCells.every(Boolean) ? inCells[0] : undefined);
    this.usualScale = reading.chooseUnits(declared && MILLIMETRES[declared]);
  }

  cell({ cells }: Row, field: Field): Cell {
    return cells[this.columns[field]?.index ?? -1] ?? '';
  }

  sidesOf(row: Row): Cell[] {
    if (!this.columns.size) return [this.cell(row, 'length'), this.cell(row, 'width')];
    const [length, width = ''] = String(this.cell(row, 'size')).split(/[x×*]/i);
    return [length.trim(), width.trim()];
  }

  panelOf(row: Row): Panel {
    const [length, width] = this.sidesOf(row);
    return {
      name: String(this.cell(row, 'name')).replace(/\s+/g, ' '),
      length: this.side(row, 'length', length),
      width: this.side(row, 'width', width),
      quantity: this.quantity(row),
      rotations: this.rotations(row),
      material: String(this.cell(row, 'material')) || undefined,
      cost: this.cost(row),
    };
  }

  private unitInSides(row: Row): Unit | undefined {
    return this.sidesOf(row)
      .map((cell) => this.style.read(cell)?.unit)
      .findLast(Boolean);
  }

  private side(row: Row, field: 'length' | 'width', cell: Cell): number {
    const amount = this.style.read(cell);
    const rowUnit = this.cell(row, 'unit');
    if (!amount) throw this.fault(row, field, cell, { en: 'a number', es: 'un número' });
    const unit = amount.unit ?? unitNamed(rowUnit) ?? this.columns[field]?.unit ?? this.unitInSides(row);
    const scale = unit && !this.reading.options.forceUnits ? MILLIMETRES[unit] : this.usualScale;
    let { value } = amount;
    if (amount.asDecimal !== undefined) {
      if (value * scale > LONGEST_LIKELY) value = amount.asDecimal;
      else this.tellDoubt(row, cell, value);
    }
    const millimetres = toNanometre(value * scale);
    if (millimetres > 0 && millimetres <= MAX_COORDINATE) return millimetres;
    throw this.fault(row, field, cell, { en: 'a size above 0', es: 'una medida mayor que 0' });
  }

  private quantity(row: Row): number {
    const cell = this.cell(row, 'quantity');
    if (cell === '') {
      if (this.columns.quantity) {
        this.reading.note('warning', {
          en: `line ${row.line}: no quantity, so 1 was taken`,
          es: `línea ${row.line}: sin cantidad, así que se tomó 1`,
        });
      }
      return 1;
    }
    const amount = this.style.read(String(cell).replace(/^x ?| ?(x|pcs?|uds?|pzas?|off)\.?$/i, ''));
    if (amount?.asDecimal !== undefined) {
      throw this.fault(row, 'quantity', cell, {
        en: 'clear; write it without a point or comma',
        es: 'clara; escríbala sin punto ni coma',
      });
    }
    if (amount && !amount.unit && Number.isInteger(amount.value) && amount.value >= 0) return amount.value;
    throw this.fault(row, 'quantity', cell, { en: 'a whole number', es: 'un número entero' });
  }

  private rotations(row: Row): Rotations | undefined {
    const [grain, turning] = [this.cell(row, 'grain'), this.cell(row, 'turning')];
    const [grainWord, turningWord] = [folded(String(grain)), folded(String(turning))];
    if (!NO.test(grainWord)) {
      if (ACROSS.test(grainWord)) return [90, 270];
      if (YES.test(grainWord) || ALONG.test(grainWord)) return [0, 180];
      throw this.fault(row, 'grain', grain, { en: 'yes, no, length or width', es: 'sí, no, largo ni ancho' });
    }
    if (/^(|any|free|libre)$/.test(turningWord) || YES.test(turningWord)) return undefined;
    if (NO.test(turningWord)) return [0, 180];
    throw this.fault(row, 'turning', turning, { en: 'yes or no', es: 'sí ni no' });
  }

  /** A cost changes no part, so one that cannot be read does not stop the list. */
  private cost(row: Row): number | undefined {
    const cell = this.cell(row, 'cost');
    const amount = this.style.read(
      String(cell)
        .replace(/\p{Sc}|\b[A-Z]{3}\b/gu, '')
        .trim(),
    );
    if (typeof cell === 'number' && cell >= 0) return cell;
    if (amount?.asDecimal !== undefined) this.tellDoubt(row, cell, amount.value);
    if (amount && amount.value >= 0) return amount.value;
    if (cell !== '')
      this.reading.note('skipped', { en: 'costs that are not numbers', es: 'costes que no son números' });
    return undefined;
  }

  private tellDoubt({ line }: Row, cell: Cell, value: number): void {
    const written = quoted(String(cell));
    this.reading.note('warning', {
      en: `line ${line}: ${written} was read as ${value}, with a thousands mark and not a decimal one; check it`,
      es: `línea ${line}: ${written} se leyó como ${value}, con separador de miles y no decimal; compruébelo`,
    });
  }

  private fault({ line }: Row, field: keyof typeof FIELD_NAMES, cell: Cell, wanted: Message): UserError {
    const { en, es } = FIELD_NAMES[field];
    if (cell === '') return errorAtLine(line, { en: `${en} is missing`, es: `falta ${es}` });
    const written = quoted(String(cell));
    return errorAtLine(line, { en: `${en} ${written} is not ${wanted.en}`, es: `${es} ${written} no es ${wanted.es}` });
  }
}
