import type { Job } from '../../model/job.ts';
import { piecesOf } from '../garment/pieces.ts';
import { readGarment } from '../garment/read-garment.ts';
import { jobFromDrawing } from '../parts/job-from-drawing.ts';
import type { Reading } from '../reading.ts';
import { parseDocument } from './document.ts';
import { expandDocument } from './expand.ts';

/** Millimetres in each unit that `$INSUNITS` can name, but for the astronomical ones. */
const INSUNITS = new Map([
  [1, 25.4],
  [2, 304.8],
  [3, 1_609_344],
  [4, 1],
  [5, 10],
  [6, 1000],
  [7, 1e6],
  [8, 25.4e-6],
  [9, 0.0254],
  [10, 914.4],
  [11, 1e-7],
  [12, 1e-6],
  [13, 0.001],
  [14, 100],
  [15, 1e4],
  [16, 1e5],
  [21, 1_200_000 / 3937],
  [22, 100_000 / 3937],
]);

export function readDxf(bytes: Uint8Array, reading: Reading): Job {
  const document = parseDocument(bytes, reading);
  const declared = INSUNITS.get(document.header.get('$INSUNITS') ?? 0);
  const pieces = piecesOf(document);
  if (pieces.length === 0)
    return jobFromDrawing(expandDocument(document, reading.chooseUnits(declared), reading), reading);
  reading.report.format = 'garment';
  return readGarment(document, pieces, declared, reading);
}
