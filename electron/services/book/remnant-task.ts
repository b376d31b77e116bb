import type { NestedJob } from '../../../engine/model/job.ts';
import { assertCuttable } from '../../../engine/nest/verify/verify.ts';
import { remnantsOf, type Keeping, type LeastRemnant } from '../../../engine/remnants/leftovers.ts';
import type { Piece } from '../../../engine/remnants/pieces.ts';

/** The geometry of a confirmation. It can take seconds, so it is done before the book is locked. */
export interface RemnantTask {
  job: NestedJob;
  keeping: Keeping;
  /** Absent where the job is on no material, and nothing can be kept. */
  least?: LeastRemnant;
  cuts: { layout: number; piece: Piece }[];
}

export interface Leftover {
  layout: number;
  /** What the remnants were worked out from. */
  piece: Piece;
  remnants: Piece[];
}

export async function findRemnants({ job, keeping, least, cuts }: RemnantTask): Promise<Leftover[]> {
  assertCuttable(job);
  // A machine that makes the straight cuts goes by the job's sizes.
  const sizes = least && keeping === 'straight' ? (job.leastRemnant ?? least) : least;
  return cuts.map(({ layout, piece }) => {
    const leavesRemnants = sizes !== undefined && piece.kind !== 'roll';
    return {
      layout,
      piece,
      remnants: leavesRemnants ? remnantsOf(job, job.result.layouts[layout], piece, keeping, sizes) : [],
    };
  });
}
