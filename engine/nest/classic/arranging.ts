import type { Job } from '../../model/job.ts';
import type { MethodContext, Outcome } from '../method.ts';
import type { Random } from '../random.ts';
import { compareRanks } from '../rank.ts';
import { reachOf } from '../rectangles/box.ts';
import type { Field } from '../rectangles/fields.ts';
import { finish } from '../rectangles/pacing.ts';
import { panelByPanel } from '../rectangles/panel-by-panel.ts';
import type { Piece, Plan } from '../rectangles/plan.ts';
import { canHold, problemOf, type Problem } from '../rectangles/problem.ts';
import { Standing } from '../rectangles/standing.ts';
import { isNone, type ByKind, type Work } from '../rectangles/task.ts';
import { worthByPriority } from '../rectangles/worth.ts';

/** One field to fill with bounding boxes. */
export interface Assignment {
  readonly problem: Problem;
  readonly field: Field;
  /** The kind of each copy that the field could hold, highest priority first and then largest. */
  readonly copies: readonly number[];
  /** Of one copy of each kind. */
  readonly worth: ByKind;
  readonly random: Random;
  /** Takes an arrangement. The one worth most is kept, and among equals the shortest. */
  offer(pieces: Piece[]): void;
}

/** Offers arrangements for as long as it is run, and pauses after each bit of work. */
export type Arranger = (assignment: Assignment) => Generator<Work, void>;

const FIRST_EFFORT: Work = 1e5;
const EFFORT_GROWTH = 2;

/** Fills the stock piece by piece with an arranger; then starts again with more work for each, keeping the best. */
export function runArranger(job: Job, context: MethodContext, arranger: Arranger): Outcome {
  const { budget, random } = context;
  const problem = problemOf(job);
  const first = finish(planWith(problem, random, arranger, 0), () => !context.isStopped());
  if (!first) return 'finished';
  const standing = new Standing(problem, context, first);
  standing.exchange();
  for (let effort = FIRST_EFFORT; first.length > 0 && budget.step(); effort *= EFFORT_GROWTH) {
    const plan = finish(planWith(problem, random, arranger, effort), budget.step);
    if (plan && standing.offer(plan)) standing.exchange();
  }
  return 'finished';
}

function planWith(problem: Problem, random: Random, arranger: Arranger, effort: Work): Generator<Work, Plan> {
  const worth = worthByPriority(problem, 0);
  return panelByPanel(problem, worth, function* ({ fields }, wanted) {
    const left = [...wanted];
    const all: Piece[][] = [];
    for (const field of fields) {
      const held = left.map((count, kind) => (canHold(field, problem.kinds[kind]) ? count : 0));
      const copies = held.flatMap((count, kind) => new Array<number>(count).fill(kind));
      const pieces = isNone(held) ? [] : yield* bestOf(arranger, { problem, field, copies, worth, random }, effort);
      for (const { kind } of pieces) left[kind]--;
      all.push(pieces);
    }
    return all;
  });
}

function* bestOf(arranger: Arranger, assignment: Omit<Assignment, 'offer'>, effort: Work): Generator<Work, Piece[]> {
  let [best, bestRank, spent]: [Piece[], number[], Work] = [[], [0, 0], 0];
  const offer = (pieces: Piece[]): void => {
    const rank = [-worthOf(pieces, assignment.worth), reachOf(pieces)];
    if (compareRanks(rank, bestRank) < 0) [best, bestRank] = [pieces, rank];
  };
  for (const work of arranger({ ...assignment, offer })) {
    yield work;
    spent += work;
    if (best.length > 0 && spent >= effort) break;
  }
  return best;
}

export function worthOf(pieces: readonly Piece[], worth: ByKind): number {
  return pieces.reduce((sum, { kind }) => sum + worth[kind], 0);
}
