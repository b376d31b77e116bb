import { z } from 'zod';
import { count } from '../model/fields.ts';
import { rotationsSchema } from '../model/job-schema.ts';
import { UNITS } from './units.ts';

export const LAYER_ROLES = ['cut', 'mark', 'ignore'] as const;
export type LayerRole = (typeof LAYER_ROLES)[number];

export const importOptionsSchema = z.object({
  /** For a file that names no units. */
  units: z.enum(UNITS).optional(),
  /** In place of whatever units the file names. */
  forceUnits: z.enum(UNITS).optional(),
  /** How far a chord may lie from its curve, in millimetres. */
  tolerance: z.number().min(0.0005).max(10).default(0.02),
  /** Loose ends up to this many millimetres apart are joined. */
  joinGap: z.number().min(0).max(50).default(0.25),
  /** By layer name, in any case. */
  layers: z.record(z.string(), z.enum(LAYER_ROLES)).default(() => ({})),
  /** Garment sizes: `all`, a ratio as typed (`2 S, 3 M, L`) or a list. The sample size when absent. */
  sizes: z.union([z.string(), z.array(z.object({ size: z.string(), count }))]).optional(),
  /** Takes only the garment pieces or cut-list rows of these materials. */
  materials: z.array(z.string()).optional(),
  /** How the parts will be allowed to turn: copies drawn turned are merged only where this makes them equal. */
  rotations: rotationsSchema.optional(),
});

export type ImportOptions = z.output<typeof importOptionsSchema>;
export type ImportOptionsInput = z.input<typeof importOptionsSchema>;
