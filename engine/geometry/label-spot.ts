import polylabel from 'polylabel';
import type { Point, Region } from '../model/shape.ts';
import { boundsOf } from './ring.ts';

/** The largest circle that fits in a region, near enough: where a name has most room. */
export interface LabelSpot {
  at: Point;
  radius: number;
}

export function labelSpot({ outline, holes }: Region): LabelSpot {
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  const pole = polylabel([outline, ...holes], Math.min(maxX - minX, maxY - minY) / 50);
  return { at: [pole[0], pole[1]], radius: pole.distance };
}
