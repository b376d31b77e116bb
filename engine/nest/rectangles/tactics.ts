import type { Random } from '../random.ts';
import { compareRanks } from '../rank.ts';
import { BlockSearch } from './block-search.ts';
import { fill } from './fill.ts';
import { FreeBoard } from './free-board.ts';
import { cheaperGoal, fullerGoal, mendingGoal, remnantGoal, shorterGoal } from './goals.ts';
import type { Goal, Outlook } from './goal.ts';
import { panelByPanel } from './panel-by-panel.ts';
import { PatternMix } from './pattern-mix.ts';
import { countsLeft, type Plan } from './plan.ts';
import type { Problem } from './problem.ts';
import { solveLoneSheet } from './proof.ts';
import { RuinSearch } from './ruin-search.ts';
import { SawBoard } from './saw-board.ts';
import { compareScores, scoreOf, usesOf, type Score } from './score.ts';
import { SkylineSearch } from './skyline-search.ts';
import type { Standing } from './standing.ts';
import { isNone, searchFor, type ByKind, type Packing, type Solver, type Work } from './task.ts';
import { correctedWorth, footprintsOf, worthByPriority } from './worth.ts';

/** One way to look for better plans. It offers them to the standing, and pauses after each bit of work. */
export interface Tactic {
  readonly steps: Generator<Work, void>;
  /** Of the time, relative to the other tactics. */
  readonly share: number;
}

export interface Workshop {
  readonly problem: Problem;
  readonly standing: Standing;
  readonly random: Random;
}

/** A solver, and how much of a plan it does well on at a time. */
interface Tool {
  readonly solver: Solver;
  readonly helpers: (random: Random) => number;
  readonly mostPieces: number;
  readonly share: number;
}

const blocks: Solver = (task, random) => new BlockSearch(task, random);
const skyline: Solver = (task, random) => new SkylineSearch(task, random);
const sawRuin: Solver = (task, random) =>
  new RuinSearch(
    task,
    random,
    (field, pieces) => SawBoard.of(task.problem, field, pieces) ?? FreeBoard.of(task.problem, field, pieces),
  );
const freeRuin: Solver = (task, random) =>
  new RuinSearch(task, random, (field, pieces) => FreeBoard.of(task.problem, field, pieces));

const few = (random: Random): number => random.below(3);
const many = (random: Random): number => (random.next() < 0.2 ? random.below(4) : 20 + random.below(80));

const SAW_TOOLS: readonly Tool[] = [
  { solver: sawRuin, helpers: many, mostPieces: 100, share: 3 },
  { solver: blocks, helpers: few, mostPieces: 2000, share: 0.5 },
];
const FREE_TOOLS: readonly Tool[] = [
  { solver: freeRuin, helpers: many, mostPieces: 60, share: 2 },
  { solver: skyline, helpers: few, mostPieces: 1000, share: 3 },
];

/** What a tactic that finds nothing to try is charged, so that it asks again only now and then. */
const IDLE: Work = 3e5;
/** With few kinds, even the first plan has time to try more than one pattern for each panel. */
const FEW_KINDS = 200;
const FIRST_EFFORT: Work = 1e4;
const FIRST_PATIENCE: Work = 3e5;

export function tacticsFor(workshop: Workshop): Tactic[] {
  const isSawn = workshop.problem.job.guillotine;
  const fillers = isSawn ? [blocks] : [blocks, skyline];
  const tools = isSawn ? SAW_TOOLS : [...SAW_TOOLS, ...FREE_TOOLS];
  return [
    { steps: solveLoneSheet(workshop.problem, workshop.standing), share: 30 },
    { steps: rebuild(workshop, fillers), share: 2 },
    { steps: mixPatterns(workshop, fillers), share: 3 },
    ...tools.flatMap((tool) =>
      [shorten, economise, placeMore, fillRemnants].map((pursuit) => ({
        steps: pursuit(workshop, tool),
        share: tool.share,
      })),
    ),
  ];
}

/** Priority counts only where stock runs out, so it is first left aside. */
export function* firstPlan(problem: Problem, random: Random): Generator<Work, Plan> {
  const effort = problem.kinds.length <= FEW_KINDS ? FIRST_EFFORT : 0;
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
function* rebuild({ problem, standing, random }: Workshop, solvers: Solver[]): Generator<Work, void> {
  const footprints = footprintsOf(problem);
  let learnt = footprints.map((footprint) => footprint ** 1.03);
  for (let pass = 0; ; pass++) {
    const isShort = standing.score.unplaced.some((area) => area > 0) && random.next() < 0.7;
    const bend = isShort && random.next() < 0.5 ? 0 : 1;
    const worth = isShort
      ? worthByPriority(problem, 0).map((value, kind) => value * (learnt[kind] / footprints[kind]) ** bend)
      : learnt;
    const plan = yield* build(problem, random, random.pick(solvers), worth, 4000 * (pass + 1));
    standing.offer(plan);
    learnt = correctedWorth(problem, plan, learnt, random);
    yield 10 * problem.copies;
  }
}

function* mixPatterns({ problem, standing, random }: Workshop, solvers: Solver[]): Generator<Work, void> {
  const mix = PatternMix.of(problem, random, solvers);
  for (let pass = 0; mix; pass++) {
    const plan = yield* mix.plan(standing.plan, 1e4 * Math.sqrt(pass + 1));
    standing.offer(plan);
    yield 20 * problem.copies;
  }
}

/** Bolder after each success, and back to single units after failures. */
function* shorten(workshop: Workshop, tool: Tool): Generator<Work, void> {
  const { standing, problem } = workshop;
  let [stride, patience] = [Math.ceil(problem.least.length / 4), FIRST_PATIENCE];
  for (;;) {
    const before = standing.score;
    const goal = shorterGoal(outlookOf(workshop, tool), stride);
    const isMet = yield* pursue(workshop, tool, goal, patience, (now) => compareScores(now, before) < 0);
    if (isMet === false && goal && stride === 1) patience *= 1.2;
    if (isMet !== undefined) stride = isMet ? 2 * stride : Math.ceil(stride / 3);
    if (before.unplaced.some((area) => area > 0)) yield 3 * patience;
  }
}

function* economise(workshop: Workshop, tool: Tool): Generator<Work, void> {
  for (let patience = FIRST_PATIENCE; ;) {
    const { unplaced, material } = workshop.standing.score;
    const isOutdated = (now: Score): boolean =>
      compareRanks([...now.unplaced, ...now.material], [...unplaced, ...material]) < 0;
    const goal = cheaperGoal(outlookOf(workshop, tool));
    if ((yield* pursue(workshop, tool, goal, patience, isOutdated)) === false && goal) patience *= 1.2;
  }
}

function* placeMore(workshop: Workshop, tool: Tool): Generator<Work, void> {
  for (let patience = FIRST_PATIENCE; ;) {
    const goal = fullerGoal(outlookOf(workshop, tool));
    const isOutdated = ({ unplaced }: Score): boolean => isNone(unplaced);
    if ((yield* pursue(workshop, tool, goal, patience, isOutdated)) === false && goal) patience *= 1.1;
  }
}

function* fillRemnants(workshop: Workshop, tool: Tool): Generator<Work, void> {
  const { problem, standing, random } = workshop;
  if (!problem.job.remnantsFirst || !problem.job.stock.some(({ remnant }) => remnant)) return;
  for (let patience = FIRST_PATIENCE; ; patience *= 1.05) {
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
