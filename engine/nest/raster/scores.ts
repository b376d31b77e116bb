import type { Shape } from '../grid/shape.ts';
import type { NestOptions } from '../options.ts';

/** Of two positions equally far along the stock, the lower wins. */
const TIE_BREAK = 0.001;

/** constant + perX × x + perY × y + perXY × x × y, the lower the better. It rises along a row. */
export interface Score {
  constant: number;
  perX: number;
  perY: number;
  perXY: number;
}

export function scoreFor(name: NestOptions['score'], shape: Shape): Score {
  const [x, y] = shape.centre;
  if (name === 'bottom-left') return { constant: x + y * TIE_BREAK, perX: 1, perY: TIE_BREAK, perXY: 0 };
  // The sum of i × j over the free cells is greatest where its sum over the part's cells is least.
  return { constant: x * y + productMoment(shape), perX: y, perY: x, perXY: 1 };
}

export function scoreAt({ constant, perX, perY, perXY }: Score, x: number, y: number): number {
  return constant + perY * y + (perX + perXY * y) * x;
}

/** The mean of x × y over the shape, measured from its centre. */
function productMoment({ family, id, centre }: Shape): number {
  let [area, moment] = [0, 0];
  for (const { points } of family.contours('bare', id & 3)) {
    for (let at = 0; at + 2 < points.length; at += 2) {
      const [ax, ay] = [points[at] - centre[0], points[at + 1] - centre[1]];
      const [bx, by] = [points[at + 2] - centre[0], points[at + 3] - centre[1]];
      const twice = ax * by - ay * bx;
      area += twice / 2;
      moment += (twice * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by)) / 24;
    }
  }
  return moment / area;
}
