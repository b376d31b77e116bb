import type { Mark } from '../../engine/model/drawn-details.ts';
import type { Bounds, Point, Region } from '../../engine/model/shape.ts';

// SVG's y points down and is drawn in single precision, so points are measured from the frame's top left corner.

export function linePath(points: readonly Point[], frame: Bounds): string {
  return `M${points.map(([x, y]) => `${(x - frame.minX).toFixed(2)} ${(frame.maxY - y).toFixed(2)}`).join('L')}`;
}

/** To be filled by the even-odd rule. */
export function regionPath({ outline, holes }: Region, frame: Bounds): string {
  return [outline, ...holes].map((ring) => `${linePath(ring, frame)}Z`).join('');
}

/** A drill hole is a line of no length, which round caps draw as a dot. */
export function markPath(mark: Mark, frame: Bounds): string {
  if (mark.kind === 'drill') return `${linePath([mark.at], frame)}h0`;
  return linePath(mark.points, frame) + (mark.kind === 'line' && mark.closed ? 'Z' : '');
}

export function viewBoxOf(shown: Bounds, frame = shown): string {
  const { minX, minY, maxX, maxY } = shown;
  const border = Math.max(maxX - minX, maxY - minY) * 0.03;
  return [
    minX - frame.minX - border,
    frame.maxY - maxY - border,
    maxX - minX + 2 * border,
    maxY - minY + 2 * border,
  ].join(' ');
}
