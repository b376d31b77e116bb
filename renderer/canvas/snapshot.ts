import { sizeOf } from '../../engine/geometry/bounds.ts';
import { Brush } from './brush.ts';
import { fitting, toLayout, toScreen, type Camera } from './camera.ts';
import type { Palette } from './palette.ts';
import type { Picture } from './picture.ts';

const PIXELS = 1.5e6;
const LONGEST_SIDE = 16_000;

/** Paints a picture to fill a canvas of so many CSS pixels, and tells where it put it. */
export function paintWhole(
  canvas: HTMLCanvasElement,
  picture: Picture,
  palette: Palette,
  [width, height]: [number, number],
  pixelRatio = 1,
): Camera {
  const camera = fitting(picture.bounds, width, height, 1);
  canvas.width = Math.ceil(width * pixelRatio);
  canvas.height = Math.ceil(height * pixelRatio);
  const context = canvas.getContext('2d');
  context?.scale(pixelRatio, pixelRatio);
  if (context) picture.paint(new Brush(context, camera, palette));
  return camera;
}

/** A bitmap of a whole layout. It stands in for thousands of parts while the view moves. */
export class Snapshot {
  private readonly canvas = document.createElement('canvas');
  private readonly camera: Camera;

  private constructor(paint: (canvas: HTMLCanvasElement) => Camera) {
    this.camera = paint(this.canvas);
  }

  static of(picture: Picture, palette: Palette): Snapshot {
    const [length, width] = sizeOf(picture.bounds);
    const scale = Math.min(Math.sqrt(PIXELS / (length * width)), LONGEST_SIDE / Math.max(length, width));
    return new Snapshot((canvas) =>
      paintWhole(canvas, picture, palette, [Math.ceil(length * scale), Math.ceil(width * scale)]),
    );
  }

  /** Of what a brush has just painted, which costs far less than painting it again. */
  static copying({ context, camera }: Brush): Snapshot {
    const pixelRatio = context.getTransform().a;
    return new Snapshot((canvas) => {
      canvas.width = camera.width * pixelRatio;
      canvas.height = camera.height * pixelRatio;
      canvas.getContext('2d')?.drawImage(context.canvas, 0, 0);
      return camera;
    });
  }

  paint({ context, camera }: Brush): void {
    const [left, top] = toScreen(camera, toLayout(this.camera, [0, 0]));
    const enlargement = camera.scale / this.camera.scale;
    context.drawImage(this.canvas, left, top, this.camera.width * enlargement, this.camera.height * enlargement);
  }
}
