import type { Random } from '../../random.ts';
import { panelByPanel } from '../panel-by-panel.ts';
import { countsLeft, type Plan } from '../plan.ts';
import type { Problem } from '../problem.ts';
import { compareScores, scoreOf } from '../score.ts';
import { BlockSearch } from '../solvers/block-search.ts';
import type { Workshop } from '../standing.ts';
import { isNone, type ByKind, type Solver, type Work } from '../task.ts';
import { correctedWorth, footprintsOf, startingWorth, worthByPriority } from '../worth.ts';
import { fill } from './fill.ts';
import { PatternMix } from './pattern-mix.ts';

/** With few kinds, even the first plan has time to try more than one pattern for each panel. */
const FEW_KINDS = 200;
/** For one pattern of the first plan; later passes take more and more. */
const EFFORT: Work = 1e4;

export const blocks: Solver = (task, random) => new BlockSearch(task, random);

/** Priority counts only where stock runs out, so it is first left aside. */
export function* firstPlan(problem: Problem, random: Random): Generator<Work, Plan> {
  const effort = problem.kinds.length <= FEW_KINDS ? EFFORT : 0;
  const plan = yield* build(problem, random, blocks, footprintsOf(problem), effort);
  if (isNone(countsLeft(problem, plan))) return plan;
  const ranked = yield* build(problem, random, blocks, worthByPriority(problem, 0), effort);
  return compareScores(scoreOf(problem, ranked), scoreOf(problem, plan)) < 0 ? ranked : plan;
}

function build(problem: Problem, random: Random, solver: Solver, worth: ByKind, effort: Work): Generator<Work, Plan> {
  const filling = { problem, solver, random, worth, effort };
  return panelByPanel(problem, worth, (source, wanted) => fill(filling, source, wanted));
}

/** Builds whole plans afresh, ever more carefully, learning from each which kinds are hard to place. */
export function* rebuild({ problem, standing, random }: Workshop, solvers: Solver[]): Generator<Work, void> {
  const footprints = footprintsOf(problem);
  let learnt = startingWorth(problem);
  for (let pass = 0; ; pass++) {
    const isShort = standing.score.unplaced.some((area) => area > 0) && random.next() < 0.7;
    const bend = isShort && random.next() < 0.5 ? 0 : 1;
    const worth = isShort
      ? worthByPriority(problem, 0).map((value, kind) => value * (learnt[kind] / footprints[kind]) ** bend)
      : learnt;
    const plan = yield* build(problem, random, random.pick(solvers), worth, (EFFORT * (pass + 1)) / 2.5);
    standing.offer(plan);
    learnt = correctedWorth(problem, plan, learnt, random);
    yield 10 * problem.copies;
  }
}

export function* mixPatterns({ problem, standing, random }: Workshop, solvers: Solver[]): Generator<Work, void> {
  const mix = PatternMix.of(problem, random, solvers);
  for (let pass = 0; mix; pass++) {
    const plan = yield* mix.plan(standing.plan, EFFORT * Math.sqrt(pass + 1));
    standing.offer(plan);
    yield 20 * problem.copies;
  }
}
