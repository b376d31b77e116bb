import type { Stock } from './job.ts';
import type { Region } from './shape.ts';

export function piecesAtHand(stock: Stock): number {
  return stock.quantity ?? (stock.kind === 'sheet' ? Infinity : 1);
}

/** The material of one piece. A roll is taken up to `rollLength`, or to its end if that comes first. */
export function stockRegion(stock: Stock, rollLength: number): Region {
  if (stock.kind === 'shape') return { outline: stock.outline, holes: stock.holes };
  const length = stock.kind === 'sheet' ? stock.length : Math.min(stock.length ?? Infinity, rollLength);
  return {
    outline: [
      [0, 0],
      [length, 0],
      [length, stock.width],
      [0, stock.width],
    ],
    holes: [],
  };
}
