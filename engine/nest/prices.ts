import { regionArea } from '../geometry/ring.ts';
import type { Job, Stock } from '../model/job.ts';
import { stockRegion } from '../model/stock.ts';

const METRE = 1000;

/** What material counts for: its cost where the stock has one, else its area at the mean rate of the rest. */
export class Prices {
  private readonly rates = new Map<Stock, number>();
  private readonly areas = new Map<Stock, number>();

  constructor({ stock: all }: Job) {
    for (const stock of all) {
      const area = stock.kind === 'roll' ? stock.width * METRE : regionArea(stockRegion(stock, 0));
      this.areas.set(stock, area);
      if (stock.cost !== undefined) this.rates.set(stock, stock.cost / area);
    }
    const known = [...this.rates.values()].filter((rate) => rate > 0);
    const mean = known.length > 0 ? known.reduce((sum, rate) => sum + rate) / known.length : 1;
    for (const stock of all) if (stock.cost === undefined) this.rates.set(stock, mean);
  }

  perArea(stock: Stock): number {
    return this.rates.get(stock) ?? 0;
  }

  /** Of one piece; `usedLength` counts on a roll alone. */
  of(stock: Stock, usedLength: number): number {
    return this.perArea(stock) * (stock.kind === 'roll' ? stock.width * usedLength : (this.areas.get(stock) ?? 0));
  }
}
