import { placer } from '../model/pose.ts';
import type { Point } from '../model/shape.ts';
import type { LabelPlace } from './label-place.ts';

/** Single-stroke capitals, 4 wide and 6 high. Each pair of digits is a point; a space lifts the pen. */
const GLYPHS: Record<string, string> = {
  A: '002640 1232',
  B: '00063645443303 3342413000',
  C: '4536160501103041',
  D: '00062644422000',
  E: '46060040 0333',
  F: '460600 0333',
  G: '45361605011030414323',
  H: '0006 0343 4640',
  I: '1636 2620 1030',
  J: '4641301001',
  K: '0006 4602 1340',
  L: '060040',
  M: '0006234640',
  N: '00064046',
  O: '100105163645413010',
  P: '00063645443303',
  Q: '100105163645413010 2240',
  R: '00063645443303 2340',
  S: '453616050413334241301001',
  T: '0646 2620',
  U: '060110304146',
  V: '062046',
  W: '0610243046',
  X: '0046 0640',
  Y: '062346 2320',
  Z: '06460040',
  0: '100105163645413010 1234',
  1: '142620 1030',
  2: '05163645440040',
  3: '05163645443323 334241301001',
  4: '30360242',
  5: '4606043443413000',
  6: '36160501103041433404',
  7: '064610',
  8: '13040516364544331302011030414233',
  9: '10304145361605031242',
  '-': '1333',
  _: '0040',
  '+': '0343 2125',
  '=': '0242 0444',
  '.': '2021',
  ',': '2110',
  ':': '2122 2425',
  ';': '2110 2425',
  '/': '0046',
  '(': '36242230',
  ')': '16242210',
  '#': '1016 3036 0242 0444',
  '%': '0046 0615 3140',
  "'": '2624',
  '"': '1614 3634',
  '?': '05163645442322 2120',
  ' ': '',
};

const [GLYPH_HEIGHT, GLYPH_WIDTH, ADVANCE] = [6, 4, 5.5];

function glyphsOf(text: string): string[] {
  const plain = text.replaceAll('×', 'X').replace(/\s+/g, ' ').normalize('NFKD').replace(/\p{M}/gu, '');
  return [...plain.toUpperCase().trim()].map((letter) => GLYPHS[letter] ?? GLYPHS['?']);
}

function widthOf(glyphs: readonly string[]): number {
  return Math.max(0, glyphs.length - 1) * ADVANCE + GLYPH_WIDTH;
}

/** How many times as long as it is high a text comes out. */
export function aspectOf(text: string): number {
  return widthOf(glyphsOf(text)) / GLYPH_HEIGHT;
}

/** Text as pen lines. Drawn as lines, no text can be a command. */
export function lettering(text: string, { at, angle, height }: LabelPlace): Point[][] {
  const glyphs = glyphsOf(text);
  const [width, scale] = [widthOf(glyphs), height / GLYPH_HEIGHT];
  const place = placer({ x: at[0], y: at[1], rotation: angle, mirrored: false });
  return glyphs.flatMap((glyph, column) =>
    (glyph.match(/\d+/g) ?? []).map((line) =>
      (line.match(/\d\d/g) ?? []).map(([x, y]) =>
        place([(column * ADVANCE + Number(x) - width / 2) * scale, (Number(y) - GLYPH_HEIGHT / 2) * scale]),
      ),
    ),
  );
}
