import type { Shape } from '../grid/shape.ts';
import type { NestOptions } from '../options.ts';

/** Of two positions equally far along the stock, the lower wins. */
const TIE_BREAK = 0.001;

/** Lower is better. A score never falls as x grows, so the first free position of a row is its best. */
export type Score = (x: number, y: number) => number;

export function scoreFor(name: NestOptions['score'], shape: Shape): Score {
  const [centreX, centreY] = shape.centre;
  if (name === 'bottom-left') return (x, y) => x + centreX + (y + centreY) * TIE_BREAK;
  // The sum of i × j over the free cells is greatest where its sum over the part's cells is least.
  const spread = productMoment(shape);
  return (x, y) => (x + centreX) * (y + centreY) + spread;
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
