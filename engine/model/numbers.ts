/** 1,000 km: room for drawings on a survey grid, yet exact to a nanometre in a double. */
export const MAX_COORDINATE = 1e9;

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Unlike `%`, never negative. */
export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** Never −0. Four decimals of a millimetre are far below what any machine can cut; nine are the most. */
export function rounded(value: number, decimals = 4): number {
  return Math.round(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals] + 0;
}

/** Drops the noise of binary fractions, as in 599.9999999999999, and keeps exact fits exact. */
export function tidy(millimetres: number): number {
  return rounded(millimetres, 9);
}

/** For a length that is stored and compared again, so that what rounding leaves over counts as nothing. */
export function toNanometre(millimetres: number): number {
  return rounded(millimetres, 6);
}
