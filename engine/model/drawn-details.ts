import { z } from 'zod';
import { point, size } from './fields.ts';
import type { Point } from './shape.ts';

/** Something made on a part that does not free it, in the part's own coordinates. */
export type Mark =
  /** Drawn with the pen, never cut. */
  | { kind: 'line'; points: Point[]; closed?: boolean; layer?: string }
  /** Cut from the edge into the part, along `points`. */
  | { kind: 'notch'; points: Point[] }
  | { kind: 'drill'; at: Point; diameter?: number };

/** What a drawing says about a part beyond its shape. Nesting carries it along unread. */
export interface DrawnDetails {
  /** Shown in place of the id. */
  name?: string;
  /** A garment size. */
  size?: string;
  /** The fabric that the drawing names. */
  material?: string;
  marks?: Mark[];
}

export function pointsOfMark(mark: Mark): Point[] {
  return mark.kind === 'drill' ? [mark.at] : mark.points;
}

export function movedMark(mark: Mark, move: (point: Point) => Point): Mark {
  return mark.kind === 'drill' ? { ...mark, at: move(mark.at) } : { ...mark, points: mark.points.map(move) };
}

const path = z.array(point).min(2);

const mark = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('line'), points: path, closed: z.boolean().optional(), layer: z.string().optional() }),
  z.object({ kind: z.literal('notch'), points: path }),
  z.object({ kind: z.literal('drill'), at: point, diameter: size.optional() }),
]);

export const drawnDetailsFields = {
  name: z.string().optional(),
  size: z.string().optional(),
  material: z.string().optional(),
  marks: z.array(mark).optional(),
};
