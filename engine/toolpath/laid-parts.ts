import { labelSpot } from '../geometry/label-spot.ts';
import { boundsOf, signedArea } from '../geometry/ring.ts';
import { movedMark, type Mark } from '../model/drawn-details.ts';
import { lookUp, type Job, type Layout, type Part, type Placement } from '../model/job.ts';
import { placer, placeRegion } from '../model/pose.ts';
import type { Point, Region, Ring } from '../model/shape.ts';
import { stockRegion } from '../model/stock.ts';
import { layoutSummarizer } from '../nest/summary.ts';

/** One copy of a part, in the layout's coordinates. */
export interface LaidPart extends Region {
  part: Part;
  placement: Placement;
  marks: Mark[];
}

export function laidParts(job: Job, layout: Layout): LaidPart[] {
  const partOf = lookUp(job.parts);
  return layout.placements.map((placement) => {
    const part = partOf(placement.part);
    const place = placer(placement);
    const marks = (part.marks ?? []).map((mark) => movedMark(mark, place));
    return { ...placeRegion(part, placement), part, placement, marks };
  });
}

/** The piece of stock under a layout; of a roll, the length used. */
export function materialOf(job: Job, layout: Layout): Region {
  return stockRegion(lookUp(job.stock)(layout.stock), layoutSummarizer(job)(layout).usedLength);
}

/** What is written on a part: its name, and its garment size where the name lacks it. */
export function labelOf({ id, name = id, size }: Part): string {
  return size === undefined || name.split(/[\s_(),-]+/).includes(size) ? name : `${name} ${size}`;
}

export function isUprightBox(ring: Ring): boolean {
  const { minX, minY, maxX, maxY } = boundsOf(ring);
  return (maxX - minX) * (maxY - minY) - Math.abs(signedArea(ring)) < 1e-3;
}

const spots = new WeakMap<Part, { at: Point; radius: number }>();

/** The largest circle in a placed part, where its label goes. Found once for all the copies. */
export function spotOf({ part, placement }: LaidPart): { at: Point; radius: number } {
  const spot = spots.get(part) ?? labelSpot(part);
  spots.set(part, spot);
  return { at: placer(placement)(spot.at), radius: spot.radius };
}
