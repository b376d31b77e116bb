import type { Arrangement } from '../grid/arrangement.ts';
import type { Random } from '../random.ts';
import type { Separator } from './separator.ts';
import { TUNING } from './tuning.ts';

/** To leave a dead end: swaps a large part near the slot `trouble` with a part of another kind near that. */
export function swapLargeParts(separator: Separator, trouble: number, random: Random): void {
  const { arrangement } = separator;
  const { shapes, firstPart, count } = arrangement;
  const slots = Array.from({ length: count - firstPart }, (_, k) => firstPart + k);
  slots.sort((a, b) => shapes[b].kind.hullArea - shapes[a].kind.hullArea);
  const large = slots.slice(0, Math.ceil(slots.length * TUNING.largeShare));
  const near = (centre: number, among: number[], draws: number): number => {
    const distance = (slot: number): number => Math.hypot(...offsetBetween(arrangement, centre, slot));
    const drawn = Array.from({ length: draws }, () => random.pick(among));
    return drawn.reduce((nearest, slot) => (distance(slot) < distance(nearest) ? slot : nearest));
  };

  const slot = near(trouble, large, TUNING.swapDraws);
  const unlike = (some: number[]): number[] => some.filter((other) => shapes[other].kind !== shapes[slot].kind);
  const partners = [unlike(large), unlike(slots)].find(({ length }) => length > 0) ?? slots;
  const other = near(slot, partners, TUNING.partnerDraws);
  const [dx, dy] = offsetBetween(arrangement, slot, other);
  separator.putWithin(slot, arrangement.xOf(slot) + dx, arrangement.yOf(slot) + dy);
  separator.putWithin(other, arrangement.xOf(other) - dx, arrangement.yOf(other) - dy);
}

/** From one part's centre to another's, in whole steps. */
function offsetBetween(arrangement: Arrangement, from: number, to: number): [number, number] {
  const [start, end] = [arrangement.shapes[from].centre, arrangement.shapes[to].centre];
  return [
    Math.round(arrangement.xOf(to) + end[0] - arrangement.xOf(from) - start[0]),
    Math.round(arrangement.yOf(to) + end[1] - arrangement.yOf(from) - start[1]),
  ];
}
