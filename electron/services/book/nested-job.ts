import { jobSchema } from '../../../engine/model/job-schema.ts';
import { isNested } from '../../../engine/model/job.ts';
import { problem } from '../../../engine/model/parse-input.ts';

/** A job with a result, which may be in the middle of being edited, and so need not be valid. */
export const nestedJobSchema = jobSchema.refine(
  isNested,
  problem('has no layout yet. Nest it first.', 'aún no tiene trazado. Anídelo primero.'),
);
