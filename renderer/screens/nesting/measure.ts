import type { NestedJob } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import { summarize, type Summary } from '../../../engine/nest/summary.ts';
import { formatArea, formatLongLength, formatPercent } from '../../language/index.ts';
import { areaReached, isOnRolls, LENGTH, totalLength, YIELD } from './figures.ts';

/** An improvement during a run. */
export interface Step {
  seconds: number;
  summary: Summary;
  area: number;
}

export function stepOf(job: NestedJob, seconds: number): Step {
  const summary = summarize(job, job.result);
  return { seconds, summary, area: areaReached(job, summary) };
}

/** The one figure that the chart follows. */
export interface Measure {
  name: Message;
  of(step: Step): number;
  format(value: number): string;
  /** Less is better, so a fall is material saved. */
  saves: boolean;
}

/**
 * Yield stands still while a search only shortens its last sheet, so the chart follows the material used instead.
 * That says nothing where stock runs out and the search fits more parts on it: then yield is what moves.
 */
export function measureFor(job: NestedJob, steps: Step[]): Measure {
  const [{ summary: first }] = steps;
  if (steps.some(({ summary }) => Math.abs(summary.partArea - first.partArea) > 1e-9 * first.partArea)) {
    return { name: YIELD, of: ({ summary }) => summary.density, format: formatPercent, saves: false };
  }
  if (isOnRolls(job))
    return { name: LENGTH, of: ({ summary }) => totalLength(summary), format: formatLongLength, saves: true };
  return {
    name: { en: 'Area taken up', es: 'Área ocupada' },
    of: ({ area }) => area,
    format: formatArea,
    saves: true,
  };
}
