import type { Problem, Supply } from '../problem/problem.ts';
import { Prices } from '../prices.ts';

/** A piece that is this much larger than the parts is likely to take them all. */
const LIKELY_ROOM = 1.4;

/** The order in which to open stock: the cheapest by area, and of those the smallest that takes all, else the largest. */
export function inOpeningOrder({ job, supplies }: Pick<Problem, 'job' | 'supplies'>, partArea: number): Supply[] {
  const prices = new Prices(job);
  const fit = ({ site }: Supply): number => {
    if (site.stock.kind === 'roll') return 0;
    return site.capacity >= partArea * LIKELY_ROOM ? 1 - 1 / (1 + site.capacity) : 1 + 1 / (1 + site.capacity);
  };
  const rate = ({ site }: Supply): number => Number(prices.perArea(site.stock).toPrecision(3));
  return supplies.toSorted((a, b) => rate(a) - rate(b) || fit(a) - fit(b));
}

export function isStockLimited({ supplies }: Problem): boolean {
  return supplies.length === 0 || supplies.some(({ site, pieces }) => pieces * site.capacity < Infinity);
}
