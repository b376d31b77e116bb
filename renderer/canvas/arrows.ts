import type { Point } from '../../engine/model/shape.ts';

/** The direction on the layout of each arrow key. */
export const ARROWS: ReadonlyMap<string, Point> = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowDown', [0, -1]],
  ['ArrowUp', [0, 1]],
  ['ArrowRight', [1, 0]],
]);
