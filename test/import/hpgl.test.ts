import { expect, test } from 'vitest';
import { regionArea } from '../../engine/geometry/ring.ts';
import { boxOf, expectNear, read, refusal } from './reading.ts';

const PLATE = 'PU0,0;PD4000,0,4000,2000,0,2000,0,0;PU;';

function encoded(...numbers) {
  const digitsOf = (value) => (value < 64 ? [191 + value] : [63 + (value % 64), ...digitsOf(value >> 6)]);
  return String.fromCharCode(...numbers.flatMap((number) => digitsOf(2 * Math.abs(number) + Number(number < 0))));
}

test.each([
  ['absolute moves', `IN;SP1;VS20;${PLATE}SP0;PG;`],
  ['moves without semicolons, in lower case', 'in pu0 0 pd pa4000 0\r\npa4000 2000pa0,2000pa0,0pu'],
  ['relative moves', 'IN;PU0,0;PR;PD4000,0,0,2000-4000,0;PA0,0;'],
  ['a rectangle', 'PA0,0;ER4000,2000;'],
  ['a polygon', 'PA0,0;PM0;PD4000,0,4000,2000,0,2000;PM2;EP;'],
  ['user units', 'IP0,0,4000,4000;SC0,100,0,100;PU0,0;PD100,0,100,50,0,50,0,0;'],
  ['device control and labels', `\x1b.(\x1b.I81;;17:IN;LBPD9,9;\x03CO a circle;DT*,1LBCI500;*${PLATE}`],
  ['two passes and an overcut', 'PU0,0;PD4000,0,4000,2000,0,2000,0,0,4000,0,4000,2000,0,2000,0,0,40,0;PU;'],
  ['an encoded polyline', `\x1bE\x1b%1BIN;PE<=${encoded(0, 0, 4000, 0, 0, 2000, -4000, 0, 0, -2000)};`],
])('reads a plate from %s', async (_, plot) => {
  const { placed, notes } = await read('a.plt', Buffer.from(plot, 'latin1'));
  expect(placed.map((part) => [boxOf(part.outline), regionArea(part)])).toEqual([[[0, 0, 100, 50], 5000]]);
  expect(notes).not.toContain('warning');
});

test.each([
  ['PU800,800;CI400;', 100 * Math.PI, [10, 10, 30, 30]],
  ['PU400,0;PD;AA0,0,180;PA400,0;', 50 * Math.PI, [-10, 0, 10, 10]],
  ['PU400,0;PD;AR-400,0,-180;PA400,0;', 50 * Math.PI, [-10, -10, 10, 0]],
  ['PU400,0;PD;AT0,400,0,-400;PA0,0,400,0;', 75 * Math.PI, [-10, -10, 10, 10]],
  ['PU0,0;EW800,0,90;', 100 * Math.PI, [0, 0, 20, 20]],
])('reads the arc in %s', async (plot, area, box) => {
  const [part] = (await read('a.hpgl', plot)).placed;
  expect(boxOf(part.outline)).toEqual(box);
  expectNear(regionArea(part), area);
});

test('takes pens as layers', async () => {
  const plot = `SP1;${PLATE}SP2;PU800,800;CI400;`;
  expect((await read('a.plt', plot)).parts[0].holes).toHaveLength(1);
  expect((await read('a.plt', plot, { layers: { 'Pen 2': 'mark' } })).parts).toMatchObject([
    { holes: [], marks: [{ layer: 'Pen 2' }] },
  ]);
});

test('keeps pages apart', async () => {
  expect((await read('a.plt', `${PLATE}PG;${PLATE}`)).parts).toMatchObject([{ quantity: 2 }]);
});

test.each([
  ['IN;PU0,0;PD4000,0,4000', 'cut short'],
  ['IN;PU0,0;PD4000,0,4000,2000;', 'no closed outline'],
  ['these are words', 'not HPGL'],
])('refuses %s', async (plot, cause) => {
  expect(await refusal('a.plt', plot)).toContain(cause);
});
