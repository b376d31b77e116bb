import { toLayouts } from '../grid/board.ts';
import { Grid } from '../grid/grid.ts';
import type { Method } from '../method.ts';
import type { Kind } from '../problem/kind.ts';
import { prepareProblem } from '../problem/problem.ts';
import { construct } from './construct.ts';

/** Where any angle is allowed, the whole multiples of this are tried, beside the part's main angles. */
const FREE_ANGLE_STEP = 5;

/** The greedy raster constructor of D'Amato and others (2016), with the angles of each part shared among the team. */
export const rasterMethod: Method = {
  refusal: (job) =>
    job.guillotine
      ? {
          en: 'the raster method does not keep cuts edge to edge; use auto for a guillotine job',
          es: 'el método raster no mantiene los cortes de lado a lado; use auto en un trabajo de guillotina',
        }
      : undefined,

  run(job, { options, team, isStopped, report }) {
    const problem = prepareProblem(job, options.precision);
    const grid = new Grid(problem, problem.steps.explore, team.size);
    const boards = construct(grid, { ...options, team, isStopped, orientationsOf: allowedOrientations });
    if (team.member === 0) report(toLayouts(boards, grid));
    return 'finished';
  },
};

function allowedOrientations(kind: Kind): number[] {
  if (!kind.turnsFinely) return kind.main;
  const isFree = kind.copies[0].part.rotations === 'any';
  return [...kind.orientations.keys()].filter(
    (index) => !isFree || kind.orientations[index].rotation % FREE_ANGLE_STEP === 0 || kind.main.includes(index),
  );
}
