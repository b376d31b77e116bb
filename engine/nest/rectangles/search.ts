import type { MethodContext } from '../method.ts';
import { planOf } from './layouts.ts';
import { finish, SLICE } from './pacing.ts';
import type { Problem } from './problem.ts';
import { compareScores } from './score.ts';
import { Standing } from './standing.ts';
import { firstPlan } from './tactics/building.ts';
import { boundOf } from './tactics/proof.ts';
import { tacticsFor, type Tactic } from './tactics/tactics.ts';

/** A tactic that keeps finding better plans gets up to this many times its share. */
const MOST_FAVOUR = 8;
/** After a fruitless turn. */
const FAVOUR_KEPT = 0.997;

interface Turn {
  readonly tactic: Tactic;
  /** Its work so far, over its share. */
  clock: number;
  favour: number;
}

/** Lets the tactics take turns until the budget is spent. Tells whether the problem has no better plan. */
export function search(problem: Problem, context: MethodContext): boolean {
  const { random, budget } = context;
  const first = finish(firstPlan(problem, random), () => !context.isStopped());
  if (!first) return false;
  const standing = new Standing(problem, context, first);
  if (problem.job.result) standing.offer(planOf(problem, problem.job.result.layouts));
  standing.exchange();
  if (problem.kinds.length === 0 || problem.sources.length === 0) return true;
  standing.bound = boundOf(problem);
  const turns = tacticsFor({ problem, standing, random }).map((tactic) => ({ tactic, clock: 0, favour: 1 }));
  // A handful of parts has few arrangements: nobody should wait long for them.
  const patience = 200 + 20 * problem.sources.length + 0.3 * problem.copies ** 4;
  const slicesPerExchange = Math.ceil(10 + problem.copies / 20);
  for (let [slices, fruitless] = [0, 0]; fruitless < patience && !standing.isAtBound && budget.step(); slices++) {
    const turn = turns.reduce((next, other) => (other.clock < next.clock ? other : next));
    fruitless = takeTurn(turn, standing) ? 0 : fruitless + 1;
    if (slices % slicesPerExchange === 0) standing.exchange();
  }
  standing.exchange();
  return standing.isAtBound;
}

/** Tells whether the turn found a better plan. */
function takeTurn(turn: Turn, standing: Standing): boolean {
  const before = standing.score;
  let work = 0;
  while (work < SLICE) work += turn.tactic.steps.next().value ?? Infinity;
  const isBetter = compareScores(standing.score, before) < 0;
  turn.favour = isBetter ? Math.min(MOST_FAVOUR, 2 * turn.favour) : 1 + (turn.favour - 1) * FAVOUR_KEPT;
  turn.clock += work / (turn.tactic.share * turn.favour);
  return isBetter;
}
