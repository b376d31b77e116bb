import type { Job } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import { assertCuttable } from '../../../engine/nest/verify/verify.ts';
import type { Machine } from '../../../engine/toolpath/machine.ts';
import type { Plot } from '../../../engine/toolpath/plot.ts';
import type { Selection } from '../../../engine/toolpath/toolpath.ts';

export interface PlotTask {
  job: Job;
  /** Index into the result's layouts. */
  layout: number;
  machine: Machine;
  selection: Selection;
}

/** Whatever can refuse a layout does so here, before a connection is opened. */
export async function verifiedPlot({ job, layout, machine, selection }: PlotTask): Promise<Plot> {
  assertCuttable(job);
  const { layouts } = job.result;
  if (layout >= layouts.length) {
    throw new UserError({
      en: `there is no layout ${layout + 1}; the job has ${layouts.length}.`,
      es: `no existe el trazado ${layout + 1}; el trabajo tiene ${layouts.length}.`,
    });
  }
  const { plotOf } = await import('../../../engine/toolpath/plot.ts');
  return plotOf(job, layouts[layout], machine, selection);
}
