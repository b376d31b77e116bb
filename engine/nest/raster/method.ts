import { sumOf } from '../../model/numbers.ts';
import { toLayouts } from '../grid/board.ts';
import { Grid } from '../grid/grid.ts';
import type { Method } from '../method.ts';
import type { Kind } from '../problem/kind.ts';
import { prepareProblem, type Problem } from '../problem/problem.ts';
import { sawRefusal } from '../refusals.ts';
import { construct } from './construct.ts';

/** Where any angle is allowed, the multiples of this are tried, beside the part's main angles. */
const FREE_ANGLE_STEP = 5;

const MOST_ROW_VISITS = 3e8;
/** Different parts × rows: tables take time in proportion. */
const MOST_KIND_ROWS = 1e5;
/** Tables of earlier kinds are dropped from this size on. */
const MOST_STALE_BYTES = 2e6;

/** The greedy raster constructor of D'Amato and others (2016), with the angles of each part shared among the team. */
export const rasterMethod: Method = {
  refusal: (job) => sawRefusal(job, 'raster'),

  run(job, { options, team, budget, isStopped, report }) {
    const problem = prepareProblem(job, options.precision);
    const grid = new Grid(problem, stepFor(problem), team.size);
    // Past a time that the operator set, the rest go in at their main angles. The first member's clock decides for all.
    const isLate = (): boolean => Boolean(options.time) && team.gather([Number(budget.remains())])[0][0] === 0;
    const orientationsOf = (kind: Kind): number[] =>
      kind.turnsFinely && !isLate() ? allowedOrientations(kind) : kind.main;
    // A kind's tables are of no use to the next, which gets their memory: fresh pages are slow, and threads queue for them.
    const onNextKind = (): void => grid.tables.trim(MOST_STALE_BYTES);
    const boards = construct(grid, { ...options, team, isStopped, orientationsOf, onNextKind });
    if (team.member === 0) report(toLayouts(boards, grid));
    return 'finished';
  },
};

/** No search follows to close the gaps that a grid leaves, so the grid is as fine as the size of the job allows. */
function stepFor({ steps, kinds, rooms }: Problem): number {
  const width = Math.max(0, ...rooms.map((room) => room[1]));
  const tries = sumOf(kinds, (kind) => kind.copies.length * allowedOrientations(kind).length);
  let step = steps.explore;
  while (
    step > steps.finish &&
    (tries * width) / (step / 2) <= MOST_ROW_VISITS &&
    kinds.length * width <= MOST_KIND_ROWS * step
  )
    step /= 2;
  return step;
}

function allowedOrientations(kind: Kind): number[] {
  if (!kind.turnsFinely) return kind.main;
  if (kind.copies[0].part.rotations !== 'any') return [...kind.orientations.keys()];
  return [...kind.orientations.keys()].filter(
    (index) => kind.orientations[index].rotation % FREE_ANGLE_STEP === 0 || kind.main.includes(index),
  );
}
