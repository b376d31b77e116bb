import { boundsOf } from '../../geometry/ring.ts';
import { placer } from '../../model/pose.ts';
import type { Bounds, Point } from '../../model/shape.ts';
import type { Kind } from '../problem/kind.ts';
import { slackOf, turnedBounds, type Orientation, type Size } from '../problem/orientations.ts';
import type { Problem } from '../problem/problem.ts';
import type { Site } from '../problem/site.ts';
import { NoFitTables } from './no-fit-tables.ts';
import type { RunMemory } from './run-store.ts';
import { Family, turnBounds, type ObstacleFigure, type Shape } from './shape.ts';

/** For the tables of all workers together. */
const TABLE_BYTES = 250e6;
const LEAST_TABLE_BYTES = 24e6;

interface Anchored {
  family: Family;
  extent: Bounds;
  centre: Point;
}

/** The problem's shapes and their tables at one grid step. Positions count steps from the corner of a site's box. */
export class Grid {
  readonly problem: Problem;
  /** In millimetres. */
  readonly step: number;
  readonly tables: NoFitTables;
  private readonly families: Family[] = [];
  private readonly shapes: (Shape | undefined)[][] = [];
  private readonly anchored = new Map<string, Anchored>();
  private readonly obstacles = new Map<Site, ObstacleFigure[]>();

  constructor(problem: Problem, step: number, workers = 1, memory?: RunMemory) {
    this.problem = problem;
    this.step = step;
    this.tables = new NoFitTables(this.families, Math.max(LEAST_TABLE_BYTES, TABLE_BYTES / workers), memory);
    for (const kind of problem.kinds) this.shapes[kind.index] = new Array<Shape | undefined>(kind.orientations.length);
  }

  shape(kind: Kind, orientation: number): Shape {
    return (this.shapes[kind.index][orientation] ??= this.makeShape(kind, orientation));
  }

  /** The site's length and width in steps; not whole numbers. */
  sizeOf({ bounds }: Site): Size {
    return [(bounds.maxX - bounds.minX) / this.step, (bounds.maxY - bounds.minY) / this.step];
  }

  obstaclesOf(site: Site): ObstacleFigure[] {
    const known = this.obstacles.get(site);
    if (known) return known;
    const { step, problem } = this;
    const figures = site.obstacles.flatMap(({ silhouette, quality }) => {
      const regions = silhouette.forStep(step);
      if (regions.length === 0) return [];
      const { minX, minY, maxX, maxY } = boundsOf(regions.flatMap(({ outline }) => outline));
      const x = Math.round(((minX + maxX) / 2 - site.bounds.minX) / step);
      const y = Math.round(((minY + maxY) / 2 - site.bounds.minY) / step);
      const toGrid = (point: Point): Point => [
        (point[0] - site.bounds.minX) / step - x,
        (point[1] - site.bounds.minY) / step - y,
      ];
      const family = new Family(this.families.length, regions, undefined, toGrid, problem.hair / step);
      this.families.push(family);
      return [{ family, id: 4 * family.id, box: family.box, x, y, quality }];
    });
    this.obstacles.set(site, figures);
    return figures;
  }

  private makeShape(kind: Kind, orientation: number): Shape {
    const { rotation, mirrored } = kind.orientations[orientation];
    let quarters = Math.floor(rotation / 90);
    let base = this.anchor(kind, { rotation: rotation - 90 * quarters, mirrored });
    if (quarters > 0 && this.fitsTightly(turnBounds(base.extent, quarters))) {
      // Turning moves the corner that is on the grid away from the stock's corner, and this shape has no room for that.
      [quarters, base] = [0, this.anchor(kind, { rotation, mirrored })];
    }
    return {
      family: base.family,
      id: 4 * base.family.id + quarters,
      box: turnBounds(base.family.box, quarters),
      kind,
      orientation,
      extent: turnBounds(base.extent, quarters),
      centre: placer({ x: 0, y: 0, rotation: 90 * quarters, mirrored: false })(base.centre),
    };
  }

  private fitsTightly({ minX, minY, maxX, maxY }: Bounds): boolean {
    const size: Size = [(maxX - minX) * this.step, (maxY - minY) * this.step];
    return this.problem.rooms.some((room) => {
      const slack = slackOf(size, room);
      return slack >= 0 && slack < this.problem.steps.first;
    });
  }

  /** Anchors near the centre, a whole number of the coarsest steps from the lower left corner: the same on every grid. */
  private anchor(kind: Kind, orientation: Orientation): Anchored {
    const key = `${kind.index} ${orientation.rotation.toFixed(9)} ${orientation.mirrored}`;
    const known = this.anchored.get(key);
    if (known) return known;
    const { step, problem } = this;
    const { minX, minY, maxX, maxY } = turnedBounds(kind.outline, orientation);
    const [x, y] = [minX, minY].map((low) => Math.round(low / problem.steps.first) * problem.steps.first - low);
    const place = placer({ x, y, ...orientation });
    const toGrid = (point: Point): Point => {
      const placed = place(point);
      return [placed[0] / step, placed[1] / step];
    };
    const family = new Family(
      this.families.length,
      kind.bare.forStep(step),
      kind.padded.forStep(step),
      toGrid,
      problem.hair / step,
    );
    this.families.push(family);
    const extent = {
      minX: (minX + x) / step,
      minY: (minY + y) / step,
      maxX: (maxX + x) / step,
      maxY: (maxY + y) / step,
    };
    const anchored = { family, extent, centre: toGrid([0, 0]) };
    this.anchored.set(key, anchored);
    return anchored;
  }
}
