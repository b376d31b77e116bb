import { piecesAtHand } from '../../../model/stock.ts';
import { areaOf, fitsIn } from '../box.ts';
import { countsLeft, lengthAt } from '../plan.ts';
import type { Problem } from '../problem.ts';
import { materialOf, scoreOf, type Score } from '../score.ts';
import { PatternTable } from '../solvers/pattern-table.ts';
import type { Standing } from '../standing.ts';
import { totalOf, type Work } from '../task.ts';
import { footprintsOf } from '../worth.ts';
import { hasPlenty } from './fill.ts';

/** Some seconds. */
const MOST_WORK: Work = 4e8;

/** A score that no plan of the problem's boxes can beat, where the stock is one plain kind. */
export function boundOf(problem: Problem): Score | undefined {
  if (!isPlain(problem)) return undefined;
  const { kinds, sources, job } = problem;
  const [source] = sources;
  const {
    stock,
    fields: [field],
  } = source;
  const none = scoreOf(problem, []).unplaced;
  const total = totalOf(countsLeft(problem, []), footprintsOf(problem));
  const needed = Math.ceil(total / areaOf(field) - 1e-12);
  const boundAt = (panels: number, reach: number, unplaced: number[]): Score => {
    const lastLength = lengthAt(problem, source, 0, reach);
    const load = (none.reduce((a, b) => a + b) - unplaced[0]) / panels;
    const uses = Array.from({ length: panels }, () => ({ stock, length: lastLength, load }));
    return { unplaced, material: materialOf(problem, uses), lastLength };
  };
  if (needed > piecesAtHand(stock)) {
    const isSolid = job.gap === 0 && none.length === 1 && kinds.every(({ area, footprint }) => area <= footprint);
    const panels = piecesAtHand(stock);
    return isSolid ? boundAt(panels, field.length, [none[0] - panels * areaOf(field)]) : undefined;
  }
  const shortest = kinds.map(({ turns }) =>
    Math.min(...turns.filter((turn) => fitsIn(turn, field)).map((turn) => turn.length)),
  );
  const byBox = shortest.reduce((a, b) => (needed === 1 ? Math.max(a, b) : Math.min(a, b)));
  const byArea = Math.ceil((total - (needed - 1) * areaOf(field)) / field.width - 1e-6);
  return boundAt(
    needed,
    Math.max(byBox, byArea),
    none.map(() => 0),
  );
}

/**
 * For one sheet that cannot take everything: the best pattern without regard to quantities. Where they allow it and
 * the sheet is sawn, nothing is better.
 */
export function* solveLoneSheet(problem: Problem, standing: Standing): Generator<Work, void> {
  const { kinds, sources, job } = problem;
  if (!isPlain(problem) || piecesAtHand(sources[0].stock) > 1 || kinds.some(({ tier }) => tier > 0)) return;
  const task = {
    problem,
    fields: sources[0].fields,
    wanted: countsLeft(problem, []),
    worth: kinds.map(({ area }) => area),
  };
  if (totalOf(task.wanted, footprintsOf(problem)) <= areaOf(task.fields[0])) return;
  const table = PatternTable.of(task, hasPlenty(task) ? MOST_WORK : MOST_WORK / 30);
  if (!table) return;
  const plan = [{ source: 0, pieces: [yield* table.solve()] }];
  if (countsLeft(problem, plan).some((count) => count < 0)) return;
  standing.offer(plan);
  if (job.guillotine && table.isExact) standing.bound = scoreOf(problem, plan);
}

function isPlain({ sources }: Problem): boolean {
  if (sources.length !== 1 || sources[0].fields.length !== 1) return false;
  const [{ stock }] = sources;
  return stock.kind !== 'roll' || piecesAtHand(stock) === 1;
}
