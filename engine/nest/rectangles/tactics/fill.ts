import type { Random } from '../../random.ts';
import { areaOf, fitsIn, reachOf } from '../box.ts';
import { stagesAfterCut, type Field } from '../fields.ts';
import { countsIn, shifted, type Piece } from '../plan.ts';
import { canHold, fieldOf, type Problem, type Source } from '../problem.ts';
import { PatternTable } from '../solvers/pattern-table.ts';
import { gainOf, kindsIn, searchFor, totalOf, type ByKind, type Solver, type Task, type Work } from '../task.ts';

/** How pieces of stock are filled, one at a time. */
export interface Filling {
  readonly problem: Problem;
  readonly solver: Solver;
  readonly random: Random;
  readonly worth: ByKind;
  /** For one pattern; 0 takes the first that is found. */
  readonly effort: Work;
}

/** A stretch of roll is chosen from this many lengths. */
const LENGTHS_TRIED = 4;

/** The most valuable pieces found for the fields of one piece of stock. */
export function* fill(
  filling: Filling,
  { stock, fields }: Source,
  wanted: ByKind,
): Generator<Work, readonly Piece[][]> {
  if (stock.kind !== 'roll') return yield* fillFields(filling, fields, wanted);
  const [left, pieces]: [number[], Piece[][]] = [[...wanted], []];
  for (const field of fields) pieces.push(yield* fillLength(filling, field, left));
  return pieces;
}

export function* fillFields(
  filling: Filling,
  fields: readonly Field[],
  wanted: ByKind,
): Generator<Work, readonly Piece[][]> {
  const { problem, solver, random, worth, effort } = filling;
  const task = { problem, fields, wanted, worth };
  const searched = yield* searchFor(solver(task, random), effort);
  const table = fields.length === 1 && hasPlenty(task) && PatternTable.of(task, 2 * effort + 2e4);
  if (!table) return searched.pieces;
  const left = [...wanted];
  const pieces = (yield* table.solve()).filter(({ kind }) => left[kind] > 0 && left[kind]--);
  return gainOf(left, searched.left, worth) > 0 ? [pieces] : searched.pieces;
}

/** The table knows no quantities, so it helps only where some kind could cover much of the field alone. */
export function hasPlenty({ problem: { kinds }, fields: [field], wanted }: Task): boolean {
  return wanted.some((count, kind) => count > 1 && count * kinds[kind].footprint > areaOf(field) / 2);
}

export function timesWithin(counts: ByKind, available: ByKind): number {
  return counts.reduce(
    (times, count, kind) => (count > 0 ? Math.min(times, Math.floor(available[kind] / count)) : times),
    Infinity,
  );
}

/** Fills a field of a roll stretch by stretch, repeating each for as long as copies last. Takes them from `left`. */
function* fillLength(filling: Filling, field: Field, left: number[]): Generator<Work, Piece[]> {
  const { problem, worth } = filling;
  const pieces: Piece[] = [];
  const isDivisible = field.stages[0] >= 1;
  for (let start = 0; isDivisible || start === 0;) {
    const stages = isDivisible ? stagesAfterCut(field, 0) : field.stages;
    const rest = fieldOf({ ...field, stages }, { length: field.length - start, width: field.width });
    const kinds = kindsIn(left).filter((kind) => canHold(rest, problem.kinds[kind]));
    if (kinds.length === 0) break;
    const lead = kinds.reduce((best, kind) => (worth[kind] > worth[best] ? kind : best));
    const stretch = yield* bestStretch(filling, rest, left, lead);
    if (stretch.length === 0) break;
    const [counts, reach] = [countsIn(problem, [{ source: 0, pieces: [stretch] }]), reachOf(stretch)];
    const times = isDivisible ? Math.min(timesWithin(counts, left), Math.floor(rest.length / reach)) : 1;
    counts.forEach((count, kind) => (left[kind] -= times * count));
    for (let time = 0; time < times; time++, start += reach) {
      for (const piece of shifted(stretch, start)) pieces.push(piece);
    }
  }
  return pieces;
}

/** The start of `rest` with the most worth for its length, among lengths that suit the kind `lead`. */
export function* bestStretch(filling: Filling, rest: Field, left: ByKind, lead: number): Generator<Work, Piece[]> {
  const { problem, worth, effort } = filling;
  const lengths = stretchLengths(filling, rest, left, lead);
  let [best, bestYield]: [Piece[], number] = [[], 0];
  for (const length of lengths) {
    const field = fieldOf(rest, { length: Math.min(length, rest.length), width: rest.width });
    const [pieces] = yield* fillFields({ ...filling, effort: effort / lengths.length }, [field], left);
    const perLength = totalOf(countsIn(problem, [{ source: 0, pieces: [pieces] }]), worth) / reachOf(pieces);
    if (perLength > bestYield) [best, bestYield] = [pieces, perLength];
  }
  return best;
}

/** The lead alone in each turn, and then rows of a few boxes. */
function stretchLengths({ problem, random, effort }: Filling, rest: Field, left: ByKind, lead: number): number[] {
  const lengthsOf = (kind: number): number[] =>
    problem.kinds[kind].turns.filter((turn) => fitsIn(turn, rest)).map((turn) => turn.length);
  const [leads, others] = [lengthsOf(lead), effort > 0 ? kindsIn(left).flatMap(lengthsOf) : []];
  const rows = Array.from(
    { length: leads.length > 0 && others.length > 0 ? LENGTHS_TRIED : 0 },
    () => random.pick(leads) * (1 + random.below(1 + random.below(8))) + random.below(2) * random.pick(others),
  );
  return [...new Set([...leads, ...rows])];
}
