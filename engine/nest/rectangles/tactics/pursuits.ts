import type { Random } from '../../random.ts';
import { compareRanks } from '../../rank.ts';
import { countsLeft, type Plan } from '../plan.ts';
import { compareScores, usesOf, type Score } from '../score.ts';
import type { Workshop } from '../standing.ts';
import { isNone, searchFor, type Packing, type Solver, type Work } from '../task.ts';
import { cheaperGoal } from './cheaper-goal.ts';
import type { Goal, Outlook } from './goal.ts';
import { fullerGoal, mendingGoal, remnantGoal, shorterGoal } from './goals.ts';

/** A solver, and how much of a plan it does well on at a time. */
export interface Tool {
  readonly solver: Solver;
  readonly helpers: (random: Random) => number;
  readonly mostPieces: number;
}

/** What a pursuit that finds nothing to try is charged, so that it asks again only now and then. */
const IDLE: Work = 3e5;
/** How long a goal is pursued without progress at first, and by what factor that grows with each failure. */
const FIRST_PATIENCE: Work = 3e5;
const PATIENCE_GROWTH = 1.2;

/** Each sets one goal after another for a tool, and never ends while it has anything to try. */
export const PURSUITS = [shorten, economise, placeMore, fillRemnants];

/** Bolder after each success, and back to single units after failures. */
function* shorten(workshop: Workshop, tool: Tool): Generator<Work, void> {
  const { standing, problem } = workshop;
  let [stride, patience] = [Math.ceil(problem.least.length / 4), FIRST_PATIENCE];
  for (;;) {
    const before = standing.score;
    const goal = shorterGoal(outlookOf(workshop, tool), stride);
    const isMet = yield* pursue(workshop, tool, goal, patience, (now) => compareScores(now, before) < 0);
    if (isMet === false && goal && stride === 1) patience *= PATIENCE_GROWTH;
    if (isMet !== undefined) stride = isMet ? 2 * stride : Math.ceil(stride / 3);
    // While copies are left out, length matters little.
    if (before.unplaced.some((area) => area > 0)) yield 3 * patience;
  }
}

function* economise(workshop: Workshop, tool: Tool): Generator<Work, void> {
  for (let patience = FIRST_PATIENCE; ;) {
    const { unplaced, material } = workshop.standing.score;
    const isOutdated = (now: Score): boolean =>
      compareRanks([...now.unplaced, ...now.material], [...unplaced, ...material]) < 0;
    const goal = cheaperGoal(outlookOf(workshop, tool));
    if ((yield* pursue(workshop, tool, goal, patience, isOutdated)) === false && goal) patience *= PATIENCE_GROWTH;
  }
}

function* placeMore(workshop: Workshop, tool: Tool): Generator<Work, void> {
  for (let patience = FIRST_PATIENCE; ;) {
    const goal = fullerGoal(outlookOf(workshop, tool));
    const isOutdated = ({ unplaced }: Score): boolean => isNone(unplaced);
    if ((yield* pursue(workshop, tool, goal, patience, isOutdated)) === false && goal)
      patience *= Math.sqrt(PATIENCE_GROWTH);
  }
}

function* fillRemnants(workshop: Workshop, tool: Tool): Generator<Work, void> {
  const { problem, standing, random } = workshop;
  if (!problem.job.remnantsFirst || !problem.job.stock.some(({ remnant }) => remnant)) return;
  for (let patience = FIRST_PATIENCE; ; patience *= PATIENCE_GROWTH ** 0.25) {
    const outlook = outlookOf(workshop, tool);
    const goal = suited(tool, remnantGoal(outlook));
    const unplaced = countsLeft(problem, outlook.plan);
    yield goal ? 20 * problem.copies : IDLE;
    if (!goal) continue;
    const plan = goal.planWith((yield* searchFor(tool.solver(goal.task, random), patience)).pieces);
    const loose = countsLeft(problem, plan).map((count, kind) => Math.max(0, count - unplaced[kind]));
    const load = (some: Plan): number =>
      usesOf(problem, some).reduce((sum, use) => sum + (use.stock.remnant ? use.load : 0), 0);
    if (isNone(loose)) standing.offer(plan);
    else if (load(plan) > load(outlook.plan))
      yield* pursue(workshop, tool, mendingGoal({ ...outlook, plan }, loose), patience, () => false);
    else yield patience;
  }
}

function suited(tool: Tool, goal: Goal | undefined): Goal | undefined {
  return goal?.task.start.every((pieces) => pieces.length <= 3 * tool.mostPieces) ? goal : undefined;
}

function outlookOf({ problem, standing, random }: Workshop, tool: Tool): Outlook {
  const mostPieces = tool.mostPieces * (0.25 + 0.75 * random.next());
  return { problem, plan: standing.plan, random, helpers: tool.helpers(random), mostPieces };
}

/** Tells whether a goal gave a better plan before `patience` passed without progress; undefined if overtaken. */
function* pursue(
  { problem, standing, random }: Workshop,
  tool: Tool,
  goal: Goal | undefined,
  patience: Work,
  isOutdated: (now: Score) => boolean,
): Generator<Work, boolean | undefined> {
  yield 20 * problem.copies;
  if (!goal || !suited(tool, goal)) {
    yield IDLE;
    return false;
  }
  const search = tool.solver(goal.task, random);
  let seen: Packing | undefined;
  let [known, isMet] = [standing.score, false];
  for (let waited = 0; waited < patience;) {
    const work = search.step();
    waited += work;
    if (search.best !== seen) {
      [seen, waited] = [search.best, 0];
      const isComplete = isNone(search.best.left);
      if (isComplete || !goal.task.needsAll) isMet = standing.offer(goal.planWith(search.best.pieces)) || isMet;
      if (isComplete) return isMet;
    }
    yield work;
    if (standing.score !== known && isOutdated((known = standing.score))) return undefined;
  }
  return isMet;
}
