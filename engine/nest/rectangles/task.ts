import type { Random } from '../random.ts';
import type { Field } from './fields.ts';
import type { Piece } from './plan.ts';
import type { Problem } from './problem.ts';

/** A number for each kind of a problem. */
export type ByKind = readonly number[];

/** To pack as much worth as possible into some fields. */
export interface Task {
  readonly problem: Problem;
  readonly fields: readonly Field[];
  /** Copies to pack, those in `start` included. */
  readonly wanted: ByKind;
  /** Of one copy. */
  readonly worth: ByKind;
  /** A packing to go on from, for each field. */
  readonly start?: readonly Piece[][];
  /** Only a packing of every copy is of use. */
  readonly needsAll?: boolean;
}

export interface Packing {
  /** For each field. */
  readonly pieces: readonly Piece[][];
  /** Copies that found no place. */
  readonly left: ByKind;
}

/** Roughly the turns of an inner loop. Searches are paced by it, not by a clock, so that a run can repeat exactly. */
export type Work = number;

export interface Search {
  /** A new object whenever a better packing is found. */
  readonly best: Packing;
  /** Tries a little further; the first step already gives a fair packing. */
  step(): Work;
}

export type Solver = (task: Task, random: Random) => Search;

/** How much more worth is packed when `left` is left over instead of `before`. Exact where few counts differ. */
export function gainOf(left: ByKind, before: ByKind, worth: ByKind): number {
  let gain = 0;
  for (let kind = 0; kind < left.length; kind++) gain += (before[kind] - left[kind]) * worth[kind];
  return gain;
}

export function totalOf(counts: ByKind, amounts: ByKind): number {
  return counts.reduce((sum, count, kind) => sum + count * amounts[kind], 0);
}

export const isNone = (counts: ByKind): boolean => counts.every((count) => count === 0);

export function kindsIn(counts: ByKind): number[] {
  const kinds: number[] = [];
  for (let kind = 0; kind < counts.length; kind++) if (counts[kind] > 0) kinds.push(kind);
  return kinds;
}

export function emptyPacking({ fields, wanted }: Task): Packing {
  return { pieces: fields.map(() => []), left: wanted };
}

/** Searches until every copy is packed or the work is spent, and at least one step. */
export function* searchFor(search: Search, effort: Work): Generator<Work, Packing> {
  let [spent, seen] = [0, search.best];
  do {
    const work = search.step();
    spent += work;
    yield work;
    if (search.best !== seen && isNone(search.best.left)) break;
    seen = search.best;
  } while (spent < effort);
  return search.best;
}
