import { between, endOf } from '../../../engine/geometry/polyline.ts';
import { distanceBetween } from '../../../engine/geometry/ring.ts';
import type { Job, Layout } from '../../../engine/model/job.ts';
import type { Point } from '../../../engine/model/shape.ts';
import { laidParts, spotOf } from '../../../engine/toolpath/laid-parts.ts';
import type { Preview } from '../../../engine/toolpath/plot.ts';
import type { Stroke } from '../../../engine/toolpath/stroke.ts';
import { visibleBounds, type Camera } from '../../canvas/camera.ts';
import type { OverlayItem } from '../../canvas/overlay.ts';

/** With more than this in view, numbers would hide the path, and only the first is shown. */
const MOST_NUMBERS = 200;
const [BADGE_PIXELS, DIGIT_PIXELS] = [16, 8];
/** A drill is a point; this gives it something to draw. */
const DRILL_CROSS = 2;

/** The strokes, and the travel between them. */
export function pathOverlay({ frames }: Preview): OverlayItem[] {
  const strokes = frames.flatMap((frame) => frame.strokes);
  const travel = frames.flatMap((frame) =>
    frame.strokes.slice(1).map((stroke, i) => [endOf(frame.strokes[i].points), stroke.points[0]]),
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

/** Where each number goes, in the order of cutting: on the parts, or on the saw cuts. */
export function numberSpots(job: Job, layout: Layout, { order, sawCuts }: Preview, isSawn: boolean): Point[] {
  if (isSawn) return sawCuts.map(({ from, to }) => between(from, to));
  const parts = laidParts(job, layout);
  return order.map((placement) => spotOf(parts[placement]).at);
}

/** The numbers in view that have room, those to be cut first. Zooming in shows more. */
export function numberBadges(spots: Point[], camera: Camera, isMarked: (number: number) => boolean): OverlayItem[] {
  const spacing = (BADGE_PIXELS + DIGIT_PIXELS * String(spots.length).length) / camera.scale;
  const { minX, minY, maxX, maxY } = visibleBounds(camera);
  const inView = spots.flatMap(([x, y], i) => (x > minX && x < maxX && y > minY && y < maxY ? [i] : []));
  const shown: number[] = [];
  for (const i of [...inView.filter((i) => isMarked(i + 1)), ...inView.filter((i) => !isMarked(i + 1))]) {
    if (shown.length === (inView.length > MOST_NUMBERS ? 1 : MOST_NUMBERS)) break;
    if (shown.every((other) => distanceBetween(spots[i], spots[other]) > spacing)) shown.push(i);
  }
  return shown.map((i) => ({
    kind: 'badge',
    at: spots[i],
    text: String(i + 1),
    tone: isMarked(i + 1) ? 'accent' : 'muted',
  }));
}
