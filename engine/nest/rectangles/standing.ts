import type { MethodContext } from '../method.ts';
import type { Random } from '../random.ts';
import { layoutsOf } from './layouts.ts';
import type { Plan } from './plan.ts';
import type { Problem } from './problem.ts';
import { compareScores, scoreOf, type Score } from './score.ts';

/** What every tactic works with. */
export interface Workshop {
  readonly problem: Problem;
  readonly standing: Standing;
  readonly random: Random;
}

/** The best plan so far, on this worker or any other. */
export class Standing {
  plan: Plan;
  score: Score;
  /** No plan scores better than this. */
  bound: Score | undefined;
  private readonly problem: Problem;
  private readonly context: MethodContext;
  private isNews = true;

  constructor(problem: Problem, context: MethodContext, first: Plan) {
    this.problem = problem;
    this.context = context;
    this.plan = first;
    this.score = scoreOf(problem, first);
  }

  get isAtBound(): boolean {
    return this.bound !== undefined && compareScores(this.score, this.bound) <= 0;
  }

  /** Tells whether the plan is better. One that is only as good takes over too, so that the search moves on. */
  offer(plan: Plan): boolean {
    const isBetter = this.adopt(plan);
    this.isNews ||= isBetter;
    return isBetter;
  }

  /** Reports and shares what is new, and takes up what the team has found. */
  exchange(): void {
    const { team, report } = this.context;
    if (this.isNews) {
      report(layoutsOf(this.problem, this.plan));
      team.share(this.plan);
    }
    this.isNews = false;
    // Every member runs the same method on the same job, and shares nothing but plans.
    for (const plan of team.collect()) this.adopt(plan as Plan);
  }

  private adopt(plan: Plan): boolean {
    const score = scoreOf(this.problem, plan);
    const order = compareScores(score, this.score);
    if (order <= 0) [this.plan, this.score] = [plan, score];
    return order < 0;
  }
}
