import { z } from 'zod';
import { EXPORT_FORMATS } from '../../../engine/export/formats.ts';
import { distance } from '../../../engine/model/fields.ts';
import { jobSchema } from '../../../engine/model/job-schema.ts';
import { machineSchema } from '../../../engine/toolpath/machine.ts';

const paper = { language: z.enum(['en', 'es']).default('en'), units: z.enum(['mm', 'in']).default('mm') };
const remnant = z.object({
  code: z.string().regex(/^[ -~]{1,20}$/),
  material: z.string(),
  length: distance,
  width: distance,
});

export const exportRequest = z.object({
  job: jobSchema,
  format: z.enum(EXPORT_FORMATS),
  /** For HPGL. */
  machine: machineSchema.optional(),
  // For the PDF.
  ...paper,
  partLabels: z.boolean().default(true),
  remnants: z.array(remnant).default(() => []),
});

export const labelsRequest = z.object({
  remnants: z.array(remnant).min(1),
  /** How many labels are already gone from the first sheet. */
  used: z.number().int().min(0).max(29).default(0),
  ...paper,
});

export type ExportRequest = z.output<typeof exportRequest>;
