import { sizeOf } from '../../geometry/bounds.ts';
import { boundsOf } from '../../geometry/ring.ts';
import type { Part, Stock } from '../../model/job.ts';
import type { Paper } from './paper.ts';

export const WORDS = {
  number: { en: 'No.', es: 'N.º' },
  part: { en: 'Part', es: 'Pieza' },
  parts: { en: 'Parts', es: 'Piezas' },
  size: { en: 'Size', es: 'Medidas' },
  quantity: { en: 'Qty', es: 'Cant.' },
  layout: { en: 'Layout', es: 'Trazado' },
  layouts: { en: 'Layouts', es: 'Trazados' },
  yield: { en: 'Yield', es: 'Aprovechamiento' },
  usedLength: { en: 'Length used', es: 'Largo usado' },
  remnant: { en: 'Remnant', es: 'Retazo' },
  mirrored: { en: 'mirrored', es: 'en espejo' },
};

const KINDS = {
  roll: { en: 'Roll', es: 'Rollo' },
  sheet: { en: 'Sheet', es: 'Plancha' },
  shape: { en: 'Shape', es: 'Forma' },
};

export function describeStock(paper: Paper, stock: Stock): string {
  const sides =
    stock.kind === 'shape'
      ? sizeOf(boundsOf(stock.outline))
      : [...(stock.kind === 'sheet' ? [stock.length] : []), stock.width];
  const name = stock.code ?? (stock.kind === 'shape' ? stock.id : undefined);
  const words = [paper.say(stock.remnant ? WORDS.remnant : KINDS[stock.kind]), name];
  return `${words.join(' ').trim()}, ${paper.measures(...sides)}`;
}

export function sizeOfPart(paper: Paper, part: Part): string {
  return paper.measures(...sizeOf(boundsOf(part.outline)));
}

export function percent(paper: Paper, value: number): string {
  return `${paper.number(value)}${paper.say({ en: '%', es: ' %' })}`;
}
