import { host } from '../../host/host.ts';
import { settings } from '../../state/index.ts';
import type { StockItem } from './book.ts';

/** Saves a PDF of labels with barcodes, to be printed and stuck on the pieces. */
export async function saveLabels(items: readonly StockItem[]): Promise<void> {
  const remnants = items.map(({ id, material, length, width }) => ({ code: id, material, length, width }));
  const { language, units } = settings;
  await host.saveFiles([await host.api.exports.remnantLabels({ remnants, language, units })]);
}
