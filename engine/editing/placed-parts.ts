import { around, centreOf } from '../geometry/bounds.ts';
import { BoxIndex } from '../geometry/box-index.ts';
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
  /** Of all the parts together; absent on an empty layout. */
  readonly bounds?: Bounds;
  private readonly index: BoxIndex;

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
    const boxes = this.all.map(({ bounds }) => bounds);
    this.index = new BoxIndex(boxes);
    if (boxes.length > 0) this.bounds = boxes.reduce(around);
  }

  within(box: Bounds): number[] {
    return this.index.meeting(box);
  }

  /** The part under a point or, because fingers are blunt, one whose edge is within `reach` of it. */
  at(point: Point, reach = 0): number | undefined {
    const [x, y] = point;
    const offCentre = (index: number): number => distanceBetween(point, centreOf(this.all[index].bounds));
    const near = this.index
      .around(point, reach)
      .sort((a, b) => offCentre(a) - offCentre(b))
      .map((index) => ({ index, solid: solidOf(this.all[index].part, this.all[index].placement) }));
    const under = near.find(({ solid }) => solid.contains(x, y));
    return (under ?? near.find(({ solid }) => solid.rings.some((ring) => ring.passesWithin(reach, x, y))))?.index;
  }
}
