import type { Message } from '../model/message.ts';

export const UNITS = ['mm', 'cm', 'm', 'in', 'ft', 'px', 'px90', 'pt', 'plu'] as const;
export type Unit = (typeof UNITS)[number];

export const MILLIMETRES: Record<Unit, number> = {
  mm: 1,
  cm: 10,
  m: 1000,
  in: 25.4,
  ft: 304.8,
  px: 25.4 / 96,
  px90: 25.4 / 90,
  pt: 25.4 / 72,
  plu: 1 / 40,
};

export const UNIT_NAMES: Record<Unit, Message> = {
  mm: { en: 'millimetres', es: 'milímetros' },
  cm: { en: 'centimetres', es: 'centímetros' },
  m: { en: 'metres', es: 'metros' },
  in: { en: 'inches', es: 'pulgadas' },
  ft: { en: 'feet', es: 'pies' },
  px: { en: 'pixels at 96 an inch', es: 'píxeles a 96 por pulgada' },
  px90: { en: 'pixels at 90 an inch', es: 'píxeles a 90 por pulgada' },
  pt: { en: 'points at 72 an inch', es: 'puntos a 72 por pulgada' },
  plu: { en: 'plotter steps at 40 a millimetre', es: 'pasos de plóter a 40 por milímetro' },
};

/** What one unit of a file was taken to be, and on whose word. */
export interface UnitsUsed {
  /** Absent for a scale that has no name, such as an SVG's own. */
  unit?: Unit;
  millimetres: number;
  source: 'declared' | 'assumed' | 'chosen';
}

export function unitOfSize(millimetres: number): Unit | undefined {
  return UNITS.find((unit) => Math.abs(MILLIMETRES[unit] / millimetres - 1) < 1e-4);
}
