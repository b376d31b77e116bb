import { centreOf } from '../../engine/geometry/bounds.ts';
import { clamp } from '../../engine/model/numbers.ts';
import type { Bounds, Point } from '../../engine/model/shape.ts';
import { framing, isSlender, keptOn, openingOf, panned, visibleBounds, zoomed, type Camera } from './camera.ts';
import type { Viewer } from './gestures.ts';

/** Pixels a millimetre. */
const CLOSEST = 100;
/** Milliseconds without a move, after which the view counts as at rest. */
const SETTLING_TIME = 150;

/** The camera of one canvas. It follows the layout until the operator moves it. */
export class Viewport implements Viewer {
  width = $state(0);
  height = $state(0);
  moving = $state(false);
  private chosen = $state.raw<Pick<Camera, 'centre' | 'scale'>>();
  private settling?: ReturnType<typeof setTimeout>;
  private readonly boundsOf: () => Bounds;

  readonly camera: Camera = $derived.by(() => {
    const { width, height, chosen } = this;
    if (chosen) return { width, height, centre: chosen.centre, scale: chosen.scale };
    return this.framing(openingOf(this.boundsOf()));
  });

  constructor(boundsOf: () => Bounds) {
    this.boundsOf = boundsOf;
  }

  follow(): void {
    this.chosen = undefined;
  }

  showAll(): void {
    const bounds = this.boundsOf();
    this.chosen = isSlender(bounds) ? this.framing(bounds) : undefined;
  }

  /** Brings something into sight, if it is not there already. */
  reveal(bounds: Bounds): void {
    const { minX, minY, maxX, maxY } = visibleBounds(this.camera);
    const [x, y] = centreOf(bounds);
    if (x < minX || x > maxX || y < minY || y > maxY) this.chosen = { centre: [x, y], scale: this.camera.scale };
  }

  pan(by: Point): void {
    this.moveTo(panned(this.camera, by));
  }

  zoom(factor: number, anchor: Point = [this.width / 2, this.height / 2]): void {
    const whole = this.framing(this.boundsOf()).scale;
    const scale = clamp(this.camera.scale * factor, whole / 2, Math.max(CLOSEST, whole));
    this.moveTo(zoomed(this.camera, scale, anchor));
  }

  private framing(bounds: Bounds): Camera {
    return framing(bounds, this.width, this.height);
  }

  private moveTo(camera: Camera): void {
    this.chosen = keptOn(camera, this.boundsOf());
    this.moving = true;
    clearTimeout(this.settling);
    this.settling = setTimeout(() => (this.moving = false), SETTLING_TIME);
  }
}
