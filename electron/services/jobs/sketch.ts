import { z } from 'zod';
import type { Job } from '../../../engine/model/job.ts';
import { sumOf } from '../../../engine/model/numbers.ts';

/** Enough of a job to recognise it in a list. */
export const jobSketch = z.object({
  jobName: z.string(),
  /** Copies wanted in all. */
  parts: z.number(),
  /** 0 until the job is nested. */
  layouts: z.number(),
  /** When it was last opened or saved, in ISO 8601. */
  at: z.string(),
});

export type JobSketch = z.infer<typeof jobSketch>;

export function sketchOf(job: Job): JobSketch {
  return {
    jobName: job.name,
    parts: sumOf(job.parts, (part) => part.quantity || 0),
    layouts: job.result?.layouts.length ?? 0,
    at: new Date().toISOString(),
  };
}
