import Flatbush from 'flatbush';
import { centreOf } from '../geometry/bounds.ts';
import { boundsOf, distanceBetween } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout, type Part, type Placement, type Pose } from '../model/job.ts';
import { placer } from '../model/pose.ts';
import type { Bounds, Point } from '../model/shape.ts';
import { solidOf } from '../nest/verify/solid.ts';

export function placedBounds(part: Part, pose: Pose): Bounds {
  return boundsOf(part.outline.map(placer(pose)));
}

export interface PlacedPart {
  part: Part;
  placement: Placement;
  bounds: Bounds;
}

/** The parts of one layout, found by where they lie. Indices are those of the layout's placements. */
export class PlacedParts {
  readonly all: PlacedPart[];
  private readonly boxes?: Flatbush;

  constructor(job: Pick<Job, 'parts'>, layout: Layout) {
    const partOf = lookUp(job.parts);
    const turnedBounds = new Map<string, Bounds>();
    this.all = layout.placements.map((placement) => {
      const { x, y, rotation, mirrored } = placement;
      const [part, key] = [partOf(placement.part), `${rotation} ${mirrored} ${placement.part}`];
      const box = turnedBounds.get(key) ?? placedBounds(part, { x: 0, y: 0, rotation, mirrored });
      turnedBounds.set(key, box);
      const bounds = { minX: box.minX + x, minY: box.minY + y, maxX: box.maxX + x, maxY: box.maxY + y };
      return { part, placement, bounds };
    });
    if (this.all.length === 0) return;
    this.boxes = new Flatbush(this.all.length);
    for (const { bounds } of this.all) this.boxes.add(bounds.minX, bounds.minY, bounds.maxX, bounds.maxY);
    this.boxes.finish();
  }

  /** Of all the parts together; absent on an empty layout. */
  get bounds(): Bounds | undefined {
    const { boxes } = this;
    return boxes && { minX: boxes.minX, minY: boxes.minY, maxX: boxes.maxX, maxY: boxes.maxY };
  }

  within({ minX, minY, maxX, maxY }: Bounds): number[] {
    return this.boxes?.search(minX, minY, maxX, maxY) ?? [];
  }

  /** The part under a point or, because fingers are blunt, one whose edge is within `reach` of it. */
  at(point: Point, reach = 0): number | undefined {
    const [x, y] = point;
    const offCentre = (index: number): number => distanceBetween(point, centreOf(this.all[index].bounds));
    const near = this.within({ minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach })
      .sort((a, b) => offCentre(a) - offCentre(b))
      .map((index) => ({ index, solid: solidOf(this.all[index].part, this.all[index].placement) }));
    const under = near.find(({ solid }) => solid.contains(x, y));
    return (under ?? near.find(({ solid }) => solid.rings.some((ring) => ring.passesWithin(reach, x, y))))?.index;
  }
}
