import type { Job } from '../../engine/model/job.ts';
import { sumOf } from '../../engine/model/numbers.ts';
import type { Ring } from '../../engine/model/shape.ts';

/** A job with its parts' rings in shared memory. Copying a million small arrays between threads takes seconds. */
export interface PackedJob {
  /** Its parts' outlines and holes are empty. */
  job: Job;
  /** For each ring, the number of points and then their coordinates. */
  rings: Float64Array;
}

export function packJob(job: Job): PackedJob {
  const all = job.parts.flatMap(({ outline, holes }) => [outline, ...holes]);
  const size = sumOf(all, (ring) => 1 + 2 * ring.length);
  const rings = new Float64Array(new SharedArrayBuffer(size * Float64Array.BYTES_PER_ELEMENT));
  let at = 0;
  for (const ring of all) {
    rings[at++] = ring.length;
    for (const point of ring) {
      rings[at++] = point[0];
      rings[at++] = point[1];
    }
  }
  return { job: withRings(job, () => []), rings };
}

export function unpackJob({ job, rings }: PackedJob): Job {
  let at = 0;
  return withRings(job, () => {
    const ring: Ring = new Array(rings[at++]);
    for (let i = 0; i < ring.length; i++) ring[i] = [rings[at++], rings[at++]];
    return ring;
  });
}

function withRings(job: Job, next: () => Ring): Job {
  return { ...job, parts: job.parts.map((part) => ({ ...part, outline: next(), holes: part.holes.map(next) })) };
}
