import { z } from 'zod';
import { MAX_THREADS } from './method.ts';

export const METHOD_NAMES = ['auto', 'raster', 'maxrects', 'hill-climb', 'reinsert', 'genetic'] as const;
export const PART_ORDERS = ['area', 'priority', 'quality', 'length', 'width', 'perimeter'] as const;
export const CANDIDATE_SETS = ['corners', 'frontier', 'all'] as const;
export const SCORES = ['bottom-left', 'free-cells'] as const;
export const DEFAULT_SECONDS = 30;

export const nestOptionsSchema = z.object({
  method: z.enum(METHOD_NAMES).default('auto'),
  /** Seconds; 0 stops at the first complete layout. DEFAULT_SECONDS when `iterations` is absent too. */
  time: z.number().nonnegative().max(604_800).optional(),
  /** Steps for each worker, in place of a time: the run then repeats exactly. */
  iterations: z.number().int().nonnegative().optional(),
  /** Every core when absent. */
  threads: z.number().int().min(1).max(MAX_THREADS).optional(),
  seed: z.number().int().default(1),
  /** Go on from the job's result, and never return a worse one. Pinned placements stay either way. */
  resume: z.boolean().default(false),
  /** The grid step in millimetres; chosen from the job when absent. */
  precision: z.number().positive().optional(),
  order: z.enum(PART_ORDERS).default('area'),
  candidates: z.enum(CANDIDATE_SETS).default('all'),
  score: z.enum(SCORES).default('bottom-left'),
});

export type NestOptions = z.output<typeof nestOptionsSchema>;
export type NestOptionsInput = z.input<typeof nestOptionsSchema>;
export type MethodName = NestOptions['method'];
