import { boundsOf } from '../../geometry/ring.ts';
import type { Bounds, Point, Region } from '../../model/shape.ts';
import type { Kind } from '../problem/kind.ts';
import { Contour } from './contour.ts';

/** A silhouette in grid steps about an anchor point. Its four quarter turns share their tables. */
export class Family {
  readonly id: number;
  /** Whole steps that enclose everything. */
  readonly box: Bounds;
  readonly isObstacle: boolean;
  private readonly regions: { bare: Region[]; padded: Region[] };
  private readonly toGrid: (point: Point) => Point;
  private readonly hair: number;
  private cached: Partial<Record<'bare' | 'padded', Contour[]>> = {};

  /** An obstacle has no `padded` form: it already includes all the room that it needs. */
  constructor(id: number, bare: Region[], padded: Region[] | undefined, toGrid: (point: Point) => Point, hair: number) {
    this.id = id;
    this.isObstacle = padded === undefined;
    this.regions = { bare, padded: padded ?? bare };
    this.toGrid = toGrid;
    this.hair = hair;
    const all = bare === this.regions.padded ? bare : [...bare, ...this.regions.padded];
    const { minX, minY, maxX, maxY } = boundsOf(all.flatMap(({ outline }) => outline.map(toGrid)));
    // The hair may push a sharp notch outward by a few times its size.
    const [down, up] = [
      (value: number) => Math.floor(value - 8 * hair) | 0,
      (value: number) => Math.ceil(value + 8 * hair) | 0,
    ];
    this.box = { minX: down(minX), minY: down(minY), maxX: up(maxX), maxY: up(maxY) };
  }

  contours(form: 'bare' | 'padded', quarters: number): Contour[] {
    const unturned = (this.cached[form] ??= this.trace(this.regions[form]));
    return quarters === 0 ? unturned : unturned.map((contour) => contour.turned(quarters));
  }

  forgetContours(): void {
    this.cached = {};
  }

  private trace(regions: Region[]): Contour[] {
    const [origin, alongX, alongY] = [this.toGrid([0, 0]), this.toGrid([1, 0]), this.toGrid([0, 1])];
    const isMirrored =
      (alongX[0] - origin[0]) * (alongY[1] - origin[1]) < (alongX[1] - origin[1]) * (alongY[0] - origin[0]);
    return regions
      .flatMap(({ outline, holes }) => [outline, ...holes])
      .map((ring) => Contour.of(isMirrored ? ring.map(this.toGrid).reverse() : ring.map(this.toGrid), this.hair));
  }
}

/** A family, turned. A position is where its anchor lies on the grid. */
export interface Figure {
  readonly family: Family;
  /** The family's id × 4, and the quarter turns. */
  readonly id: number;
  /** Whole steps about the anchor, enclosing the padded silhouette. */
  readonly box: Bounds;
}

/** One orientation of a kind of part. */
export interface Shape extends Figure {
  readonly kind: Kind;
  /** Index into the kind's orientations. */
  readonly orientation: number;
  /** The true outline's extent about the anchor, in steps; this is what must stay on the stock. */
  readonly extent: Bounds;
  /** The kind's origin, from the anchor, in steps. */
  readonly centre: Point;
}

export interface ObstacleFigure extends Figure {
  readonly x: number;
  readonly y: number;
  readonly quality: number;
}

export function turnBounds(bounds: Bounds, quarters: number): Bounds {
  if (quarters === 0) return bounds;
  const { minX, minY, maxX, maxY } = turnBounds(bounds, quarters - 1);
  return { minX: 0 - maxY, minY: minX, maxX: 0 - minY, maxY: maxX };
}
