import type { Bounds } from '../../model/shape.ts';

export interface Size {
  /** Along x. */
  readonly length: number;
  /** Along y. */
  readonly width: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

/** 0 is x and 1 is y. Cuts "along" an axis divide it: cuts along x cross the material. */
export type Axis = 0 | 1;

export const AXES: readonly Axis[] = [0, 1];

export const otherAxis = (axis: Axis): Axis => (axis === 0 ? 1 : 0);
export const startOf = (box: Box, axis: Axis): number => (axis === 0 ? box.x : box.y);
export const sizeOf = (size: Size, axis: Axis): number => (axis === 0 ? size.length : size.width);
export const endOf = (box: Box, axis: Axis): number => startOf(box, axis) + sizeOf(box, axis);
export const areaOf = (size: Size): number => size.length * size.width;
export const fitsIn = (size: Size, room: Size): boolean => size.length <= room.length && size.width <= room.width;

export function boxOf({ minX, minY, maxX, maxY }: Bounds): Box {
  return { x: minX, y: minY, length: maxX - minX, width: maxY - minY };
}

export function boundsOfBox({ x, y, length, width }: Box): Bounds {
  return { minX: x, minY: y, maxX: x + length, maxY: y + width };
}

/** The stretch of a box between two positions on an axis. */
export function sliceOf(box: Box, axis: Axis, from: number, to: number): Box {
  return axis === 0
    ? { x: from, y: box.y, length: to - from, width: box.width }
    : { x: box.x, y: from, length: box.length, width: to - from };
}

export function grown({ x, y, length, width }: Box, by: number): Box {
  return { x: x - by, y: y - by, length: length + 2 * by, width: width + 2 * by };
}

/** Touching is not overlapping. */
export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.length && b.x < a.x + a.length && a.y < b.y + b.width && b.y < a.y + a.width;
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    outer.x + outer.length >= inner.x + inner.length &&
    outer.y + outer.width >= inner.y + inner.width
  );
}

/** What two boxes share; a side is zero where they share nothing. */
export function clipped(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const length = Math.max(0, Math.min(endOf(a, 0), endOf(b, 0)) - x);
  return { x, y, length, width: Math.max(0, Math.min(endOf(a, 1), endOf(b, 1)) - y) };
}

/** The furthest end of any box; 0 where there is none. */
export function reachOf(boxes: readonly Box[], axis: Axis = 0): number {
  let reach = boxes.length > 0 ? -Infinity : 0;
  for (const box of boxes) reach = Math.max(reach, endOf(box, axis));
  return reach;
}

/** Groups boxes into the strips that edge-to-edge cuts along an axis, each `kerf` wide, can part. */
export function stripsOf<Item extends Box>(boxes: readonly Item[], axis: Axis, kerf = 0): Item[][] {
  const strips: Item[][] = [];
  let reach = -Infinity;
  for (const box of boxes.toSorted((a, b) => startOf(a, axis) - startOf(b, axis))) {
    if (startOf(box, axis) >= reach + kerf) strips.push([]);
    strips[strips.length - 1].push(box);
    reach = Math.max(reach, endOf(box, axis));
  }
  return strips;
}

/** The stages that part the boxes when the first cuts go along `axis`; Infinity where no cuts do. */
export function stagesAlong(boxes: readonly Box[], axis: Axis, kerf = 0, isFirst = true): number {
  if (boxes.length < 2) return 0;
  const strips = stripsOf(boxes, axis, kerf);
  if (strips.length === 1 && !isFirst) return Infinity;
  return 1 + strips.reduce((most, strip) => Math.max(most, stagesAlong(strip, otherAxis(axis), kerf, false)), 0);
}
