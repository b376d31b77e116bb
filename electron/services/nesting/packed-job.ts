import type { Job } from '../../../engine/model/job.ts';
import type { Ring } from '../../../engine/model/shape.ts';

/** A job with its parts' outlines in shared memory. Copying a million small arrays to each worker takes seconds. */
export interface PackedJob {
  job: Job;
  /** For each part, the number of points and then their coordinates. */
  outlines: Float64Array;
}

export function packJob(job: Job): PackedJob {
  const size = job.parts.reduce((sum, { outline }) => sum + 1 + 2 * outline.length, 0);
  const outlines = new Float64Array(new SharedArrayBuffer(size * Float64Array.BYTES_PER_ELEMENT));
  let at = 0;
  for (const { outline } of job.parts) {
    outlines[at++] = outline.length;
    for (const point of outline) {
      outlines[at++] = point[0];
      outlines[at++] = point[1];
    }
  }
  return { job: { ...job, parts: job.parts.map((part) => ({ ...part, outline: [], marks: undefined })) }, outlines };
}

export function unpackJob({ job, outlines }: PackedJob): Job {
  let at = 0;
  const nextOutline = (): Ring => {
    const ring: Ring = [];
    for (let points = outlines[at++]; points > 0; points--) ring.push([outlines[at++], outlines[at++]]);
    return ring;
  };
  return { ...job, parts: job.parts.map((part) => ({ ...part, outline: nextOutline() })) };
}
