import type { Pose } from '../../engine/model/job.ts';
import { directionOf } from '../../engine/model/pose.ts';
import { normalAngle } from '../../engine/model/rotations.ts';
import type { Bounds, Point, Region } from '../../engine/model/shape.ts';
import { toScreen, visibleBounds, type Camera } from './camera.ts';
import type { Palette } from './palette.ts';

const AS_DRAWN: Pose = { x: 0, y: 0, rotation: 0, mirrored: false };
/** Pixels. Points closer together than this are skipped, so a small part costs little however finely it is drawn. */
const FINEST_STEP = 1.5;
const HATCH_SPACING = 7;
const BADGE_HEIGHT = 20;
const SMALLEST_TEXT = 9;
export const LARGEST_TEXT = 13;

export interface TextStyle {
  size: number;
  colour: string;
  /** Degrees on the layout. The text is never written upside down. */
  angle?: number;
  /** The colour behind it, which keeps lines from striking it through. */
  halo?: string;
}

/** Paints shapes given in millimetres on a context that works in pixels. */
export class Brush {
  readonly context: CanvasRenderingContext2D;
  readonly camera: Camera;
  readonly palette: Palette;
  readonly visible: Bounds;
  private readonly badges: Point[] = [];

  constructor(context: CanvasRenderingContext2D, camera: Camera, palette: Palette) {
    this.context = context;
    this.camera = camera;
    this.palette = palette;
    this.visible = visibleBounds(camera);
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.lineJoin = 'round';
  }

  /** Starts a new path of these lines. */
  trace(lines: readonly (readonly Point[])[], closed: boolean, pose = AS_DRAWN): this {
    const { context, camera } = this;
    const [cos, sin] = directionOf(pose.rotation).map((share) => share * camera.scale);
    const [left, top] = toScreen(camera, [pose.x, pose.y]);
    const hand = pose.mirrored ? -1 : 1;
    context.beginPath();
    for (const line of lines) {
      let lastX = Infinity;
      let lastY = Infinity;
      for (let i = 0; i < line.length; i++) {
        const x = left + hand * line[i][0] * cos - line[i][1] * sin;
        const y = top - hand * line[i][0] * sin - line[i][1] * cos;
        if (i < line.length - 1 && Math.abs(x - lastX) + Math.abs(y - lastY) < FINEST_STEP) continue;
        if (i === 0) context.moveTo(x, y);
        else context.lineTo(x, y);
        lastX = x;
        lastY = y;
      }
      if (closed) context.closePath();
    }
    return this;
  }

  region({ outline, holes }: Region, pose?: Pose): this {
    return this.trace([outline, ...holes], true, pose);
  }

  /** Starts a new path: a circle around a point of the layout, with its radius in pixels. */
  circle(centre: Point, radius: number): this {
    this.context.beginPath();
    this.context.arc(...toScreen(this.camera, centre), radius, 0, 2 * Math.PI);
    return this;
  }

  block({ minX, minY, maxX, maxY }: Bounds, colour: string): void {
    const { context, camera } = this;
    context.fillStyle = colour;
    context.fillRect(...toScreen(camera, [minX, maxY]), (maxX - minX) * camera.scale, (maxY - minY) * camera.scale);
  }

  fill(colour: string, opacity = 1): this {
    const { context } = this;
    const before = context.globalAlpha;
    context.globalAlpha = before * opacity;
    context.fillStyle = colour;
    context.fill('evenodd');
    context.globalAlpha = before;
    return this;
  }

  stroke(colour: string, width = 1, dashed = false): this {
    const { context } = this;
    context.strokeStyle = colour;
    context.lineWidth = width;
    if (dashed) context.setLineDash([6, 4]);
    context.stroke();
    if (dashed) context.setLineDash([]);
    return this;
  }

  /** Fills the path with slanted lines, which tell zones from parts without colour. The path is used up. */
  hatch(colour: string): void {
    const { context } = this;
    const { width, height } = this.camera;
    context.save();
    context.clip('evenodd');
    context.beginPath();
    for (let x = 0; x < width + height; x += HATCH_SPACING) {
      context.moveTo(x, 0);
      context.lineTo(x - height, height);
    }
    context.globalAlpha *= 0.55;
    this.stroke(colour);
    context.restore();
  }

  /** The font size at which a text fits in so many pixels; 0 where it would be too small to read. */
  sizeToFit(text: string, length: number, height = Infinity): number {
    if (Math.min(length, height) < SMALLEST_TEXT) return 0;
    this.useFont(LARGEST_TEXT);
    const fitting = (LARGEST_TEXT * length) / this.context.measureText(text).width;
    const size = Math.floor(Math.min(LARGEST_TEXT, height, fitting));
    return size < SMALLEST_TEXT ? 0 : size;
  }

  text(text: string, at: Point, { size, colour, angle = 0, halo }: TextStyle): void {
    if (size === 0) return;
    const { context } = this;
    const readable = 90 - (normalAngle(90 - angle) % 180);
    this.useFont(size);
    context.save();
    context.translate(...toScreen(this.camera, at));
    context.rotate((-readable * Math.PI) / 180);
    if (halo) {
      context.strokeStyle = halo;
      context.lineWidth = 4;
      context.strokeText(text, 0, 0);
    }
    context.fillStyle = colour;
    context.fillText(text, 0, 0);
    context.restore();
  }

  /** A short text on a pill. One that would be out of sight or cover an earlier one is left out. */
  badge(text: string, at: Point, colour: string): void {
    const { context, camera, badges } = this;
    const [x, y] = toScreen(camera, at);
    if (x < 0 || y < 0 || x > camera.width || y > camera.height) return;
    if (badges.some((other) => Math.abs(other[0] - x) < 26 && Math.abs(other[1] - y) < BADGE_HEIGHT)) return;
    badges.push([x, y]);
    this.useFont(12);
    const width = Math.max(BADGE_HEIGHT, context.measureText(text).width + 10);
    context.beginPath();
    context.roundRect(x - width / 2, y - BADGE_HEIGHT / 2, width, BADGE_HEIGHT, BADGE_HEIGHT / 2);
    this.fill(colour);
    context.fillStyle = this.palette.onTone;
    context.fillText(text, x, y + 0.5);
  }

  private useFont(size: number): void {
    this.context.font = `550 ${size}px ${this.palette.font}`;
  }
}
