import type { Stock } from '../../../model/job.ts';
import type { Random } from '../../random.ts';
import { reachOf, stagesAlong, stripsOf } from '../box.ts';
import { stagesAfterCut } from '../fields.ts';
import { stockLeft } from '../panel-by-panel.ts';
import { countsIn, countsLeft, isBare, shifted, type Panel, type Piece, type Plan } from '../plan.ts';
import { fieldOf, type Problem } from '../problem.ts';
import { goesFirst } from '../score.ts';
import { isNone, kindsIn, type ByKind, type Solver, type Work } from '../task.ts';
import { bestStretch, fillFields, timesWithin } from './fill.ts';
import { MasterProgram, type Column } from './master-program.ts';

/** A panel; or a stretch of the roll, where that is the only stock. */
interface Pattern extends Column {
  readonly panel: Panel;
}

const MOST_KINDS = 150;
const MOST_REMEMBERED = 1500;
/** Leaving a copy out costs this many times its footprint in stock. */
const PENALTY = 20;
/** Pricing ends after this many searches in a row that find no better pattern. */
const MOST_MISSES = 4;

/**
 * Chooses how often to cut each pattern by linear programming, and asks a solver for the patterns that the program
 * lacks (column generation; Gilmore and Gomory, 1965). The most used ones are then fixed, and the rest solved again.
 */
export class PatternMix {
  private readonly problem: Problem;
  private readonly random: Random;
  private readonly solvers: readonly Solver[];
  private readonly sources: number[];
  private readonly isRoll: boolean;
  /** The cost of a unit of area, scaled so that the largest footprint costs about 1. */
  private readonly scale: number;
  private readonly rate: number;
  private readonly remembered = new Map<string, Panel>();

  /** Undefined where the job has too many kinds, or a roll among other stock. */
  static of(problem: Problem, random: Random, solvers: readonly Solver[]): PatternMix | undefined {
    const sources = [...problem.sources.keys()].filter((source) => !goesFirst(problem, { source }));
    const isLoneField = sources.length === 1 && problem.sources[sources[0]].fields.length === 1;
    const isRoll = sources.some((source) => problem.sources[source].stock.kind === 'roll');
    const isServed = sources.length > 0 && problem.kinds.length <= MOST_KINDS && (!isRoll || isLoneField);
    return isServed ? new PatternMix(problem, random, solvers, sources) : undefined;
  }

  private constructor(problem: Problem, random: Random, solvers: readonly Solver[], sources: number[]) {
    this.problem = problem;
    this.random = random;
    this.solvers = solvers;
    this.sources = sources;
    this.isRoll = problem.sources[sources[0]].stock.kind === 'roll';
    this.scale = 1 / Math.max(...problem.kinds.map(({ footprint }) => footprint));
    this.rate = Math.max(1e-30, ...sources.map((source) => problem.prices.perArea(problem.sources[source].stock)));
  }

  /** A new plan that keeps the remnants of `best`, and knows its other patterns. */
  *plan(best: Plan, effort: Work): Generator<Work, Plan> {
    const { problem } = this;
    const plan = best.filter((panel) => goesFirst(problem, panel));
    for (const panel of new Set(best)) if (!goesFirst(problem, panel)) this.learn(panel);
    const begun = plan.length;
    for (let left = countsLeft(problem, plan); !isNone(left);) {
      const mix = yield* this.solve(left, stockLeft(problem, plan), plan.length === begun ? 4 * effort : effort);
      if (mix.length === 0) break;
      mix.sort((a, b) => b.times - a.times);
      const lead = mix[0].times >= 1 ? mix[0] : mix[Math.floor(this.random.next() ** 4 * Math.min(3, mix.length))];
      for (const { column, times } of mix[0].times >= 1 ? mix : [lead]) {
        const counts = countsIn(problem, [column.panel]);
        const repeats = Math.min(
          Math.max(column === lead.column ? 1 : 0, Math.floor(times)),
          timesWithin(counts, left),
        );
        for (let repeat = 0; repeat < repeats; repeat++) plan.push(column.panel);
        left = left.map((count, kind) => count - repeats * counts[kind]);
      }
    }
    return this.isRoll ? [...plan.slice(0, begun), ...this.joined(plan.slice(begun))] : plan;
  }

  private *solve(
    left: ByKind,
    atHand: Map<Stock, number>,
    effort: Work,
  ): Generator<Work, { column: Pattern; times: number }[]> {
    const { problem, random } = this;
    const sources = this.sources.filter((source) => this.isRoll || atHand.get(problem.sources[source].stock) !== 0);
    if (sources.length === 0) return [];
    const limited = [...new Set(sources.map((source) => problem.sources[source].stock))].filter(
      (stock) => !this.isRoll && atHand.get(stock) !== Infinity,
    );
    const needs = [...left, ...limited.map((stock) => -(atHand.get(stock) ?? 0))];
    const penalties = needs.map((_, row) => PENALTY * this.scale * (problem.kinds[row]?.footprint ?? 1e30));
    const program = new MasterProgram<Pattern>(needs, penalties);
    for (const panel of this.remembered.values()) {
      if (sources.includes(panel.source)) program.add(this.patternOf(panel, left, limited));
    }
    yield 200 * program.size;
    for (let misses = 0; ;) {
      for (let pivots = 0; pivots < 50 * needs.length && program.pivot(); pivots++) {
        yield needs.length ** 2 / 4 + 5 * program.size;
      }
      if (misses >= MOST_MISSES * Math.min(3, sources.length))
        return program.solution().filter(({ column }) => !isBare(column.panel));
      const worth = problem.kinds.map(({ footprint }, kind) =>
        Math.max(program.duals[kind] / this.scale, 0.01 * footprint),
      );
      const pattern = this.patternOf(yield* this.search(random.pick(sources), left, worth, effort), left, limited);
      misses = program.reducedCost(pattern) < -1e-4 * pattern.cost ? 0 : misses + 1;
      program.add(pattern);
      this.remember(pattern.panel);
    }
  }

  private *search(source: number, left: ByKind, worth: ByKind, effort: Work): Generator<Work, Panel> {
    const { problem, random } = this;
    const filling = { problem, random, worth, effort, solver: random.pick(this.solvers) };
    const { fields } = problem.sources[source];
    if (!this.isRoll) return { source, pieces: yield* fillFields(filling, fields, left) };
    const rest = fieldOf({ ...fields[0], stages: stagesAfterCut(fields[0], 0) }, fields[0]);
    return { source, pieces: [yield* bestStretch(filling, rest, left, random.pick(kindsIn(left)))] };
  }

  /** The panel, less the copies beyond those `left`, as a column. */
  private patternOf({ source, pieces: all }: Panel, left: ByKind, limited: Stock[]): Pattern {
    const { prices, sources, unit } = this.problem;
    const { stock, fields } = sources[source];
    const counts = left.map(() => 0);
    const pieces = all.map((inField) => inField.filter(({ kind }) => counts[kind] < left[kind] && ++counts[kind]));
    const rows = kindsIn(counts);
    const amounts = rows.map((kind) => counts[kind]);
    if (limited.includes(stock)) {
      rows.push(left.length + limited.indexOf(stock));
      amounts.push(-1);
    }
    const area = this.isRoll ? reachOf(pieces[0]) * fields[0].width : prices.of(stock, 0) / this.rate / unit ** 2;
    return { panel: { source, pieces }, rows, amounts, cost: this.scale * area };
  }

  private learn(panel: Panel): void {
    const [pieces] = panel.pieces;
    if (!this.isRoll) return this.remember(panel);
    const [stages] = this.problem.sources[panel.source].fields[0].stages;
    if (stages < Infinity && stagesAlong(pieces, 0) > stages) return;
    for (const strip of stripsOf(pieces, 0)) this.remember({ ...panel, pieces: [shifted(strip, -strip[0].x)] });
  }

  /** Forgets what has not come up for longest. */
  private remember(panel: Panel): void {
    const { remembered } = this;
    const key = `${panel.source} ${this.isRoll ? reachOf(panel.pieces[0]) : ''} ${countsIn(this.problem, [panel])}`;
    remembered.delete(key);
    remembered.set(key, panel);
    for (const oldest of remembered.keys()) {
      if (remembered.size <= MOST_REMEMBERED) break;
      remembered.delete(oldest);
    }
  }

  /** Stretches end to end on the roll, as far as it goes. */
  private joined(stretches: Plan): Plan {
    const [source] = this.sources;
    const pieces: Piece[] = [];
    let start = 0;
    for (const stretch of stretches) {
      const reach = reachOf(stretch.pieces[0]);
      if (start + reach > this.problem.sources[source].fields[0].length) continue;
      for (const piece of shifted(stretch.pieces[0], start)) pieces.push(piece);
      start += reach;
    }
    return pieces.length > 0 ? [{ source, pieces: [pieces] }] : [];
  }
}
