import type { Message } from '../../model/message.ts';
import type { Point } from '../../model/shape.ts';
import { checkLimit } from '../limits.ts';

/** A flattened line in millimetres, or a lone point. */
export interface Curve {
  points: Point[];
  /** The last point joins the first. */
  closed: boolean;
  layer: string;
  /** Painted as an area, so that it looks closed even where it is not. */
  filled?: boolean;
}

/** What every reader of a drawing hands to the shared step. */
export class Drawing {
  readonly curves: Curve[] = [];
  readonly hiddenLayers = new Set<string>();
  /** What the drawing holds that cannot be part of an outline, by its English name. */
  readonly skipped = new Map<string, { what: Message; count: number }>();
  private pointCount = 0;

  add(curve: Curve): void {
    if (curve.points.length === 0) return;
    this.curves.push(curve);
    this.pointCount += curve.points.length;
    checkLimit('points', this.pointCount);
    checkLimit('entities', this.curves.length);
  }

  skip(what: Message): void {
    this.skipped.set(what.en, { what, count: (this.skipped.get(what.en)?.count ?? 0) + 1 });
  }
}
