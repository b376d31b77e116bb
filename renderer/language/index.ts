export * from './format.ts';
export { sentence, t } from './translate.ts';
export { lengthUnit, longLengthUnit } from './units.ts';
