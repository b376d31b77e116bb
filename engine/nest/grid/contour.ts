import { signedArea } from '../../geometry/ring.ts';
import { directionOf } from '../../model/pose.ts';
import type { Point, Ring } from '../../model/shape.ts';

/** Headings are whole numbers, so that comparing them is exact and a quarter turn is an addition. */
export const QUARTER_HEADING = 2 ** 28;
export const HEADING_MASK = 4 * QUARTER_HEADING - 1;

/** A ring in grid steps, with material on its left, ready to be convolved. */
export class Contour {
  readonly size: number;
  /** x, y of each vertex, and the first again at the end. */
  readonly points: Float64Array;
  /** Of the edge that starts at each vertex. */
  readonly headings: Int32Array;
  /** Edges by ascending heading. */
  readonly byHeading: Int32Array;
  /** Negative for a hole. */
  readonly area: number;
  private readonly turnedCopies: (Contour | undefined)[] = [this];

  private constructor(points: Float64Array, headings: Int32Array, area: number) {
    this.size = headings.length;
    this.points = points;
    this.headings = headings;
    this.area = area;
    this.byHeading = headings.map((_, edge) => edge).sort((a, b) => headings[a] - headings[b]);
  }

  /** Moves each edge into the material by `hair`. */
  static of(ring: Ring, hair: number): Contour {
    const points = new Float64Array(2 * ring.length + 2);
    const headings = new Int32Array(ring.length);
    let before = directionBetween(ring[ring.length - 1], ring[0]);
    ring.forEach((point, i) => {
      const after = directionBetween(point, ring[(i + 1) % ring.length]);
      const mitre = hair / Math.max(0.05, 1 + before[0] * after[0] + before[1] * after[1]);
      points[2 * i] = point[0] - mitre * (before[1] + after[1]);
      points[2 * i + 1] = point[1] + mitre * (before[0] + after[0]);
      headings[i] = headingOf(after);
      before = after;
    });
    points.copyWithin(2 * ring.length, 0, 2);
    return new Contour(points, headings, signedArea(ring));
  }

  /** Turned counter-clockwise about the origin by 0 to 3 quarter turns. */
  turned(quarters: number): Contour {
    return (this.turnedCopies[quarters] ??= this.turn(quarters));
  }

  private turn(quarters: number): Contour {
    const [cos, sin] = directionOf(90 * quarters);
    const from = this.points;
    const points = new Float64Array(from.length);
    for (let i = 0; i < from.length; i += 2) {
      points[i] = from[i] * cos - from[i + 1] * sin;
      points[i + 1] = from[i] * sin + from[i + 1] * cos;
    }
    const headings = this.headings.map((heading) => (heading + quarters * QUARTER_HEADING) & HEADING_MASK);
    return new Contour(points, headings, this.area);
  }
}

function directionBetween(from: Point, to: Point): Point {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.sqrt(dx * dx + dy * dy) || 1;
  return [dx / length, dy / length];
}

function headingOf([dx, dy]: Point): number {
  return Math.round((Math.atan2(dy, dx) / (Math.PI / 2)) * QUARTER_HEADING) & HEADING_MASK;
}
