import type { Arrangement } from '../grid/arrangement.ts';
import type { Shape } from '../grid/shape.ts';
import { LineSearch, NOWHERE } from './line-search.ts';
import type { Penalties } from './penalties.ts';

/** A step must gain more than rounding does. */
const GAIN = 0.9999;
const MOST_LINES = 12;

/** A place for one part, which improves itself within a window around where it started. */
export class Descent {
  shape?: Shape;
  x = 0;
  y = 0;
  cost = 0.5;
  private readonly arrangement: Arrangement;
  private readonly search: LineSearch;
  private minX = 0;
  private minY = 0;
  private maxX = 0;
  private maxY = 0;

  constructor(arrangement: Arrangement, penalties: Penalties) {
    this.arrangement = arrangement;
    this.search = new LineSearch(arrangement, penalties);
  }

  /** `reach` is the window's half-size, as a share of the shape's size. */
  start(slot: number, shape: Shape, x: number, y: number, reach: number): void {
    const { arrangement, search } = this;
    const reachX = ((shape.box.maxX - shape.box.minX) * reach + 2) | 0;
    const reachY = ((shape.box.maxY - shape.box.minY) * reach + 2) | 0;
    this.minX = Math.max(arrangement.leastX(shape), x - reachX);
    this.minY = Math.max(arrangement.leastY(shape), y - reachY);
    this.maxX = Math.min(arrangement.mostX(shape), x + reachX);
    this.maxY = Math.min(arrangement.mostY(shape), y + reachY);
    search.focus(slot, shape, this.minX, this.minY, this.maxX, this.maxY);
    this.shape = shape;
    this.x = x;
    this.y = y;
    this.cost = search.costAt(x, y, Infinity);
  }

  /** Searches rows and columns in turn until neither gains. `misses` is 1 where the other axis is known not to. */
  alternate(firstAxis: number, misses: number): void {
    const { search } = this;
    for (let lines = 0, axis = firstAxis; misses < 2 && this.cost > 0 && lines < MOST_LINES; lines++, axis ^= 1) {
      const found =
        axis === 0
          ? search.along(0, this.y, this.minX, this.maxX, this.cost * GAIN)
          : search.along(1, this.x, this.minY, this.maxY, this.cost * GAIN);
      misses = found === NOWHERE ? misses + 1 : 1;
      if (found === NOWHERE) continue;
      this.cost = search.cost;
      if (axis === 0) this.x = found;
      else this.y = found;
    }
  }
}
