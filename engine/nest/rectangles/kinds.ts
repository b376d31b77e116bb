import { regionArea } from '../../geometry/ring.ts';
import type { Part, Placement } from '../../model/job.ts';
import { areaOf, type Size } from './box.ts';
import { turnsOf, type Turn } from './turns.ts';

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

/** Copies of a part that share their turns: all of them, or one hand of its pairs. */
export interface Lot {
  part: Part;
  count: number;
  turns: Turn[];
}

/** The copies of a part that are not pinned, and can `fit` in some turn. */
export function lotsOf(part: Part, pinned: readonly Placement[], fit: (size: Size) => boolean): Lot[] {
  const lot = (count: number, ...hands: boolean[]): Lot => ({
    part,
    count: count - pinned.filter(({ mirrored }) => hands.includes(mirrored)).length,
    turns: turnsOf(part, hands, fit),
  });
  const { quantity, mirror } = part;
  const lots = {
    never: () => [lot(quantity, false)],
    allowed: () => [lot(quantity, false, true)],
    pairs: () => [lot(Math.ceil(quantity / 2), false), lot(Math.floor(quantity / 2), true)],
  }[mirror]();
  return lots.filter(({ count, turns }) => count > 0 && turns.length > 0);
}

export function kindsOf(lots: Lot[], unit: number, inUnits: (turn: Turn) => Size): Kind[] {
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
    Array.from({ length: Math.max(...hands.map(({ count }) => count)) }).flatMap((_, index) =>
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
