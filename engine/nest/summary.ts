import { boundsOf, regionArea } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout, type Part, type Result } from '../model/job.ts';
import { sumOf } from '../model/numbers.ts';
import { directionOf } from '../model/pose.ts';
import { stockRegion } from '../model/stock.ts';

export interface LayoutSummary {
  placed: number;
  /** In mm², like `stockArea`. */
  partArea: number;
  /** The whole piece; of a roll, the length used. */
  stockArea: number;
  /** From the start of the stock to the far end of the last part, and the margin. */
  usedLength: number;
  /** Part area over stock area, in percent. */
  density: number;
  /** Absent where the stock has no cost. */
  cost?: number;
}

export interface Summary extends Omit<LayoutSummary, 'usedLength'> {
  layouts: LayoutSummary[];
  unplaced: number;
  /** The used length of the last layout. */
  lastLength: number;
}

/** The figures of a result, as every screen, report and benchmark gives them. */
export function summarize(job: Job, result: Result): Summary {
  const layouts = result.layouts.map(layoutSummarizer(job));
  const [partArea, stockArea] = [
    sumOf(layouts, (layout) => layout.partArea),
    sumOf(layouts, (layout) => layout.stockArea),
  ];
  return {
    layouts,
    placed: sumOf(layouts, (layout) => layout.placed),
    unplaced: result.unplaced.reduce((sum, entry) => sum + entry.quantity, 0),
    partArea,
    stockArea,
    lastLength: layouts.at(-1)?.usedLength ?? 0,
    density: percent(partArea, stockArea),
    cost: layouts.some((layout) => layout.cost !== undefined)
      ? sumOf(layouts, (layout) => layout.cost ?? 0)
      : undefined,
  };
}

/** Measures each part once, however many layouts are summed up. */
export function layoutSummarizer(job: Job): (layout: Layout) => LayoutSummary {
  const [partOf, stockOf] = [lookUp(job.parts), lookUp(job.stock)];
  const areas = new Map(job.parts.map((part) => [part.id, regionArea(part)]));
  return ({ stock: stockId, placements }) => {
    const stock = stockOf(stockId);
    const start = stock.kind === 'shape' ? boundsOf(stock.outline).minX : 0;
    let [partArea, usedLength] = [0, 0];
    for (const { part, x, rotation, mirrored } of placements) {
      partArea += areas.get(part) ?? 0;
      usedLength = Math.max(usedLength, x + reachOf(partOf(part), rotation, mirrored) + job.margin - start);
    }
    const stockArea = regionArea(stockRegion(stock, usedLength));
    const cost = stock.cost === undefined || stock.kind !== 'roll' ? stock.cost : (stock.cost * usedLength) / 1000;
    return { placed: placements.length, partArea, stockArea, usedLength, density: percent(partArea, stockArea), cost };
  };
}

function reachOf(part: Part, rotation: number, mirrored: boolean): number {
  const [cos, sin] = directionOf(rotation);
  const along = mirrored ? -cos : cos;
  let reach = -Infinity;
  for (const point of part.outline) reach = Math.max(reach, point[0] * along - point[1] * sin);
  return reach;
}

function percent(share: number, whole: number): number {
  return whole > 0 ? (100 * share) / whole : 0;
}
