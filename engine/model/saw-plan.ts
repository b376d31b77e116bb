import { z } from 'zod';
import { coordinate, count, distance, point } from './fields.ts';
import type { Bounds, Point } from './shape.ts';

/**
 * One edge-to-edge cut. `from` and `to` lie on the middle of the kerf, in the layout's coordinates: a cut that
 * shaves less than half a kerf off the stock's edge therefore runs just outside it.
 */
export interface Cut {
  from: Point;
  to: Point;
  /** 0 parts a length from the roll or trims the margin; after that, each change of direction starts the next stage. */
  stage: number;
  /** The fence setting: the size of the piece that this cut takes off. */
  measure: number;
  /** Brings a part that is already on its own to size. That is no new stage: it has the stage that freed the part. */
  sizing?: boolean;
}

/** How a layout of a guillotine job is sawn. */
export interface SawPlan {
  /** In the order of cutting. */
  cuts?: Cut[];
  offcuts?: Bounds[];
}

export interface SawLimits {
  /** The most stages that the saw can make; no limit when absent. */
  maxStages?: number;
}

export const sawPlanFields = {
  cuts: z
    .array(z.object({ from: point, to: point, stage: count, measure: distance, sizing: z.boolean().optional() }))
    .optional(),
  offcuts: z.array(z.object({ minX: coordinate, minY: coordinate, maxX: coordinate, maxY: coordinate })).optional(),
};

export const sawLimitsFields = { maxStages: count.min(1).optional() };
