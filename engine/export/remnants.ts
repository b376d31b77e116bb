import type { Job } from '../model/job.ts';

export interface RemnantLabel {
  code: string;
  material: string;
  length: number;
  width: number;
}

/** As much of the stock book as labels need. */
interface Book {
  status(input: { job: Job }): Promise<{ layouts: { cut?: { remnants: string[] } }[] }>;
  details(input: { codes: string[] }): Promise<(Omit<RemnantLabel, 'code'> & { id: string })[]>;
}

/** A remnant has a code, and so a label, once its layout is confirmed as cut. */
export async function remnantsLeftBy(job: Job, book: Book): Promise<RemnantLabel[]> {
  if (job.material === undefined) return [];
  const codes = (await book.status({ job })).layouts.flatMap(({ cut }) => cut?.remnants ?? []);
  const details = codes.length > 0 ? await book.details({ codes }) : [];
  return details.map(({ id, material, length, width }) => ({ code: id, material, length, width }));
}
