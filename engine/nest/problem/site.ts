import { sizeOf } from '../../geometry/bounds.ts';
import { difference, oddlyWound, offset } from '../../geometry/clipping.ts';
import { boundsOf, rectangleRing, regionArea } from '../../geometry/ring.ts';
import { lookUp, type Job, type Placement, type Stock } from '../../model/job.ts';
import { placeRegion } from '../../model/pose.ts';
import type { Bounds, Region } from '../../model/shape.ts';
import { piecesAtHand } from '../../model/stock.ts';
import type { Size } from './orientations.ts';
import { areaTakenBy, Silhouette } from './silhouette.ts';

export interface Obstacle {
  silhouette: Silhouette;
  /** Parts whose least quality is above this avoid it; −Infinity for what every part avoids. */
  quality: number;
}

/** The box inside the margin. `maxX` is Infinity on an endless roll. */
function usableBounds(stock: Stock, margin: number): Bounds {
  const { minX, minY, maxX, maxY } =
    stock.kind === 'shape'
      ? boundsOf(stock.outline)
      : { minX: 0, minY: 0, maxX: stock.length ?? Infinity, maxY: stock.width };
  return { minX: minX + margin, minY: minY + margin, maxX: maxX - margin, maxY: maxY - margin };
}

export function usableSize(stock: Stock, margin: number): Size {
  return sizeOf(usableBounds(stock, margin));
}

/** The distinct usable sizes of the stock at hand, the largest first. */
export function roomsOf(job: Job): Size[] {
  const rooms = job.stock.filter((stock) => piecesAtHand(stock) > 0).map((stock) => usableSize(stock, job.margin));
  const distinct = new Map(rooms.filter((room) => Math.min(...room) > 0).map((room) => [room.join(), room]));
  return [...distinct.values()].sort((a, b) => b[0] * b[1] - a[0] * a[1] || b[1] - a[1]);
}

/** Any kind of stock as the search sees it: a box, and what is in the way inside it. */
export class Site {
  readonly stock: Stock;
  readonly pinned: Placement[];
  readonly bounds: Bounds;
  /** The most part area that it could take. */
  readonly capacity: number;
  private readonly job: Job;
  private readonly finestStep: number;
  private found?: Obstacle[];

  constructor(job: Job, stock: Stock, pinned: Placement[], finestStep: number) {
    this.job = job;
    this.stock = stock;
    this.pinned = pinned;
    this.finestStep = finestStep;
    this.bounds = usableBounds(stock, job.margin);
    const [length, width] = usableSize(stock, job.margin);
    const whole = length <= 0 || width <= 0 ? 0 : stock.kind === 'shape' ? regionArea(stock) : length * width;
    this.capacity = this.pinnedRegions().reduce((left, region) => left - regionArea(region), whole);
  }

  /** Found on first use: most remnants on offer are never opened. */
  get obstacles(): Obstacle[] {
    const obstaclesOf = (regions: Region[], quality: number, clearance: number): Obstacle[] =>
      regions.map((region) => ({ silhouette: new Silhouette([region], this.finestStep).grownBy(clearance), quality }));
    return (this.found ??= [
      ...obstaclesOf(this.missingMaterial(), -Infinity, 0),
      ...this.stock.zones.flatMap((zone) => obstaclesOf(areaTakenBy(zone), zone.quality, 0)),
      ...this.pinnedRegions().flatMap((region) => obstaclesOf(areaTakenBy(region), -Infinity, this.job.gap)),
    ]);
  }

  private pinnedRegions(): Region[] {
    if (this.pinned.length === 0) return [];
    const partOf = lookUp(this.job.parts);
    return this.pinned.map((placement) => placeRegion(partOf(placement.part), placement));
  }

  /** What the box holds beyond the usable material, in quarters, so that a part on it is pushed the short way out. */
  private missingMaterial(): Region[] {
    const { stock, job } = this;
    if (stock.kind !== 'shape') return [];
    const holes = stock.holes.flatMap((outline) => areaTakenBy({ outline, holes: [] }));
    const material = difference(oddlyWound(stock.outline), holes);
    const usable = job.margin > 0 ? offset(material, -job.margin, { corners: 'mitre' }) : material;
    const { minX, minY, maxX, maxY } = this.bounds;
    const [midX, midY] = [(minX + maxX) / 2, (minY + maxY) / 2];
    const quarters = [
      { minX, minY, maxX: midX, maxY: midY },
      { minX: midX, minY, maxX, maxY: midY },
      { minX, minY: midY, maxX: midX, maxY },
      { minX: midX, minY: midY, maxX, maxY },
    ];
    return quarters.flatMap((box) => difference([{ outline: rectangleRing(box), holes: [] }], usable));
  }
}
