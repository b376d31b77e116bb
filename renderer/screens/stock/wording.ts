import type { Message } from '../../../engine/model/message.ts';
import { formatCost, formatCount, formatLength, formatLongLength, formatSize, t } from '../../language/index.ts';
import { UNITS, type Unit } from '../../language/parse.ts';
import { settings } from '../../state/index.ts';
import type { Material, StockItem } from './book.ts';

type Sized = Pick<StockItem, 'kind' | 'length' | 'width'>;

const KIND_NAMES: Record<StockItem['kind'], Message> = {
  sheet: { en: 'Sheet', es: 'Plancha' },
  roll: { en: 'Roll', es: 'Rollo' },
  shape: { en: 'Hide', es: 'Piel' },
};

export function kindName({ kind, remnant }: Pick<StockItem, 'kind' | 'remnant'>): string {
  return t(remnant ? { en: 'Remnant', es: 'Retazo' } : KIND_NAMES[kind]);
}

/** Nobody measures an offcut to a fraction of a millimetre. */
export function sizeText({ kind, length, width }: Sized): string {
  const round = (value: number): number => (settings.units === 'mm' ? Math.round(value) : value);
  return kind === 'roll'
    ? `${formatLongLength(length)} × ${formatLength(width)}`
    : formatSize(round(length), round(width));
}

export function formatRemnants(count: number): string {
  return formatCount(count, { en: 'remnant', es: 'retazo' }, { en: 'remnants', es: 'retazos' });
}

/** Prices are kept by the square metre, and shown by the square of this unit. */
export function priceUnit(): Unit {
  return settings.units === 'mm' ? UNITS.m : UNITS.ft;
}

export function materialFacts({ thickness, price, grain }: Material): string {
  const { millimetres, symbol } = priceUnit();
  const facts = [
    thickness !== null && t({ en: `${formatLength(thickness)} thick`, es: `${formatLength(thickness)} de grosor` }),
    price !== null && `${formatCost((price * millimetres ** 2) / 1e6)} ${t({ en: 'per', es: 'por' })} ${symbol}²`,
    grain && t({ en: 'with a grain', es: 'con hilo' }),
  ];
  return facts.filter(Boolean).join(' · ');
}
