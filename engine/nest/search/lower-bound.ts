import { sumOf } from '../../model/numbers.ts';
import type { Layout } from '../../model/job.ts';
import { slackOf, turnedSize } from '../problem/orientations.ts';
import type { Problem } from '../problem/problem.ts';

/** Within this share of the bound, nothing is left to gain. */
const CLOSE_ENOUGH = 1e-7;

/**
 * Tells whether layouts are provably the best, from the area of the parts and the length of the longest. It knows
 * only jobs on one kind of plain stock; for any other it answers no.
 */
export function optimalityTest({
  job,
  kinds,
  supplies,
  pinnedSites,
  rooms,
}: Problem): (layouts: readonly Layout[], lastLength: number) => boolean {
  if (kinds.length === 0) return () => true;
  if (supplies.length !== 1 || pinnedSites.length > 0 || supplies[0].site.stock.kind === 'shape') return () => false;
  const [{ site, pieces }] = supplies;
  const [room] = rooms;
  const copies = sumOf(kinds, (kind) => kind.copies.length);
  const area = sumOf(kinds, (kind) => kind.area * kind.copies.length);
  const lengths = kinds.map((kind) => {
    const sizes = kind.turnsFinely
      ? []
      : kind.main.map((orientation) => turnedSize(kind.outline, kind.orientations[orientation]));
    return kind.turnsFinely
      ? 0
      : Math.min(...sizes.filter((size) => slackOf(size, room) >= 0).map(([length]) => length));
  });
  const fewest = Math.max(1, Math.ceil(area / site.capacity - CLOSE_ENOUGH));
  const lastArea = fewest === 1 ? area : area - (fewest - 1) * site.capacity;
  const lastPart = lengths.reduce((a, b) => (fewest === 1 ? Math.max(a, b) : Math.min(a, b)));
  const shortest = Math.max(lastArea / room[1], lastPart) + 2 * job.margin;
  // Of two rolls, the lengths of both count.
  if (fewest > pieces || (fewest > 1 && site.stock.kind === 'roll')) return () => false;
  return (layouts, lastLength) =>
    layouts.length === fewest &&
    sumOf(layouts, ({ placements }) => placements.length) === copies &&
    lastLength <= shortest * (1 + CLOSE_ENOUGH);
}
