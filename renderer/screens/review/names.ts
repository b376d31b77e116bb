import { spareStock, type Destination } from '../../../engine/editing/edits.ts';
import type { NestedJob, Stock } from '../../../engine/model/job.ts';
import { formatLength, formatSize, t } from '../../language/index.ts';
import { stockUsed } from '../nesting/figures.ts';

export function layoutName(index: number): string {
  return t({ en: `Layout ${index + 1}`, es: `Trazado ${index + 1}` });
}

/** Enough to find the piece on the rack. */
export function stockName(stock: Stock): string {
  const remnant = stock.remnant ? `${t({ en: 'Remnant', es: 'Retazo' })} ${stock.code ?? ''}`.trim() : undefined;
  if (stock.kind === 'shape') return remnant ?? stock.code ?? stock.id;
  if (stock.kind === 'roll') return `${remnant ?? t({ en: 'Roll', es: 'Rollo' })}, ${formatLength(stock.width)}`;
  return `${remnant ?? t({ en: 'Sheet', es: 'Plancha' })}, ${formatSize(stock.length, stock.width)}`;
}

export interface NamedDestination {
  label: string;
  hint: string;
  destination: Destination;
}

/** Where a part can go: each layout, then a fresh piece of each stock that has one left. */
export function destinationsIn(job: NestedJob): NamedDestination[] {
  const layouts = stockUsed(job).map((stock, layout) => ({
    label: layoutName(layout),
    hint: stockName(stock),
    destination: { layout },
  }));
  const fresh = spareStock(job).map((stock, position, all) => ({
    label: t({ en: 'A new layout', es: 'Un trazado nuevo' }) + (all.length > 1 ? ` (${position + 1})` : ''),
    hint: stockName(stock),
    destination: { stock: stock.id },
  }));
  return [...layouts, ...fresh];
}
