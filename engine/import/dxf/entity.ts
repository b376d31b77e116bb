import type { Point } from '../../model/shape.ts';

export type GroupValue = string | number | boolean;

/** One record of a DXF file with its groups in order, so that none is lost and their order need not be usual. */
export class Entity {
  readonly type: string;
  /** Code, value, code, value, … */
  readonly groups: GroupValue[];
  /** A POLYLINE's vertices, or an INSERT's attributes. */
  followers?: Entity[];

  constructor(type: string, groups: GroupValue[]) {
    this.type = type;
    this.groups = groups;
  }

  get layer(): string {
    return this.text(8) || '0';
  }

  number(code: number, usual = 0): number {
    const value = this.first(code);
    return typeof value === 'number' ? value : usual;
  }

  text(code: number): string {
    const value = String(this.first(code) ?? '');
    return value.includes('\\') ? unescaped(value) : value;
  }

  has(code: number): boolean {
    return this.first(code) !== undefined;
  }

  hasFlag(bit: number): boolean {
    return (this.number(70) & bit) !== 0;
  }

  /** `code` holds x, and y is ten further on. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  numbers(code: number): number[] {
    const found: number[] = [];
    for (let i = 0; i < this.groups.length; i += 2) if (this.groups[i] === code) found.push(Number(this.groups[i + 1]));
    return found;
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, i) => [x, ys[i] ?? 0]);
  }

  private first(code: number): GroupValue | undefined {
    for (let i = 0; i < this.groups.length; i += 2) if (this.groups[i] === code) return this.groups[i + 1];
    return undefined;
  }
}

function unescaped(text: string): string {
  return text.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
