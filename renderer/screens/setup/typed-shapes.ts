import { rectangleRing } from '../../../engine/geometry/ring.ts';
import type { Point, Region, Ring } from '../../../engine/model/shape.ts';

/** How far a chord may lie from a typed circle, in millimetres. */
const CHORD_TOLERANCE = 0.02;
const MOST_SIDES = 2000;

export function rectangleRegion(length: number, width: number): Region {
  return { outline: rectangleRing({ minX: 0, minY: 0, maxX: length, maxY: width }), holes: [] };
}

export function discRegion(diameter: number, holeDiameter?: number): Region {
  const holes = holeDiameter ? [circleRing(holeDiameter / 2, diameter / 2)] : [];
  return { outline: circleRing(diameter / 2, diameter / 2), holes };
}

/** The sides come in fours, so that it measures its full diameter both ways. */
function circleRing(radius: number, centre: number): Ring {
  const needed = Math.PI / Math.acos(Math.max(0, 1 - CHORD_TOLERANCE / radius));
  const sides = Math.min(MOST_SIDES, 4 * Math.max(4, Math.ceil(needed / 4)));
  return Array.from({ length: sides }, (_, index): Point => {
    const angle = (2 * Math.PI * index) / sides;
    return [centre + radius * Math.cos(angle), centre + radius * Math.sin(angle)];
  });
}
