export * from './format.ts';
export { t } from './translate.ts';
export { lengthUnit, longLengthUnit } from './units.ts';
