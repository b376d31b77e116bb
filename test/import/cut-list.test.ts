import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { workbook } from './drawings.ts';
import { read, refusal, sidesOf } from './reading.ts';

const PLAIN = 'name,length,width,quantity,grain\nCajón,1200.5,400,2,yes\nShelf,600,300,4,no\n';
const SPANISH =
  'Pedido 7;;;;\r\n\r\nCANT.;Veta;Ancho (mm);Largo (mm);Pieza\r\n2;sí;400;1.200,5;Cajón\r\n;;;;\r\n4;;300;600;Shelf\r\n';
const rowsOf = ({ parts }) => parts.map((part) => [part.id, ...sidesOf(part), part.quantity, part.rotations.length]);

test.each([
  ['plain CSV', PLAIN],
  ['Spanish, with a title, empty rows and another order', SPANISH],
  ['Windows-1252', iconv.encode(SPANISH, 'windows-1252')],
  ['UTF-16 with tabs', iconv.encode(PLAIN.replaceAll(',', '\t'), 'utf-16')],
  ['a byte-order mark, sep= and CR', `\uFEFFsep=|\r${PLAIN.replaceAll(',', '|').replaceAll('\n', '\r')}`],
  ['quoted decimal commas', PLAIN.replace('1200.5', '"1200,5"')],
  ['headings of several words', PLAIN.replace(/.*/, 'Part name,Cutting_Length,PartWidth,Qty.,Grain direction')],
  ['centimetres', 'Name;L cm;W cm;Qty;Grain\nCajón;120,05;40;2;L\nShelf;60;300 mm;4;-\nTotal;;;6;'],
  ['units in a row of their own', 'name,length,width,qty,grain\n-,cm,[mm],,\nCajón,120.05,400,2,x\nShelf,60,300,4,'],
  ['units in the title', 'Medidas en cm\npieza;alto;ancho;uds;veta\nCajón;120,05;40;2;x\nShelf;60;30;4;'],
  ['one size column', 'Part,Size,Qty,Can rotate\nCajón,1200.5 x 400,2,no\nShelf,600×300,4,yes'],
  ['a row that is repeated', `${PLAIN.replace(',4,', ',1,')}Shelf,600,300,3,no`],
  [
    'a workbook',
    workbook({
      Notes: [['call Ana']],
      Parts: [
        ['Order 7'],
        [],
        ['', 'Name', 'Length', 'Width', 'Qty', 'Grain'],
        ['', 'Cajón', 1200.5, 400, 2, 'x'],
        ['', 'Shelf', '600', 300, 4],
      ],
    }),
  ],
])('reads %s', async (_, content) => {
  expect(rowsOf(await read('list.csv', content))).toEqual([
    ['Cajón', 1200.5, 400, 2, 2],
    ['Shelf', 600, 300, 4, 4],
  ]);
});

test('reads cells pasted without a header, and says what it took them for', async () => {
  const pasted = await read('pasted', 'Door\t700\t400\t2\nTop\t900\t600\t1');
  expect(rowsOf(pasted)).toEqual([
    ['Door', 700, 400, 2, 4],
    ['Top', 900, 600, 1, 4],
  ]);
  expect(pasted.notes).toContain('no header');
});

test.each([
  ['length (in);width', '23 1/2;11¾', [596.9, 298.5], /^$/],
  ['length (in);width', '23.625;10', [600.1, 254], /^$/],
  ['length mm;width', '1.250;400,5', [1250, 400.5], /^$/],
  ['length mm;width', '1 250;400', [1250, 400], /^$/],
  ['length mm;width', '1,250;400', [1250, 400], /line 2: "1,250" was read as 1250/],
  ['length m;width', '1,250;0,4', [1250, 400], /^$/],
  ['length;width', '60;40', [60, 40], /millimetres were assumed/],
])('reads the numbers of %s: %s', async (header, row, sides, said) => {
  const { parts, notes } = await read('a.csv', `${header};qty\n${row};1`);
  expect(sidesOf(parts[0])).toEqual(sides);
  expect(notes).toMatch(said);
});

test('carries material and cost, and turns a part whose grain runs across', async () => {
  const list = 'name;length;width;grain;material;price;edge length\nA;600;400;width;Oak;12,50 €;9\nB;500;400;;MDF;;9';
  const { parts, report, notes } = await read('a.csv', list);
  expect(parts[0]).toMatchObject({ material: 'Oak', rotations: [90, 270] });
  expect([report.materials, report.costs]).toEqual([['Oak', 'MDF'], [{ part: 'A', cost: 12.5 }]]);
  expect(notes).toContain('skipped: the columns "edge length"');
  expect((await read('a.csv', list, { materials: ['mdf'] })).report.parts).toEqual(['B']);
});

test.each([
  [PLAIN.replace('600', '6oo'), 'line 3: the length "6oo" is not a number'],
  [PLAIN.replace('600', '-600'), 'line 3: the length "-600" is not a size above 0'],
  [PLAIN.replace('300', ''), 'line 3: the width is missing'],
  [PLAIN.replace(',4,', ',1.5,'), 'line 3: the quantity "1.5" is not a whole number'],
  [PLAIN.replace('yes', 'maybe'), 'line 2: the grain "maybe"'],
  [PLAIN.replace('1200.5', '1200,5'), 'line 2: more cells than the header'],
  [PLAIN.replace('Shelf', '"Shelf'), 'line 3: a quotation mark'],
  [PLAIN.replace(',4,', ',4000000,'), 'over the limit'],
  ['name,length,width\n', 'no parts'],
  ['who,phone\nAna,12', 'no row names a length and a width'],
  [
    workbook({
      A: [
        ['length', 'width'],
        [1, 2],
      ],
    }).slice(0, 300),
    'cut short',
  ],
])('refuses a bad list with its cause (%#)', async (content, cause) => {
  expect(await refusal('a.csv', content)).toContain(cause);
});
