import { settings } from '../state/settings.svelte.ts';
import { UNITS, type Unit } from './parse.ts';

export function lengthUnit(): Unit {
  return UNITS[settings.units];
}

/** For lengths of roll. */
export function longLengthUnit(): Unit {
  return settings.units === 'mm' ? UNITS.m : UNITS.yd;
}
