import type { Pose } from '../../model/job.ts';
import { placer } from '../../model/pose.ts';
import type { Bounds, Region } from '../../model/shape.ts';
import { EdgeTree } from './edge-tree.ts';

/** An area that nothing else may enter. Where a ring crosses itself, the doubtful area counts as taken. */
export interface Solid {
  /** The outline, then the holes. */
  rings: EdgeTree[];
  /** Of the outline. */
  bounds: Bounds;
  contains(x: number, y: number): boolean;
}

function ringsOf({ outline, holes }: Region, pose?: Pose): Pick<Solid, 'rings' | 'bounds'> {
  const place = pose && placer(pose);
  const rings = [outline, ...holes].map((ring) => new EdgeTree(ring, place));
  const box = rings[0].boxes;
  return { rings, bounds: { minX: box[4], minY: box[5], maxX: box[6], maxY: box[7] } };
}

export function solidOf(region: Region, pose?: Pose): Solid {
  const { rings, bounds } = ringsOf(region, pose);
  const contains = (x: number, y: number): boolean =>
    rings.every((ring, index) => (index === 0 ? ring.winding(x, y) !== 0 : ring.winding(x, y) % 2 === 0));
  return { rings, bounds, contains };
}

/** Everything that is not the region: the world around a piece of stock, and its holes. */
export function outsideOf(region: Region): Solid {
  const { rings, bounds } = ringsOf(region);
  const contains = (x: number, y: number): boolean =>
    rings.some((ring, index) => (index === 0 ? ring.winding(x, y) % 2 === 0 : ring.winding(x, y) !== 0));
  return { rings, bounds, contains };
}
