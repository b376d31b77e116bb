import { regionArea } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout } from '../model/job.ts';
import { Prices } from './prices.ts';
import { layoutSummarizer } from './summary.ts';

/** The aims of a nest in order, each the lower the better. */
export type Rank = number[];

/** Negative where `a` is better. Differences within rounding do not count. */
export function compareRanks(a: Rank, b: Rank): number {
  for (let aim = 0; aim < a.length; aim++) {
    const difference = a[aim] - b[aim];
    if (Math.abs(difference) > 1e-10 * Math.abs(a[aim] + b[aim])) return difference;
  }
  return 0;
}

export interface Ranked {
  /** Remnants first; the layout that leaves the longest offcut comes last. */
  layouts: Layout[];
  rank: Rank;
}

/**
 * Ranks layouts by the aims of a nest: the most area placed at each priority, highest first; with `remnantsFirst`, the
 * least fresh material and then the least part area on it; the least material; the shortest last layout.
 */
export function ranker(job: Job): (layouts: readonly Layout[]) => Ranked {
  const [summarize, prices, stockOf] = [layoutSummarizer(job), new Prices(job), lookUp(job.stock)];
  const priorities = [...new Set(job.parts.map((part) => part.priority))].sort((a, b) => b - a);
  const parts = new Map(
    job.parts.map((part) => [part.id, { level: priorities.indexOf(part.priority), area: regionArea(part) }]),
  );
  return (layouts) => {
    const placed = priorities.map(() => 0);
    let [fresh, areaOnFresh, material, stockArea] = [0, 0, 0, 0];
    const rows = layouts
      .filter(({ placements }) => placements.length > 0)
      .map((layout) => ({ layout, stock: stockOf(layout.stock), summary: summarize(layout) }));
    for (const { layout, stock, summary } of rows) {
      for (const placement of layout.placements) {
        const part = parts.get(placement.part);
        if (part) placed[part.level] -= part.area;
      }
      const price = prices.of(stock, summary.usedLength);
      material += price;
      stockArea += summary.stockArea;
      if (job.remnantsFirst && !stock.remnant) [fresh, areaOnFresh] = [fresh + price, areaOnFresh + summary.partArea];
    }
    rows.sort(
      (a, b) => Number(b.stock.remnant) - Number(a.stock.remnant) || b.summary.usedLength - a.summary.usedLength,
    );
    // Area settles it between pieces that cost nothing.
    const rank = [...placed, fresh, areaOnFresh, material, stockArea, rows.at(-1)?.summary.usedLength ?? 0];
    return { layouts: rows.map(({ layout }) => layout), rank };
  };
}
