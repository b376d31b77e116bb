import type { Unit } from '../units.ts';
import { unitNamed } from './columns.ts';
import type { Cell } from './table.ts';

export interface Amount {
  value: number;
  /** Written after the number. */
  unit?: Unit;
  /** The other reading, where `1.250` may be 1250 or 1.25 and nothing in the list tells which; `value` is 1250. */
  asDecimal?: number;
}

type Mark = '.' | ',';

const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads numbers as one list spells them. */
export class NumberStyle {
  private readonly decimalMarks = new Set<Mark>();

  /** Learns the decimal mark from the cells that leave no doubt. */
  constructor(cells: readonly Cell[]) {
    for (const cell of cells) {
      const digits = typeof cell === 'string' ? (/\d[\d.,]*/.exec(cell)?.[0] ?? '') : '';
      const mark = EITHER_WAY.test(digits) ? undefined : decimalMarkOf(digits);
      if (mark) this.decimalMarks.add(mark);
    }
  }

  /** Takes `1.234,5`, `1,234.5`, `1 234`, `23 1/2"` and `60 cm`; undefined for anything else. */
  read(cell: Cell): Amount | undefined {
    if (typeof cell === 'number') return { value: cell };
    const text = cell
      .replace(/(?<=\d)(?=[¼½¾⅛⅜⅝⅞])/, ' ')
      .normalize('NFKC')
      .replace('⁄', '/')
      .replace(/^\+/, '');
    if (/^\d+([.,]\d+)?e[+-]?\d+$/i.test(text)) return { value: Number(text.replace(',', '.')) };
    const [, number, suffix] = /^((?:[\d.,/\s-]|['’](?=\d{3}))*)(.*)$/s.exec(text) ?? [];
    const unit = unitNamed(suffix.replace('′′', '"'));
    if (suffix !== '' && !unit) return undefined;
    const amount = fractionOf(number.trim()) ?? this.decimalOf(number.trim());
    return amount && { ...amount, unit };
  }

  private decimalOf(spaced: string): Amount | undefined {
    const text = /^\d{1,3}([\s'’]\d{3})+([.,]\d+)?$/.test(spaced) ? spaced.replace(/[\s'’]/g, '') : spaced;
    if (EITHER_WAY.test(text)) {
      const [whole, decimal] = [Number(text.replace(/[.,]/, '')), Number(text.replace(',', '.'))];
      if (this.decimalMarks.size !== 1) return { value: whole, asDecimal: decimal };
      return { value: this.decimalMarks.has(text.includes('.') ? '.' : ',') ? decimal : whole };
    }
    const plain = decimalMarkOf(text) === ',' ? text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : text;
    const isWellFormed = /^-?(\d+|\d{1,3}(,\d{3})+)(\.\d*)?$|^\.\d+$/.test(plain);
    return isWellFormed ? { value: Number(plain.replaceAll(',', '')) } : undefined;
  }
}

/** The last mark, unless it repeats, which only a thousands mark does. */
function decimalMarkOf(digits: string): Mark | undefined {
  const last = /[.,](?=\d*$)/.exec(digits)?.[0];
  if (last === undefined) return undefined;
  const isRepeated = digits.indexOf(last) < digits.lastIndexOf(last);
  return (last === '.') === isRepeated ? ',' : '.';
}

function fractionOf(text: string): Amount | undefined {
  const [, whole = '0', over, under] = /^(?:(\d+)[\s-]+)?(\d+)\/(\d+)$/.exec(text) ?? [];
  return Number(over) < Number(under) ? { value: Number(whole) + Number(over) / Number(under) } : undefined;
}
