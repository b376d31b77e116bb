import { clamp } from '../../model/numbers.ts';
import type { Random } from '../random.ts';
import { areaOf, reachOf, stripsOf } from './box.ts';
import type { Plan } from './plan.ts';
import type { Problem } from './problem.ts';
import type { ByKind } from './task.ts';

/** How many times more an area is worth one priority higher. */
const PRIORITY_FACTOR = 1e5;
/** Priorities further apart than this would overflow. */
const MOST_TIERS_APART = 12;

export function footprintsOf({ kinds }: Problem): number[] {
  return kinds.map((kind) => kind.footprint);
}

/** A little more than the footprint for larger kinds, which are harder to place late. */
export function startingWorth({ kinds }: Problem): number[] {
  return kinds.map((kind) => kind.footprint ** 1.03);
}

/** Areas at their face value in one tier of priority, and far more or less in those above and below it. */
export function worthByPriority({ kinds }: Problem, focus: number): number[] {
  const limited = (tiers: number): number => clamp(tiers, -MOST_TIERS_APART, MOST_TIERS_APART);
  return kinds.map(({ area, tier }) => area * PRIORITY_FACTOR ** limited(focus - tier));
}

/**
 * Value correction (Belov and Scheithauer, 2007): a kind is worth the stock that it took up in the plan, so those
 * that ended on poor panels are placed earlier next time.
 */
export function correctedWorth(problem: Problem, plan: Plan, worth: ByKind, random: Random): number[] {
  const { kinds, sources } = problem;
  const base = startingWorth(problem);
  const [taken, counts] = [kinds.map(() => 0), kinds.map(() => 0)];
  for (const { source, pieces } of plan) {
    const { fields, stock } = sources[source];
    pieces.forEach((inField, index) => {
      const groups = stock.kind === 'roll' ? stripsOf(inField, 0) : [inField];
      for (const group of groups.filter(({ length }) => length > 0)) {
        const length = stock.kind === 'roll' ? reachOf(group) - group[0].x : fields[index].length;
        const filled = group.reduce((sum, piece) => sum + areaOf(piece), 0);
        const spread = Math.min(2, (length * fields[index].width) / filled);
        for (const { kind } of group) {
          taken[kind] += spread * base[kind];
          counts[kind]++;
        }
      }
    });
  }
  const pace = 0.1 + 0.4 * random.next();
  return worth.map((old, kind) => {
    const unplaced = kinds[kind].copies.length - counts[kind];
    const mean = (taken[kind] + unplaced * 2 * base[kind]) / kinds[kind].copies.length;
    return ((1 - pace) * old + pace * mean) * (1 + 0.02 * (random.next() - 0.5));
  });
}
