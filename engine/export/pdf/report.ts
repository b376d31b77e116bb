import type { NestedJob } from '../../model/job.ts';
import type { RemnantLabel } from '../remnants.ts';
import { groupEqualLayouts } from './equal-layouts.ts';
import { drawLabels, partLabels, remnantLabels } from './labels.ts';
import { drawLayout } from './layout-pages.ts';
import type { Paper } from './paper.ts';
import { drawSummary } from './summary-page.ts';

export interface ReportOptions {
  date: string;
  partLabels: boolean;
  /** Those that cutting this job has left. */
  remnants: RemnantLabel[];
}

/** Everything that the table needs on paper. */
export function drawReport(paper: Paper, job: NestedJob, options: ReportOptions): void {
  const groups = groupEqualLayouts(job.result.layouts);
  drawSummary(paper, job, groups, options.date);
  for (const group of groups) drawLayout(paper, job, group);
  drawLabels(paper, [...(options.partLabels ? partLabels(paper, job) : []), ...remnantLabels(paper, options.remnants)]);
}
