import type { Stock } from '../model/job.ts';
import { stockRegion } from '../model/stock.ts';
import { outsideOf, type Solid } from '../nest/verify/solid.ts';

/** What lies outside a piece of stock, and the verifier's tolerance on it. */
export function materialOf(stock: Stock): { outside: Solid; tolerance: number } {
  const outside = outsideOf(stockRegion(stock, stock.kind === 'roll' ? stock.width * 1e7 : 0));
  const { minX, minY, maxX, maxY } = outside.bounds;
  return { outside, tolerance: 1e-6 * Math.min(maxX - minX, maxY - minY) };
}
