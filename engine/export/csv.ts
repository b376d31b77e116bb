import { boundsOf } from '../geometry/ring.ts';
import type { NestedJob } from '../model/job.ts';
import { rounded } from '../model/numbers.ts';
import { laidParts } from '../toolpath/laid-parts.ts';
import { spreadsheetOf } from './spreadsheet.ts';

const FIELDS = [
  'layout',
  'stock',
  'part',
  'name',
  'size',
  'x',
  'y',
  'rotation',
  'mirrored',
  'left',
  'bottom',
  'length',
  'width',
];

/** One placement a row, for a spreadsheet. */
export function csvOf(job: NestedJob): string {
  const data = job.result.layouts.flatMap((layout, index) =>
    laidParts(job, layout).map(({ part, placement: { x, y, rotation, mirrored }, outline }) => {
      const { minX, minY, maxX, maxY } = boundsOf(outline);
      const pose = [x, y, rotation].map((value) => rounded(value, 6));
      const box = [minX, minY, maxX - minX, maxY - minY].map((value) => rounded(value));
      return [index + 1, layout.stock, part.id, part.name ?? part.id, part.size ?? '', ...pose, mirrored, ...box];
    }),
  );
  return spreadsheetOf([FIELDS, ...data]);
}
