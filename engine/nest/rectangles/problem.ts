import { regionArea } from '../../geometry/ring.ts';
import type { Job, Part, Stock } from '../../model/job.ts';
import { piecesAtHand } from '../../model/stock.ts';
import { Prices } from '../prices.ts';
import { areaOf, fitsIn, type Box, type Size } from './box.ts';
import { divisionsOf, gradesOf, type Field } from './fields.ts';
import { turnAt, turnsOf, type Turn } from './turns.ts';
import { extentOf } from './usable.ts';

/** One copy to cut, with its pose for each turn of its kind. */
export interface Copy {
  readonly part: string;
  readonly turns: readonly Turn[];
}

/** Copies that are interchangeable in a layout. */
export interface Kind {
  readonly turns: readonly Size[];
  readonly copies: Copy[];
  /** Of the part itself. */
  readonly area: number;
  /** Of its smallest box. */
  readonly footprint: number;
  /** 0 for the job's highest priority, 1 for the next, and so on. */
  readonly tier: number;
  readonly minQuality: number;
}

/** One way to divide a piece of stock. The `x` and `y` of its fields stay in millimetres. */
export interface Source {
  readonly stock: Stock;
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
  const pieces = job.stock.filter((stock) => piecesAtHand(stock) > 0).map((stock) => survey(job, stock));
  const shortestSide = pieces.reduce((side, { whole }) => Math.min(side, whole.length, whole.width), 1e9);
  const scale = 10 ** Math.ceil(Math.log10(STEPS_ACROSS / shortestSide));
  // Parts round down and rooms round up, so what fits in exact arithmetic fits here.
  const boxSteps = (size: number): number => Math.max(1, Math.floor((size + job.gap) * scale + 0.01));
  const roomSteps = (size: number): number => Math.ceil((size + job.gap) * scale - 0.01);
  const holds = (room: Size, quality: number, part: Part, { length, width }: Size): boolean =>
    quality >= (part.minQuality ?? Infinity) &&
    boxSteps(length) <= roomSteps(room.length) &&
    boxSteps(width) <= roomSteps(room.width);
  const grades = pieces.flatMap((piece) => piece.grades);
  const lots = parts.flatMap((part) =>
    lotsOf(part, (size) => grades.some(({ quality, boxes }) => boxes.some((box) => holds(box, quality, part, size)))),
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
  const sources = pieces.flatMap(({ stock, whole, grades }) =>
    divisionsOf(job, whole, grades, takers).map((all) => ({ stock, fields: all.map(fieldInUnits), start: whole.x })),
  );
  const copies = lots.reduce((sum, { count }) => sum + count, 0);
  return { job, prices: new Prices(job), unit: steps / scale, kinds, copies, sources, least: leastOf(kinds) };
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

function survey(job: Job, stock: Stock): { stock: Stock; whole: Box; grades: ReturnType<typeof gradesOf> } {
  const rollLength = stock.kind === 'roll' ? ampleLength(job, stock) : 0;
  return { stock, whole: extentOf(stock, rollLength), grades: gradesOf(job, stock, rollLength) };
}

/** Enough roll for every copy in a row, beyond the last flaw. */
function ampleLength({ parts, gap, margin }: Job, roll: Stock): number {
  const flawsEnd = roll.zones.flatMap((zone) => zone.outline).reduce((end, [x]) => Math.max(end, x), 0);
  return parts.reduce(
    (sum, { outline, quantity }) => {
      const { length, width } = turnAt(outline, 0, false);
      return sum + quantity * (length + width + gap);
    },
    flawsEnd + 2 * margin + extentOf(roll, 1).width,
  );
}

/** Copies of a part that share their turns: all of them, or one hand of its pairs. */
interface Lot {
  part: Part;
  count: number;
  turns: Turn[];
}

function lotsOf(part: Part, fit: (size: Size) => boolean): Lot[] {
  const lot = (count: number, ...hands: boolean[]): Lot => ({ part, count, turns: turnsOf(part, hands, fit) });
  const { quantity, mirror } = part;
  const lots = {
    never: () => [lot(quantity, false)],
    allowed: () => [lot(quantity, false, true)],
    pairs: () => [lot(Math.ceil(quantity / 2), false), lot(Math.floor(quantity / 2), true)],
  }[mirror]();
  return lots.filter(({ count, turns }) => count > 0 && turns.length > 0);
}

function kindsOf(lots: Lot[], unit: number, inUnits: (turn: Turn) => Size): Kind[] {
  const priorities = [...new Set(lots.map(({ part }) => part.priority))].sort((a, b) => b - a);
  const described = lots.map((lot) => {
    const turns = lot.turns.toSorted((a, b) => a.length - b.length);
    const sizes = turns.map(inUnits);
    const traits = {
      turns: sizes,
      area: Number((regionArea(lot.part) / unit ** 2).toPrecision(12)),
      footprint: Math.min(...sizes.map(areaOf)),
      tier: priorities.indexOf(lot.part.priority),
      minQuality: lot.part.minQuality ?? Infinity,
    };
    return { traits, lot: { ...lot, turns } };
  });
  return [...Map.groupBy(described, ({ traits }) => JSON.stringify(traits)).values()]
    .map((same) => ({ ...same[0].traits, copies: copiesOf(same.map(({ lot }) => lot)) }))
    .sort((a, b) => a.tier - b.tier || b.footprint - a.footprint);
}

/** The two hands of a part take turns, so that a shortage leaves whole pairs. */
function copiesOf(lots: Lot[]): Copy[] {
  return [...Map.groupBy(lots, ({ part }) => part.id)].flatMap(([part, hands]) =>
    Array.from({ length: hands[0].count }).flatMap((_, index) =>
      hands.filter(({ count }) => index < count).map(({ turns }) => ({ part, turns })),
    ),
  );
}

export function leastOf(kinds: readonly Pick<Kind, 'turns'>[]): Size {
  const least = { length: Infinity, width: Infinity };
  for (const { length, width } of kinds.flatMap((kind) => kind.turns)) {
    least.length = Math.min(least.length, length);
    least.width = Math.min(least.width, width);
  }
  return least;
}
