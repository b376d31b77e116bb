import { labelSpot, type LabelSpot } from '../../engine/geometry/label-spot.ts';
import { directionOf } from '../../engine/model/pose.ts';
import type { Point, Region } from '../../engine/model/shape.ts';

const ANGLE_STEP = 15;
/** Half the width of a lane, as a share of the spot's radius. */
const HALF_WIDTH = 0.6;

/** A straight strip within a region. */
export interface Lane {
  middle: Point;
  /** Degrees. */
  angle: number;
  length: number;
  width: number;
}

/** Where a name can stand in a region: level in its largest circle, or else along its longest lane through that. */
export interface Lettering extends LabelSpot {
  lane: Lane;
}

const known = new WeakMap<Region, Lettering>();

export function letteringOf(region: Region): Lettering {
  const lettering = known.get(region) ?? measure(region);
  known.set(region, lettering);
  return lettering;
}

function measure(region: Region): Lettering {
  const spot = labelSpot(region);
  const lanes = Array.from({ length: 180 / ANGLE_STEP }, (_, step) => laneThrough(region, spot, step * ANGLE_STEP));
  return { ...spot, lane: lanes.reduce((longest, lane) => (lane.length > longest.length ? lane : longest)) };
}

/** Runs both ways from the spot until one of its sides meets an edge. */
function laneThrough({ outline, holes }: Region, { at, radius }: LabelSpot, angle: number): Lane {
  const [cos, sin] = directionOf(angle);
  const inLane = ([x, y]: Point): Point => [
    (x - at[0]) * cos + (y - at[1]) * sin,
    (y - at[1]) * cos - (x - at[0]) * sin,
  ];
  let [back, ahead] = [-Infinity, Infinity];
  for (const ring of [outline, ...holes].map((points) => points.map(inLane))) {
    for (const side of [-HALF_WIDTH * radius, 0, HALF_WIDTH * radius]) {
      ring.forEach((a, index) => {
        const b = ring[(index + 1) % ring.length];
        if (a[1] > side === b[1] > side) return;
        const along = a[0] + ((side - a[1]) * (b[0] - a[0])) / (b[1] - a[1]);
        if (along > 0) ahead = Math.min(ahead, along);
        else back = Math.max(back, along);
      });
    }
  }
  const [length, shift] = Number.isFinite(ahead - back) ? [ahead - back, (ahead + back) / 2] : [0, 0];
  return { middle: [at[0] + shift * cos, at[1] + shift * sin], angle, length, width: 2 * HALF_WIDTH * radius };
}
