import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { rectangle } from '../support/jobs.ts';
import { read, refusal } from './reading.ts';

describe('a piece list', () => {
  const list =
    '2000 1170\r\n2\r\n5,5 105,5 105,55.5 105,55.5\r\n@ 90,10 100,10 100,20\r\n\r\n5,5 105,5 105,55.5 105,55.5 \r\n';

  test('keeps its ids and coordinates, and merges nothing', async () => {
    const { job } = await read('set.txt', list);
    const outline = [
      [5, 5],
      [105, 5],
      [105, 55.5],
      [105, 55.5],
    ];
    expect(job.parts).toMatchObject([
      {
        id: '1',
        outline,
        holes: [
          [
            [90, 10],
            [100, 10],
            [100, 20],
          ],
        ],
      },
      { id: '2', outline, holes: [] },
    ]);
    expect(job.stock).toMatchObject([{ id: 'sheet', kind: 'sheet', length: 2000, width: 1170 }]);
  });

  test.each([
    [list.replace('\n2\r', '\n4\r'), 'line 2: announces "4" pieces, but 2 follow'],
    [list.replace('90,10', '90;1'), 'line 4: "90;1" is not a point'],
    ['100 100\n1\n0,0 5,5 9,9', 'line 3: these points enclose no area'],
  ])('is refused with the line at fault (%#)', async (content, cause) => {
    expect(await refusal('set.txt', content)).toContain(cause);
  });
});

test('a job file is read in any encoding, and its faults are named', async () => {
  const text = JSON.stringify({ name: 'Señal', parts: [{ id: 'items', outline: rectangle(20, 10) }] });
  for (const encoding of ['utf-8', 'utf-16', 'windows-1252']) {
    expect((await read('a.retazo', iconv.encode(text, encoding))).job.name).toBe('Señal');
  }
  expect(await refusal('a.json', text.slice(0, -5))).toContain('not valid JSON');
});

describe('an instance of jagua-rs', () => {
  const closedRing = [...rectangle(20, 10, -5), [-5, 0]];

  test('gives a roll for strip packing', async () => {
    const shape = { type: 'simple_polygon', data: closedRing };
    const items = [
      { id: 0, demand: 3, allowed_orientations: [0, 180], shape },
      { id: 1, demand: 1, shape },
    ];
    const { job } = await read('a.json', JSON.stringify({ name: 'strip', strip_height: 40, items }));
    expect(job.parts).toMatchObject([
      { id: '0', quantity: 3, rotations: [0, 180], outline: rectangle(20, 10, -5) },
      { id: '1', rotations: 'any' },
    ]);
    expect(job.stock).toMatchObject([{ kind: 'roll', width: 40 }]);
  });

  test('gives sheets and hides for bin packing, also in the old spelling', async () => {
    const Zones = [{ Quality: 1, Shape: { Type: 'SimplePolygon', Data: rectangle(5, 5) } }];
    const Objects = [
      {
        Cost: 7,
        Stock: 2,
        Zones,
        Shape: { Type: 'Polygon', Data: { Outer: rectangle(90, 90), Inner: [rectangle(2, 2, 9, 9)] } },
      },
      { Stock: null, Shape: { Type: 'Rectangle', Data: { Width: 100, Height: 50 } } },
    ];
    const Items = [
      { Demand: 2, BaseQuality: 1, AllowedOrientations: [], Shape: { Type: 'SimplePolygon', Data: closedRing } },
    ];
    const { job } = await read('a.json', JSON.stringify({ Name: 'old', Items, Objects }));
    expect(job.parts).toMatchObject([{ quantity: 2, minQuality: 1, rotations: [0] }]);
    expect(job.stock).toMatchObject([
      { kind: 'shape', cost: 7, quantity: 2, holes: [rectangle(2, 2, 9, 9)], zones: [{ quality: 1 }] },
      { kind: 'sheet', length: 100, width: 50 },
    ]);
  });
});
