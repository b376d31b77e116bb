import { boundsMeet } from '../../engine/geometry/bounds.ts';
import { boundsOf } from '../../engine/geometry/ring.ts';
import type { Placement } from '../../engine/model/job.ts';
import type { Bounds, Point, Region } from '../../engine/model/shape.ts';
import type { Brush } from './brush.ts';
import type { Tone } from './palette.ts';

/** Something drawn over a layout, in the layout's millimetres. Widths are pixels. */
export type OverlayItem = OverlayLines | OverlayBadge | OverlayShape;

export interface OverlayLines {
  kind: 'lines';
  lines: Point[][];
  tone: Tone;
  dashed?: boolean;
  width?: number;
}

export interface OverlayBadge {
  kind: 'badge';
  at: Point;
  text: string;
  tone: Tone;
}

/** Tinted and outlined; only outlined where it is `dashed`. */
export type OverlayShape = { tone: Tone; dashed?: boolean } & (
  { kind: 'part'; placement: Placement } | { kind: 'region'; region: Region }
);

const lineBounds = new WeakMap<Point[], Bounds>();

export function linesInSight({ lines }: OverlayLines, visible: Bounds): Point[][] {
  return lines.filter((line) => {
    const bounds = lineBounds.get(line) ?? boundsOf(line);
    lineBounds.set(line, bounds);
    return boundsMeet(bounds, visible);
  });
}

export function paintLines(brush: Brush, item: OverlayLines): void {
  // One stroke a line: a single path of thousands of lines is far slower to rasterise.
  for (const line of linesInSight(item, brush.visible)) {
    brush.trace([line], false).stroke(brush.palette[item.tone], item.width ?? 1.5, item.dashed);
  }
}
