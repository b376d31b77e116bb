import type { NestedJob } from '../../../engine/model/job.ts';
import { host } from '../../host/host.ts';
import { attempt, openJob } from '../../state/index.ts';
import type { Origin } from './run-log.svelte.ts';

/** Makes a result the open job's, as one step of undo, and enters it in the history, which reserves its stock. */
export async function adopt(nested: NestedJob, origin?: Origin): Promise<void> {
  const { serial } = openJob;
  const job = { ...nested, name: openJob.job.name, id: openJob.job.id };
  openJob.change(job);
  // Where the history fails, the operator is told and still has the layout.
  const recorded = await attempt(() => host.api.history.record({ job, ...origin }));
  if (recorded && openJob.serial === serial) openJob.amend({ ...openJob.job, id: recorded.id });
}
