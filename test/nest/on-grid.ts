import { makeJob } from '../../engine/model/job-schema.ts';
import { Grid } from '../../engine/nest/grid/grid.ts';
import { Kernel } from '../../engine/nest/kernel/kernel.ts';
import { prepareProblem } from '../../engine/nest/problem/problem.ts';
import { sheet } from '../support/jobs.ts';

/** Parts that never merge into one kind, on a large sheet, with a grid that keeps its tables in a kernel. */
export function onGrid(regions, step, stock = sheet(5000, 5000)) {
  const parts = regions.map((region, i) => ({
    id: `${i}`,
    priority: i,
    rotations: [0, 90, 180, 270, 33],
    mirror: 'allowed',
    ...region,
  }));
  const job = makeJob({ parts, stock: [stock] });
  const problem = prepareProblem(job, step);
  const kernel = new Kernel(problem);
  return { job, problem, kernel, grid: new Grid(problem, step, 1, kernel), site: problem.supplies[0].site };
}
