import { checkCopies } from '../../../../engine/import/new-job.ts';
import type { ImportOptionsInput } from '../../../../engine/import/options.ts';
import type { ImportOutcome } from '../../../../engine/import/report.ts';
import type { Job } from '../../../../engine/model/job.ts';

/** The job that was read, with each file's chosen rotations, times `sets`. Throws where that makes too many copies. */
export function chosenJob({ job, files }: ImportOutcome, options: ImportOptionsInput[], sets: number): Job | undefined {
  if (!job || (sets === 1 && options.every(({ rotations }) => !rotations))) return job;
  const rotationsOf = new Map(files.flatMap(({ parts }, index) => parts.map((id) => [id, options[index].rotations])));
  const parts = job.parts.map((part) => ({
    ...part,
    quantity: part.quantity * sets,
    rotations: rotationsOf.get(part.id) ?? part.rotations,
  }));
  checkCopies(parts);
  return { ...job, parts, result: undefined };
}
