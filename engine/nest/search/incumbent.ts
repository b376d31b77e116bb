import type { Layout } from '../../model/job.ts';
import type { Budget } from '../budget.ts';
import { toBoards, toLayouts, type Board } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
import { SOLO, type MethodContext } from '../method.ts';
import type { Problem } from '../problem/problem.ts';
import { compareRanks, ranker, type Ranked } from '../rank.ts';
import { optimalityTest } from './lower-bound.ts';

type Audience = Pick<MethodContext, 'team' | 'report'>;

interface Find extends Ranked {
  /** Of the grid on which it is free of overlaps; so it is on every finer one. */
  step: number;
}

/** Asking the team costs a microsecond or two; a round of a small board takes not much longer. */
const STEPS_BETWEEN_POLLS = 8;

/** The best result of the team's search so far. */
export class Incumbent {
  /** Whether no better result can exist. */
  isOptimal = false;
  /** How often this worker has found the best so far. */
  finds = 0;
  private readonly problem: Problem;
  private readonly context: Audience;
  private readonly isProvablyBest: (layouts: readonly Layout[], lastLength: number) => boolean;
  private readonly rank: (layouts: readonly Layout[]) => Ranked;
  private best?: Find;
  /** Finds of other workers that are better than all before them, the best last. */
  private news: Find[] = [];

  constructor(problem: Problem, context: Audience) {
    this.problem = problem;
    this.isProvablyBest = optimalityTest(problem);
    this.context = context;
    this.rank = ranker(problem.job);
  }

  /** One for a share of the job, whose finds nobody hears of. */
  forSample(): Incumbent {
    return new Incumbent(this.problem, { team: SOLO, report: () => undefined });
  }

  /** Answers whether the boards are the best so far. */
  submit(boards: readonly Board[], grid: Grid): boolean {
    const find = { ...this.rank(toLayouts(boards, grid)), step: grid.step };
    if (this.best && compareRanks(find.rank, this.best.rank) >= 0) return false;
    this.best = find;
    this.finds++;
    this.isOptimal = this.isProvablyBest(find.layouts, find.rank.at(-1) ?? Infinity);
    this.context.report(find.layouts);
    this.context.team.share(find);
    return true;
  }

  /** The best result, with the layout that leaves the longest offcut last. */
  boards(grid: Grid): Board[] {
    this.adoptNews(grid);
    return toBoards(this.best?.layouts ?? [], grid);
  }

  /** Takes over the best of the others' finds. Answers whether any was better. */
  adoptNews(grid: Grid): boolean {
    const all = [...this.news, ...(this.context.team.collect() as Find[])];
    this.news = all.filter(({ step }) => step < grid.step).slice(-2);
    const before = this.best;
    for (const find of all) {
      if (find.step >= grid.step && (!this.best || compareRanks(find.rank, this.best.rank) < 0)) this.best = find;
    }
    return this.best !== before;
  }

  untilOptimal(budget: Budget): Budget {
    return {
      step: () => !this.isOptimal && budget.step(),
      remains: () => !this.isOptimal && budget.remains(),
      progress: () => budget.progress(),
    };
  }

  /** A budget that also ends when another worker finds a better result, which is then adopted. */
  untilOvertaken(budget: Budget, grid: Grid): Budget {
    let [steps, isOvertaken] = [0, false];
    return {
      step: () => !(isOvertaken ||= ++steps % STEPS_BETWEEN_POLLS === 0 && this.adoptNews(grid)) && budget.step(),
      remains: () => !isOvertaken && budget.remains(),
      progress: () => budget.progress(),
    };
  }
}
