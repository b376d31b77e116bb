import { clamp } from '../../../../engine/model/numbers.ts';
import type { Bounds, Point } from '../../../../engine/model/shape.ts';

const BORDER_PIXELS = 40;
const MOST_ZOOM = 2000;

/** Which part of a piece is on the screen. */
export class View {
  width = $state(1);
  height = $state(1);
  centre = $state.raw<Point>([0, 0]);
  #zoom = $state(1);
  readonly #home: Bounds;

  constructor(home: Bounds) {
    this.#home = home;
    this.reset();
  }

  /** Pixels to a millimetre. */
  get scale(): number {
    const { minX, minY, maxX, maxY } = this.#home;
    const room = (pixels: number): number => Math.max(pixels - 2 * BORDER_PIXELS, 1);
    return this.#zoom * Math.min(room(this.width) / (maxX - minX), room(this.height) / (maxY - minY));
  }

  reset(): void {
    const { minX, minY, maxX, maxY } = this.#home;
    [this.centre, this.#zoom] = [[(minX + maxX) / 2, (minY + maxY) / 2], 1];
  }

  zoomBy(factor: number): void {
    this.#zoom = clamp(this.#zoom * factor, 0.02, MOST_ZOOM);
  }

  toScreen([x, y]: Point): Point {
    const { scale, centre } = this;
    return [this.width / 2 + (x - centre[0]) * scale, this.height / 2 - (y - centre[1]) * scale];
  }

  shows(point: Point): boolean {
    const [x, y] = this.toScreen(point);
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  reveal(point: Point): void {
    if (!this.shows(point)) this.centre = point;
  }
}
