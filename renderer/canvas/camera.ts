import { centreOf, sizeOf } from '../../engine/geometry/bounds.ts';
import type { Bounds, Point } from '../../engine/model/shape.ts';

const PADDING = 16;
/** Pixels at the foot of a canvas, where its buttons are. */
const FOOT = 44;
/** Length over width. */
const SLENDER = 12;

/** Which piece of the layout a canvas shows. Screen points are CSS pixels from its top left corner, y down. */
export interface Camera {
  readonly width: number;
  readonly height: number;
  /** The layout's point in the middle of the canvas. */
  readonly centre: Point;
  /** Pixels a millimetre. */
  readonly scale: number;
}

export function fitting(bounds: Bounds, width: number, height: number, padding: number): Camera {
  const [length, across] = sizeOf(bounds);
  const room = (side: number): number => Math.max(1, side - 2 * padding);
  return { width, height, centre: centreOf(bounds), scale: Math.min(room(width) / length, room(height) / across) };
}

/** Shows all of `bounds`, clear of the canvas's edges and buttons. */
export function framing(bounds: Bounds, width: number, height: number): Camera {
  return panned({ ...fitting(bounds, width, height - FOOT, PADDING), height }, [0, -FOOT / 2]);
}

export function isSlender(bounds: Bounds): boolean {
  const [length, across] = sizeOf(bounds);
  return length > SLENDER * across;
}

/** What to show of a layout at first. Of a slender one, its start: whole, it would be a thread. */
export function openingOf(bounds: Bounds): Bounds {
  return isSlender(bounds) ? { ...bounds, maxX: bounds.minX + 3 * (bounds.maxY - bounds.minY) } : bounds;
}

export function toScreen({ width, height, centre, scale }: Camera, [x, y]: Point): Point {
  return [width / 2 + (x - centre[0]) * scale, height / 2 - (y - centre[1]) * scale];
}

export function toLayout({ width, height, centre, scale }: Camera, [x, y]: Point): Point {
  return [centre[0] + (x - width / 2) / scale, centre[1] - (y - height / 2) / scale];
}

export function visibleBounds(camera: Camera): Bounds {
  const [minX, maxY] = toLayout(camera, [0, 0]);
  const [maxX, minY] = toLayout(camera, [camera.width, camera.height]);
  return { minX, minY, maxX, maxY };
}

/** Moves the picture by so many pixels. */
export function panned(camera: Camera, [right, down]: Point): Camera {
  return { ...camera, centre: toLayout(camera, [camera.width / 2 - right, camera.height / 2 - down]) };
}

/** Changes the scale, and leaves what is under the screen point `anchor` where it is. */
export function zoomed(camera: Camera, scale: number, anchor: Point): Camera {
  const scaled = { ...camera, scale };
  const [x, y] = toScreen(scaled, toLayout(camera, anchor));
  return panned(scaled, [anchor[0] - x, anchor[1] - y]);
}

/** Keeps some of `bounds` in sight, so that the layout cannot be lost off the edge. */
export function keptOn(camera: Camera, { minX, minY, maxX, maxY }: Bounds): Camera {
  const hold = (value: number, low: number, high: number, side: number): number => {
    const slack = (0.4 * side) / camera.scale;
    return Math.min(high + slack, Math.max(low - slack, value));
  };
  const [x, y] = camera.centre;
  return { ...camera, centre: [hold(x, minX, maxX, camera.width), hold(y, minY, maxY, camera.height)] };
}
