import type { Answer, Api } from '../../../electron/services/api.ts';
import { host } from '../../host/host.ts';
import { ask, notices } from '../../state/index.ts';
import type { StockItem } from './book.ts';

/** Tells the operator of the planned jobs that a change has left without their stock. */
export function warnOfDisplaced({ item, displaced }: Answer<Api['stock']['correct']>): void {
  if (displaced.length === 0) return;
  const names = displaced.map(({ id, name }) => name || id).join(', ');
  notices.show('warning', {
    en: `${item.id} was reserved for ${names}. Reopen it from History and nest again.`,
    es: `${item.id} estaba reservado para ${names}. Ábralo desde Historial y anide de nuevo.`,
  });
}

/** False where the operator thinks better of it. */
export async function askAndScrap({ id: code, quantity }: StockItem): Promise<boolean> {
  const several = [
    { value: 'one', label: { en: 'Scrap one', es: 'Desechar una' }, variant: 'danger' },
    { value: 'all', label: { en: `Scrap all ${quantity}`, es: `Desechar las ${quantity}` }, variant: 'danger' },
  ] as const;
  const answer = await ask({
    title: { en: `Scrap ${code}?`, es: `¿Desechar ${code}?` },
    text: {
      en: 'It leaves the stock, and counts as scrapped in this month’s totals.',
      es: 'Saldrá de las existencias y contará como desechado en los totales del mes.',
    },
    answers: quantity > 1 ? several : [{ value: 'all', label: { en: 'Scrap', es: 'Desechar' }, variant: 'danger' }],
  });
  if (answer) warnOfDisplaced(await host.api.stock.scrap({ code, quantity: answer === 'one' ? 1 : undefined }));
  return answer !== undefined;
}
