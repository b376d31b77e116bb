import { grown } from '../geometry/bounds.ts';
import { rectangleRing } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout, type Part, type Pose, type Stock, type Zone } from '../model/job.ts';
import { clash } from '../nest/verify/clash.ts';
import { materialOf } from '../nest/verify/material.ts';
import { solidOf, type Solid } from '../nest/verify/solid.ts';
import { placedBounds, PlacedParts } from './placed-parts.ts';

/** Something that a part must stay `clearance` away from. */
export type Obstacle = { solid: Solid; clearance: number } & (
  { kind: 'edge' } | { kind: 'zone'; zone: Zone } | { kind: 'part'; index: number }
);

/** What one part can run into on a layout. It judges as the verifier does, fast enough to follow a hand. */
export class Surroundings {
  readonly part: Part;
  readonly stock: Stock;
  readonly job: Job;
  readonly others: PlacedParts;
  readonly tolerance: number;
  private readonly ownIndex?: number;
  private readonly onMaterial: Obstacle[];
  private readonly neighbours = new Map<number, Obstacle>();

  /** `ownIndex` is the part's own placement, where it lies on this layout already. */
  constructor(job: Job, layout: Layout, part: Part, ownIndex?: number) {
    this.job = job;
    this.part = part;
    this.ownIndex = ownIndex;
    this.stock = lookUp(job.stock)(layout.stock);
    this.others = new PlacedParts(job, layout);
    const { outside, tolerance } = materialOf(this.stock);
    const zones = this.stock.zones.filter((zone) => zone.quality < (part.minQuality ?? Infinity));
    this.tolerance = tolerance;
    this.onMaterial = [
      { kind: 'edge', solid: outside, clearance: job.margin },
      ...zones.map((zone): Obstacle => ({ kind: 'zone', zone, solid: solidOf(zone), clearance: 0 })),
    ];
  }

  /** What the part hits at a pose. Lazy: take only as many as are needed. */
  *hits(pose: Pose, toleranceFor: (obstacle: Obstacle) => number = () => this.tolerance): Generator<Obstacle> {
    const solid = solidOf(this.part, pose);
    const footprint = this.job.guillotine ? this.footprintOf(this.part, pose) : solid;
    for (const index of this.others.within(grown(solid.bounds, this.job.gap))) {
      if (index === this.ownIndex) continue;
      const other = this.neighbour(index);
      if (clash(footprint, other.solid, other.clearance, toleranceFor(other))) yield other;
    }
    for (const other of this.onMaterial) {
      if (clash(solid, other.solid, other.clearance, toleranceFor(other))) yield other;
    }
  }

  isClear(pose: Pose, toleranceFor?: (obstacle: Obstacle) => number): boolean {
    return this.hits(pose, toleranceFor).next().done === true;
  }

  private neighbour(index: number): Obstacle {
    const known = this.neighbours.get(index);
    if (known) return known;
    const { part, placement } = this.others.all[index];
    const obstacle: Obstacle = {
      kind: 'part',
      index,
      solid: this.footprintOf(part, placement),
      clearance: this.job.gap,
    };
    this.neighbours.set(index, obstacle);
    return obstacle;
  }

  /** To a saw, a part is its bounding box. */
  private footprintOf(part: Part, pose: Pose): Solid {
    if (!this.job.guillotine) return solidOf(part, pose);
    return solidOf({ outline: rectangleRing(placedBounds(part, pose)), holes: [] });
  }
}
