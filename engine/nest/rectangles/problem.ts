import type { Job, Layout, Part, Placement, Stock } from '../../model/job.ts';
import { Prices } from '../prices.ts';
import { fitsIn, type Size } from './box.ts';
import { divisionsOf, type Field } from './fields.ts';
import { kindsOf, leastOf, lotsOf, type Kind } from './kinds.ts';
import { suppliesOf } from './supplies.ts';
import { boxesOf } from './turns.ts';

/** One way to divide a piece of stock. The `x` and `y` of its fields stay in millimetres. */
export interface Source {
  readonly stock: Stock;
  /** Already on it; the fields lie around them. */
  readonly pinned: readonly Placement[];
  readonly fields: readonly Field[];
  /** Where the stock starts along x, in millimetres. */
  readonly start: number;
}

/**
 * A job as boxes in fields. Sizes are whole numbers of `unit`, so that exact fits are exact, and each is one gap
 * larger than life, so that boxes may touch.
 */
export interface Problem {
  readonly job: Job;
  /** The pinned placements of each layout that has any. */
  readonly pins: readonly Layout[];
  readonly prices: Prices;
  /** In millimetres. */
  readonly unit: number;
  /** Highest priority first, then largest. Parts that fit no stock have none. */
  readonly kinds: readonly Kind[];
  /** Of all kinds together. */
  readonly copies: number;
  readonly sources: readonly Source[];
  /** The shortest length and the narrowest width of any box. */
  readonly least: Size;
}

/** Sizes are first rounded to this many steps, at least, across the stock: well within the verifier's tolerance. */
const STEPS_ACROSS = 8e6;

export function problemOf(job: Job): Problem {
  const parts = job.parts.filter((part) => part.quantity > 0);
  const supplies = suppliesOf(job);
  const pins = supplies
    .filter(({ pinned }) => pinned.length > 0)
    .map(({ stock, pinned }) => ({ stock: stock.id, placements: pinned }));
  const pinsOf = Map.groupBy(
    pins.flatMap(({ placements }) => placements),
    ({ part }) => part,
  );
  const shortestSide = supplies.reduce((side, { whole }) => Math.min(side, whole.length, whole.width), 1e9);
  const scale = 10 ** Math.ceil(Math.log10(STEPS_ACROSS / shortestSide));
  // Parts round down and rooms round up, so what fits in exact arithmetic fits here.
  const boxSteps = (size: number): number => Math.max(1, Math.floor((size + job.gap) * scale + 0.01));
  const roomSteps = (size: number): number => Math.ceil((size + job.gap) * scale - 0.01);
  const holds = (room: Size, quality: number, part: Part, { length, width }: Size): boolean =>
    quality >= (part.minQuality ?? Infinity) &&
    boxSteps(length) <= roomSteps(room.length) &&
    boxSteps(width) <= roomSteps(room.width);
  const grades = supplies.flatMap((supply) => supply.grades);
  const lots = parts.flatMap((part) =>
    lotsOf(part, pinsOf.get(part.id) ?? [], (size) =>
      grades.some(({ quality, boxes }) => boxes.some((box) => holds(box, quality, part, size))),
    ),
  );
  const sizes = lots.flatMap(({ turns }) => turns.flatMap(({ length, width }) => [length, width]));
  const steps = sizes.map(boxSteps).reduce(greatestDivisor, 0) || 1;
  const inUnits = ({ length, width }: Size, stepsOf: (size: number) => number): Size => ({
    length: Math.floor(stepsOf(length) / steps),
    width: Math.floor(stepsOf(width) / steps),
  });
  const fieldInUnits = (field: Field): Field => fieldOf(field, inUnits(field, roomSteps));
  const kinds = kindsOf(lots, steps / scale, (turn) => inUnits(turn, boxSteps));
  const takers = (field: Field): number[] => {
    const room = fieldInUnits(field);
    return [...kinds.keys()].filter((kind) => canHold(room, kinds[kind]));
  };
  const sources = supplies.flatMap(({ stock, pinned, whole, grades }) =>
    divisionsOf(job, { whole, grades, pins: boxesOf(job, pinned) }, takers).map((fields) => ({
      stock,
      pinned,
      fields: fields.map(fieldInUnits),
      start: whole.x,
    })),
  );
  const prices = new Prices({ ...job, stock: supplies.map(({ stock }) => stock) });
  const copies = lots.reduce((sum, { count }) => sum + count, 0);
  return { job, pins, prices, unit: steps / scale, kinds, copies, sources, least: leastOf(kinds) };
}

export function canHold(field: Field, kind: Kind): boolean {
  return field.quality >= kind.minQuality && kind.turns.some((turn) => fitsIn(turn, field));
}

/** A field with another size. */
export function fieldOf({ x, y, quality, stages }: Field, { length, width }: Size): Field {
  return { x, y, length, width, quality, stages };
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}
