import { intersection } from '../../../engine/geometry/clipping.ts';
import { boundsOf, rectangleRing, regionArea } from '../../../engine/geometry/ring.ts';
import { lookUp, type NestedJob, type Stock } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import { sumOf } from '../../../engine/model/numbers.ts';
import { stockRegion } from '../../../engine/model/stock.ts';
import type { Summary } from '../../../engine/nest/summary.ts';
import { formatArea, formatCost, formatLength, formatLongLength, formatNumber } from '../../language/index.ts';
import { formatParts, formatPercent, t } from '../../language/index.ts';

/** One total of a result, as the operator reads it. */
export interface Figure {
  label: string;
  value: string;
  hint?: string;
}

export const YIELD: Message = { en: 'Yield', es: 'Aprovechamiento' };
export const LENGTH: Message = { en: 'Length', es: 'Largo' };

export function stockUsed(job: NestedJob): Stock[] {
  const stockOf = lookUp(job.stock);
  return job.result.layouts.map((layout) => stockOf(layout.stock));
}

export function isOnRolls(job: NestedJob): boolean {
  return job.result.layouts.length > 0 && stockUsed(job).every((stock) => stock.kind === 'roll');
}

export function totalLength({ layouts }: Summary): number {
  return sumOf(layouts, (layout) => layout.usedLength);
}

/** The stock used; of the last piece, only as far as its parts reach. */
export function areaReached(job: NestedJob, { layouts, stockArea }: Summary): number {
  const [last, stock] = [layouts.at(-1), stockUsed(job).at(-1)];
  if (!last || !stock) return 0;
  const material = stockRegion(stock, last.usedLength);
  const bounds = boundsOf(material.outline);
  const reach = { outline: rectangleRing({ ...bounds, maxX: bounds.minX + last.usedLength }), holes: [] };
  return stockArea - last.stockArea + sumOf(intersection([material], [reach]), regionArea);
}

/** Yield first; then length or sheets, parts, and the cost or, where the stock has none, its area. */
export function figuresOf(job: NestedJob, summary: Summary): Figure[] {
  const { placed, unplaced, cost, stockArea } = summary;
  const [done, all] = [formatNumber(placed), formatNumber(placed + unplaced)];
  return [
    yieldFigure(job, summary),
    materialFigure(job, summary),
    {
      label: t({ en: 'Parts placed', es: 'Piezas colocadas' }),
      value: unplaced > 0 ? t({ en: `${done} of ${all}`, es: `${done} de ${all}` }) : done,
    },
    cost === undefined
      ? { label: t({ en: 'Stock area', es: 'Área de material' }), value: formatArea(stockArea) }
      : { label: t({ en: 'Cost', es: 'Coste' }), value: formatCost(cost) },
  ];
}

/** A few parts on a large sheet have a low yield, though the rest of the sheet is not wasted. */
function yieldFigure(job: NestedJob, summary: Summary): Figure {
  const ofReach = (100 * summary.partArea) / areaReached(job, summary);
  const share = formatPercent(ofReach);
  const hint = t({ en: `${share} of the length used`, es: `${share} del largo usado` });
  return {
    label: t(YIELD),
    value: formatPercent(summary.density),
    hint: ofReach > summary.density + 1 ? hint : undefined,
  };
}

function materialFigure(job: NestedJob, summary: Summary): Figure {
  if (isOnRolls(job)) {
    const length = totalLength(summary);
    return { label: t(LENGTH), value: formatLongLength(length), hint: formatLength(length) };
  }
  const onSheets = stockUsed(job).every((stock) => stock.kind === 'sheet');
  const [count, last] = [summary.layouts.length, formatLength(summary.lastLength)];
  const hint =
    count > 1
      ? { en: `${last} of the last`, es: `${last} de la última` }
      : { en: `${last} used`, es: `${last} usados` };
  return {
    label: t(onSheets ? { en: 'Sheets', es: 'Planchas' } : { en: 'Layouts', es: 'Trazados' }),
    value: formatNumber(count),
    hint: count > 0 ? t(hint) : undefined,
  };
}

export function unplacedTitle(count: number): string {
  const parts = formatParts(count);
  return t({ en: `${parts} not placed`, es: `${parts} sin colocar` });
}
