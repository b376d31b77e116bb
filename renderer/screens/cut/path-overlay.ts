import type { Job, Layout } from '../../../engine/model/job.ts';
import type { Point } from '../../../engine/model/shape.ts';
import { laidParts, spotOf } from '../../../engine/toolpath/laid-parts.ts';
import type { Preview } from '../../../engine/toolpath/plot.ts';
import { endOf, pointBetween, type Stroke } from '../../../engine/toolpath/stroke.ts';
import type { OverlayItem } from '../../canvas/overlay.ts';

/** More numbers than this would hide the path. */
const MOST_NUMBERS = 150;
/** A drill is a point; this gives it something to draw. */
const DRILL_CROSS = 2;

/** The strokes, and the travel between them. */
export function pathOverlay({ frames }: Preview): OverlayItem[] {
  const strokes = frames.flatMap((frame) => frame.strokes);
  const travel = frames.flatMap((frame) =>
    frame.strokes.slice(1).map((stroke, i) => [endOf(frame.strokes[i]), stroke.points[0]]),
  );
  const linesWhere = (isPen: boolean): Point[][] =>
    strokes.filter(({ operation }) => (operation === 'pen') === isPen).flatMap(linesOf);
  return [
    { kind: 'lines', lines: travel, tone: 'muted', dashed: true, width: 1 },
    { kind: 'lines', lines: linesWhere(true), tone: 'success', width: 1.5 },
    { kind: 'lines', lines: linesWhere(false), tone: 'accent', width: 2 },
  ];
}

function linesOf({ points }: Stroke): Point[][] {
  if (points.length > 1) return [points];
  const [[x, y]] = points;
  return [1, -1].map((slope) => [-DRILL_CROSS, DRILL_CROSS].map((step): Point => [x + step, y + slope * step]));
}

/** Each part's place in the order of cutting; of a large layout, only that of the first to be cut. */
export function partNumbers(
  job: Job,
  layout: Layout,
  order: readonly number[],
  isMarked: (number: number) => boolean,
): OverlayItem[] {
  const parts = laidParts(job, layout);
  const numbers = order.map((_, place) => place + 1);
  const shown = numbers.length > MOST_NUMBERS ? numbers.filter(isMarked).slice(0, 1) : numbers;
  return shown.map((number) => badge(spotOf(parts[order[number - 1]]).at, number, isMarked));
}

export function cutNumbers({ sawCuts }: Preview, isMarked: (number: number) => boolean): OverlayItem[] {
  return sawCuts
    .slice(0, MOST_NUMBERS)
    .map(({ from, to }, index) => badge(pointBetween(from, to, 0.5), index + 1, isMarked));
}

function badge(at: Point, number: number, isMarked: (number: number) => boolean): OverlayItem {
  return { kind: 'badge', at, text: String(number), tone: isMarked(number) ? 'accent' : 'muted' };
}
