import type { Bounds, Point } from '../model/shape.ts';
import type { Machine } from './machine.ts';

/** Between the layout's coordinates and the table's, which run from the corner where the material is laid. */
export interface TableMap {
  toTable(point: Point): Point;
  toLayout(point: Point): Point;
}

export function tableMap(bounds: Bounds, margin: number, machine: Machine): TableMap {
  const { origin, knifeOffset } = machine;
  if (origin === 'layout') return { toTable: (point) => point, toLayout: (point) => point };
  // The holder of a drag knife swings wide of the part, and must stay on the table.
  const inset = Math.max(0, knifeOffset - margin);
  const [zeroX, signX] = origin.endsWith('right') ? [bounds.maxX + inset, -1] : [bounds.minX - inset, 1];
  const [zeroY, signY] = origin.startsWith('upper') ? [bounds.maxY + inset, -1] : [bounds.minY - inset, 1];
  return {
    toTable: ([x, y]) => [(x - zeroX) * signX, (y - zeroY) * signY],
    toLayout: ([x, y]) => [x * signX + zeroX, y * signY + zeroY],
  };
}
