import { clamp, modulo } from '../model/numbers.ts';
import { placer } from '../model/pose.ts';
import type { Point } from '../model/shape.ts';
import { spotOf, type LaidPart } from './laid-parts.ts';

/** Text is turned only where that makes it this much larger. */
const WORTH_TURNING = 1.3;
/** The share of the free length that text takes. */
const FILL = 0.85;

export interface LabelPlace {
  /** The middle of the text. */
  at: Point;
  /** Counter-clockwise, in degrees. */
  angle: number;
  height: number;
}

/** Where a line of text, `aspect` times as long as it is high, is largest inside a part: along it, if it is narrow. */
export function labelPlace(laid: LaidPart, aspect: number, tallest: number): LabelPlace {
  const spot = spotOf(laid);
  const band = Math.min(tallest, spot.radius);
  const slant = modulo(laid.placement.rotation, 90);
  const [level, ...turned] = [0, 90, ...(slant > 0 ? [slant, slant - 90] : [])].map((angle) => {
    const [from, to] = freeRun(laid, spot.at, angle, band / 2);
    const height = Math.min(band, (FILL * (to - from)) / aspect);
    const half = (height * aspect) / 2 / FILL;
    const shift = clamp(0, from + half, to - half);
    return {
      at: placer({ x: spot.at[0], y: spot.at[1], rotation: angle, mirrored: false })([shift, 0]),
      angle,
      height,
    };
  });
  const best = turned.reduce((a, b) => (b.height > a.height ? b : a));
  return best.height > WORTH_TURNING * level.height ? best : level;
}

/** How far a strip through `centre` runs each way before it meets an edge of the part. */
function freeRun({ outline, holes }: LaidPart, centre: Point, angle: number, halfWidth: number): [number, number] {
  const turn = placer({ x: 0, y: 0, rotation: -angle, mirrored: false });
  let [from, to] = [-Infinity, Infinity];
  for (const ring of [outline, ...holes]) {
    const points = ring.map(([x, y]) => turn([x - centre[0], y - centre[1]]));
    points.forEach(([ax, ay], i) => {
      const [bx, by] = points[(i + 1) % points.length];
      const crossings = [-halfWidth, halfWidth].filter((y) => ay > y !== by > y);
      const xs = crossings.map((y) => ax + ((y - ay) * (bx - ax)) / (by - ay));
      for (const x of Math.abs(ay) <= halfWidth ? [ax, ...xs] : xs) {
        if (x < 0) from = Math.max(from, x);
        else to = Math.min(to, x);
      }
    });
  }
  return Number.isFinite(to - from) ? [from, to] : [0, 0];
}
