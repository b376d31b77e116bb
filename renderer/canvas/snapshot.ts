import { sizeOf } from '../../engine/geometry/bounds.ts';
import { Brush } from './brush.ts';
import { fitting, toLayout, toScreen, type Camera } from './camera.ts';
import type { Palette } from './palette.ts';
import type { Picture } from './picture.ts';

const PIXELS = 1.5e6;
const LONGEST_SIDE = 16_000;

/** Sizes a canvas to a camera, and paints what that sees of a picture. */
export function paintOn(
  canvas: HTMLCanvasElement,
  picture: Picture,
  palette: Palette,
  camera: Camera,
  pixelRatio = 1,
): void {
  canvas.width = Math.ceil(camera.width * pixelRatio);
  canvas.height = Math.ceil(camera.height * pixelRatio);
  const context = canvas.getContext('2d');
  context?.scale(pixelRatio, pixelRatio);
  if (context) picture.paint(new Brush(context, camera, palette));
}

/** A bitmap of a whole layout. It stands in for thousands of parts while the view moves. */
export class Snapshot {
  private readonly canvas = document.createElement('canvas');
  private readonly camera: Camera;

  private constructor(camera: Camera) {
    this.camera = camera;
  }

  static of(picture: Picture, palette: Palette): Snapshot {
    const [length, width] = sizeOf(picture.bounds);
    const scale = Math.min(Math.sqrt(PIXELS / (length * width)), LONGEST_SIDE / Math.max(length, width));
    const snapshot = new Snapshot(fitting(picture.bounds, Math.ceil(length * scale), Math.ceil(width * scale), 1));
    paintOn(snapshot.canvas, picture, palette, snapshot.camera);
    return snapshot;
  }

  /** Of what a brush has just painted, which costs far less than painting it again. */
  static copying({ context, camera }: Brush): Snapshot {
    const [snapshot, pixelRatio] = [new Snapshot(camera), context.getTransform().a];
    snapshot.canvas.width = camera.width * pixelRatio;
    snapshot.canvas.height = camera.height * pixelRatio;
    snapshot.canvas.getContext('2d')?.drawImage(context.canvas, 0, 0);
    return snapshot;
  }

  paint({ context, camera }: Brush): void {
    const [left, top] = toScreen(camera, toLayout(this.camera, [0, 0]));
    const enlargement = camera.scale / this.camera.scale;
    context.drawImage(this.canvas, left, top, this.camera.width * enlargement, this.camera.height * enlargement);
  }
}
