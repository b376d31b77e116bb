import { boundsOf } from '../geometry/ring.ts';
import type { Point, Region } from '../model/shape.ts';

/** Anything shorter is scrap, and is left on the skeleton. */
const SHORTEST_REMNANT = 50;

/** Straight lines across the material at `x`, which part what is left from what was used. */
export function remnantCut(material: Region, x: number, isRoll: boolean): Point[][] {
  const { minY, maxX, maxY } = boundsOf(material.outline);
  const across = (from: number, to: number): Point[] => [
    [x, from],
    [x, to],
  ];
  if (isRoll) return [across(minY, maxY)];
  if (maxX - x < SHORTEST_REMNANT) return [];
  const crossings = [material.outline, ...material.holes]
    .flatMap((ring) =>
      ring.flatMap((a, i) => {
        const b = ring[(i + 1) % ring.length];
        return a[0] > x !== b[0] > x ? [a[1] + ((x - a[0]) * (b[1] - a[1])) / (b[0] - a[0])] : [];
      }),
    )
    .sort((a, b) => a - b);
  return crossings.flatMap((y, i) => (i % 2 === 1 ? [across(crossings[i - 1], y)] : []));
}
