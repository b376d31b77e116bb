import type { Stock } from '../../model/job.ts';
import { stockRegion } from '../../model/stock.ts';
import { outsideOf, type Solid } from './solid.ts';

/** Of the stock's shorter side. */
const TOLERANCE = 1e-6;
/** An endless roll is checked as one this many times as long as it is wide. */
const ENDLESS = 1e7;

/** What lies outside a piece of stock, and how far a rule may be missed on it. */
export function materialOf(stock: Stock): { outside: Solid; tolerance: number } {
  const outside = outsideOf(stockRegion(stock, stock.kind === 'roll' ? stock.width * ENDLESS : 0));
  const { minX, minY, maxX, maxY } = outside.bounds;
  return { outside, tolerance: TOLERANCE * Math.min(maxX - minX, maxY - minY) };
}
