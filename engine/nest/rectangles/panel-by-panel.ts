import type { Stock } from '../../model/job.ts';
import { piecesAtHand } from '../../model/stock.ts';
import { countsIn, countsLeft, isBare, usedLength, type Panel, type Piece, type Plan } from './plan.ts';
import type { Problem, Source } from './problem.ts';
import { goesFirst } from './score.ts';
import { timesWithin } from './tactics/fill.ts';
import { isNone, totalOf, type ByKind, type Work } from './task.ts';

export type Filler = (source: Source, wanted: ByKind) => Generator<Work, readonly Piece[][]>;

interface Candidate {
  panel: Panel;
  counts: ByKind;
  /** Worth for its price. */
  merit: number;
}

/** Of a long list of stock, this many kinds at most are compared at a time. */
const MOST_COMPARED = 12;

/**
 * Adds one piece of stock after another: remnants first where the job asks for it, and otherwise the one
 * that takes most worth for its price. A pattern is repeated while copies and stock last.
 */
export function* panelByPanel(problem: Problem, worth: ByKind, fill: Filler): Generator<Work, Plan> {
  const { sources } = problem;
  const plan: Panel[] = [];
  const left = countsLeft(problem, plan);
  const atHand = stockLeft(problem, plan);
  const candidates = new Map<number, Candidate>();
  let open = [...sources.keys()];
  while (!isNone(left)) {
    open = open.filter((source) => atHand.get(sources[source].stock) !== 0);
    const remnants = open.filter((source) => goesFirst(problem, { source }));
    const choices = remnants.length > 0 ? remnants : open;
    if (choices.length === 0) break;
    let [best, filled]: [Candidate | undefined, number] = [undefined, 0];
    for (const source of choices) {
      let candidate = candidates.get(source);
      if (!candidate || timesWithin(candidate.counts, left) < 1) {
        if (filled++ >= MOST_COMPARED) continue;
        candidate = candidateOf(problem, { source, pieces: yield* fill(sources[source], [...left]) }, worth);
        candidates.set(source, candidate);
      }
      if (isBare(candidate.panel)) open = open.filter((other) => other !== source);
      else if (!best || candidate.merit > best.merit) best = candidate;
    }
    if (!best) continue;
    const { stock } = sources[best.panel.source];
    const times = Math.min(timesWithin(best.counts, left), atHand.get(stock) ?? 0);
    best.counts.forEach((count, kind) => (left[kind] -= times * count));
    atHand.set(stock, (atHand.get(stock) ?? 0) - times);
    for (let time = 0; time < times; time++) plan.push(best.panel);
  }
  return plan;
}

export function stockLeft({ sources }: Problem, plan: Plan): Map<Stock, number> {
  const used = Map.groupBy(plan, ({ source }) => sources[source].stock);
  return new Map(sources.map(({ stock }) => [stock, piecesAtHand(stock) - (used.get(stock)?.length ?? 0)]));
}

function candidateOf(problem: Problem, panel: Panel, worth: ByKind): Candidate {
  const counts = countsIn(problem, [panel]);
  const price = problem.prices.of(problem.sources[panel.source].stock, usedLength(problem, panel));
  return { panel, counts, merit: totalOf(counts, worth) / Math.max(price, 1e-9) };
}
