import type { Bounds, Point, Region } from '../../engine/model/shape.ts';

// SVG's y points down and is drawn in single precision, so points are measured from the frame's top left corner.

export function linePath(points: readonly Point[], frame: Bounds): string {
  return `M${points.map(([x, y]) => `${(x - frame.minX).toFixed(2)} ${(frame.maxY - y).toFixed(2)}`).join('L')}`;
}

/** To be filled by the even-odd rule. */
export function regionPath({ outline, holes }: Region, frame: Bounds): string {
  return [outline, ...holes].map((ring) => `${linePath(ring, frame)}Z`).join('');
}

export function viewBoxOf({ minX, minY, maxX, maxY }: Bounds): string {
  const border = Math.max(maxX - minX, maxY - minY) * 0.03;
  return `${-border} ${-border} ${maxX - minX + 2 * border} ${maxY - minY + 2 * border}`;
}
