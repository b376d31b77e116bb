import { loopOf, middleOf } from '../geometry/polyline.ts';
import { boundsOf } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout } from '../model/job.ts';
import type { Point, Region } from '../model/shape.ts';
import { LEAST_REMNANT, leftoverRegions } from '../remnants/leftovers.ts';
import { pieceOfStock } from '../remnants/pieces.ts';
import { materialOf } from './laid-parts.ts';
import type { Piece } from './pieces.ts';
import { cutSharedEdgesOnce } from './shared-edges.ts';
import type { Stroke } from './stroke.ts';
import type { TableMap } from './table.ts';

/** The placement of the piece that is no part. */
export const REMNANT = -1;

/** The straight cuts that part what is kept from what was used, as a piece to be cut after the parts. */
export function remnantPieces(job: Job, layout: Layout, kerf: number, { toTable }: TableMap): Piece[] {
  const outline = remnantLines(job, layout, kerf).map((line): Stroke => ({
    operation: 'cut',
    points: line.map(toTable),
  }));
  if (outline.length === 0) return [];
  const points = outline.flatMap((stroke) => stroke.points);
  const { minX, maxX } = boundsOf(points);
  return [
    { placement: REMNANT, depth: 0, marks: [], holes: [], outline, isBox: false, centre: middleOf(points), minX, maxX },
  ];
}

function remnantLines(job: Job, layout: Layout, kerf: number): Point[][] {
  if (layout.placements.length === 0) return [];
  const [stock, material] = [lookUp(job.stock)(layout.stock), materialOf(job, layout)];
  if (stock.kind === 'roll') {
    const { minY, maxX, maxY } = boundsOf(material.outline);
    return [[minY, maxY].map((y) => [maxX + Math.max(0, kerf / 2 - job.margin), y])];
  }
  const remnants = leftoverRegions(job, layout, pieceOfStock(stock, 0), 'straight', job.leastRemnant ?? LEAST_REMNANT);
  // The material's own edges come first, as if they were cut already.
  const edges = [
    ...loopsOf(material).map((stroke) => ({ ...stroke, placement: REMNANT })),
    ...remnants.flatMap(loopsOf),
  ];
  return cutSharedEdgesOnce(edges).flatMap(({ placement, points }) => (placement === REMNANT ? [] : [points]));
}

function loopsOf({ outline, holes }: Region): Stroke[] {
  return [outline, ...holes].map((ring) => ({ operation: 'cut', points: loopOf(ring) }));
}
