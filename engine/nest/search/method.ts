import { portion, type Budget } from '../budget.ts';
import { Grid } from '../grid/grid.ts';
import { Kernel } from '../kernel/kernel.ts';
import type { Method, MethodContext, Team } from '../method.ts';
import { prepareProblem, type Problem } from '../problem/problem.ts';
import { construct } from '../raster/construct.ts';
import { Incumbent } from './incumbent.ts';
import { tryOtherOrders } from './reordering.ts';
import { tryRepeats } from './repeats.ts';
import { scout, type Start } from './scouting.ts';
import type { Search } from './search.ts';
import { Separator } from './separator.ts';
import { shortenBoards } from './shortening-phase.ts';
import { rehouseLastBoard, resume, tryLattices, tryOtherStock } from './starts.ts';
import { placeMore, releaseStock, trimLastBoard } from './trading-phases.ts';
import { TUNING } from './tuning.ts';

/** The true-shape search, described in `docs/method.md`. Every worker runs the same phases, and they share their finds. */
export const searchMethod: Method = {
  refusal: () => undefined,

  run(job, context) {
    const problem = prepareProblem(job, context.options.precision);
    const incumbent = new Incumbent(problem, context);
    makeFirstLayout(problem, incumbent, context);
    const budget = incumbent.untilOptimal(context.budget);
    let kernel: Kernel | undefined;
    const searchAt = (step: number): Search | undefined => {
      if (!budget.remains()) return undefined;
      kernel ??= new Kernel(problem);
      const grid = new Grid(problem, step, context.team.size, kernel);
      const [board] = incumbent.boards(grid);
      if (!board) return undefined;
      const { random } = context;
      const separator = new Separator(grid, kernel, board, random);
      return { grid, incumbent, random, supplies: problem.supplies, separator };
    };
    explore(searchAt(problem.steps.explore), context, budget);
    const finishing = searchAt(problem.steps.finish);
    if (finishing) shortenBoards(finishing, 'finish', TUNING.finishing, budget);
    return incumbent.isOptimal ? 'optimal' : 'finished';
  },
};

function makeFirstLayout(problem: Problem, incumbent: Incumbent, { options, team, isStopped }: MethodContext): void {
  const grid = new Grid(problem, problem.steps.first, team.size);
  const order = [options.order, 'length', 'perimeter', 'width'] as const;
  incumbent.submit(construct(grid, { ...options, order: order[team.member % order.length], isStopped }), grid);
}

/** Each phase takes a share of what is left, and ends at once where it has nothing to do. */
function explore(search: Search | undefined, { options, team }: MethodContext, budget: Budget): void {
  if (!search) return;
  const { grid, incumbent } = search;
  const { job, kinds } = grid.problem;
  const saved = options.resume ? job.result : undefined;
  const firstFinds = incumbent.finds;
  if (saved) resume(search, saved.layouts, portion(budget, 0.3));
  tryOtherStock(search, portion(budget, 0.1));
  tryLattices(search, portion(budget, 0.2));
  tryRepeats(search, portion(budget, 0.7));
  placeMore(search, portion(budget, 0.9));
  releaseStock(search, portion(budget, TUNING.releasingShare));
  trimLastBoard(search, portion(budget, 0.7));
  rehouseLastBoard(search, portion(budget, 0.3), incumbent.boards(grid));
  const exploring = portion(budget, TUNING.exploreShare);
  const hasHeadStart = saved !== undefined || incumbent.finds > firstFinds;
  scout(search, startFor(team, hasHeadStart), portion(exploring, TUNING.scoutingShare));
  tryOtherOrders(search, portion(exploring, TUNING.reorderingShare));
  // Searching few angles first is quicker, and leaves fine turns a good layout to improve.
  if (kinds.some((kind) => kind.turnsFinely)) {
    shortenBoards(search, 'explore', TUNING.scouting, portion(exploring, TUNING.mainShare));
  }
  shortenBoards(search, 'explore', TUNING.exploring, exploring);
}

/** What an earlier phase has won is taken further by the last worker. */
function startFor({ member, size }: Team, hasHeadStart: boolean): Start {
  if (hasHeadStart && member === size - 1) return 'best';
  return member % 2 === 0 ? 'large first' : 'mixed';
}
