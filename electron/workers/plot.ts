import type { Plot } from '../../engine/toolpath/plot.ts';
import { verifiedPlot, type PlotTask } from '../services/cutters/plot-task.ts';
import { outcomeOf, type Outcome } from '../services/outcome.ts';

export default function handle(task: PlotTask): Promise<Outcome<Plot>> {
  return outcomeOf(() => verifiedPlot(task));
}
