import type { NestedJob } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import { summarize, type Summary } from '../../../engine/nest/summary.ts';
import { sizeOf } from '../../../engine/geometry/bounds.ts';
import { boundsOf } from '../../../engine/geometry/ring.ts';
import { stockRegion } from '../../../engine/model/stock.ts';
import { formatArea, formatLongLength, formatPercent } from '../../language/index.ts';
import { isOnRolls, LENGTH, stockUsed, totalLength, YIELD } from './figures.ts';

/** An improvement during a run. */
export interface Step {
  seconds: number;
  summary: Summary;
  /** The stock used; of the last piece, only as far as the parts reach. */
  area: number;
}

export function stepOf(job: NestedJob, seconds: number): Step {
  const summary = summarize(job, job.result);
  const [last, stock] = [summary.layouts.at(-1), stockUsed(job).at(-1)];
  if (!last || !stock) return { seconds, summary, area: 0 };
  const [length] = sizeOf(boundsOf(stockRegion(stock, last.usedLength).outline));
  return { seconds, summary, area: summary.stockArea - last.stockArea * (1 - last.usedLength / length) };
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
    name: { en: 'Material used', es: 'Material usado' },
    of: ({ area }) => area,
    format: formatArea,
    saves: true,
  };
}
