import { reachOf, type Box } from './box.ts';
import type { Problem, Source } from './problem.ts';

/** A box in a field, in the field's own units. */
export interface Piece extends Box {
  readonly kind: number;
  readonly turn: number;
}

/** One physical piece of stock. */
export interface Panel {
  /** Among the problem's sources. */
  readonly source: number;
  /** For each field of the source. */
  readonly pieces: readonly Piece[][];
}

/** A result, as plain data that workers can pass to each other. */
export type Plan = readonly Panel[];

export function countsIn({ kinds }: Problem, panels: Plan): number[] {
  const counts = kinds.map(() => 0);
  for (const { pieces } of panels) for (const inField of pieces) for (const { kind } of inField) counts[kind]++;
  return counts;
}

export function countsLeft(problem: Problem, plan: Plan): number[] {
  return countsIn(problem, plan).map((placed, kind) => problem.kinds[kind].copies.length - placed);
}

export function emptyPanel({ sources }: Problem, source: number): Panel {
  return { source, pieces: sources[source].fields.map(() => []) };
}

export const isBare = ({ pieces }: Panel): boolean => pieces.every((inField) => inField.length === 0);

/** The used length, in millimetres, of a panel whose boxes reach this far into one of its fields. */
export function lengthAt({ job, unit }: Problem, { fields, start }: Source, field: number, reach: number): number {
  return fields[field].x + reach * unit - job.gap + job.margin - start;
}

export function usedLength(problem: Problem, { source, pieces }: Panel): number {
  return pieces.reduce(
    (length, inField, field) =>
      inField.length > 0
        ? Math.max(length, lengthAt(problem, problem.sources[source], field, reachOf(inField)))
        : length,
    0,
  );
}

export function shifted(pieces: readonly Piece[], by: number): Piece[] {
  return pieces.map(({ x, y, length, width, kind, turn }) => ({ x: x + by, y, length, width, kind, turn }));
}
