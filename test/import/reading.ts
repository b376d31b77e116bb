import { expect } from 'vitest';
import { sizeOf } from '../../engine/geometry/bounds.ts';
import { boundsOf } from '../../engine/geometry/ring.ts';
import { importOptionsSchema } from '../../engine/import/options.ts';
import { readFile } from '../../engine/import/read-file.ts';
import { makeJob } from '../../engine/model/job-schema.ts';
import { placeRegion } from '../../engine/model/pose.ts';

export const attempt = (name, content, options = {}) =>
  readFile({ name, bytes: Buffer.from(content), options: importOptionsSchema.parse(options) });

/** Reads a file that must succeed. `placed` holds each copy where it was drawn, and `notes` the report as text. */
export async function read(name, content, options = {}) {
  const { job, report } = await attempt(name, content, options);
  expect(report.error).toBeUndefined();
  makeJob(job);
  const placed = report.drawn.map((copy) =>
    placeRegion(
      job.parts.find(({ id }) => id === copy.part),
      copy,
    ),
  );
  const notes = report.notes.map(({ kind, text }) => `${kind}: ${text.en}`).join('\n');
  return { job, report, parts: job.parts, placed, notes };
}

/** Why a file is refused. */
export async function refusal(name, content, options = {}) {
  const { job, report } = await attempt(name, content, options);
  expect(job).toBeUndefined();
  return report.error.en;
}

const rounded = (value) => Math.round(value * 10) / 10 + 0;

export const boxOf = (ring) => Object.values(boundsOf(ring)).map(rounded);
export const sidesOf = ({ outline }) => sizeOf(boundsOf(outline)).map(rounded);

export function expectNear(value, wanted, share = 0.005) {
  expect(Math.abs(value / wanted - 1), `${value} against ${wanted}`).toBeLessThan(share);
}
