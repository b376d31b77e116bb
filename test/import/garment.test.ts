import { describe, expect, test } from 'vitest';
import { regionArea } from '../../engine/geometry/ring.ts';
import { block, box, circle, dxf, garment, insert, line, oldPolyline, point, text } from './drawings.ts';
import { boxOf, expectNear, read, refusal, sidesOf } from './reading.ts';

const GRAIN = line([10, 10], [50, 10], 8, 7);
const panel = (length) => [box(length, 200, 0, 0, 8, 1), box(length, 200, 0, 0, 8, 84), GRAIN];
const graded = garment([
  ['Back', 'S', panel(400)],
  ['Back', 'M', [panel(420), point(100, 0, 8, 4)], { Quantity: '1,0', Fabric: 'Shell' }],
  ['Back', '2XL', panel(480)],
  ['Cuff', 'S', panel(210)],
  ['Cuff', 'M', panel(220), { Quantity: '1,1', Fabric: 'Rib' }],
  ['Cuff', '2XL', panel(240)],
]);
const demand = ({ parts }) => parts.map(({ id, quantity, mirror }) => `${id} ${quantity} ${mirror}`);
const onePiece = (entities, fields?, style?) => read('a.dxf', garment([['Front', 'M', entities, fields]], style));

describe('sizes and materials', () => {
  test('the sample size is taken by default', async () => {
    const taken = await read('a.dxf', graded);
    expect(demand(taken)).toEqual(['Back M 1 never', 'Cuff M 2 pairs']);
    expect(taken.parts[0]).toMatchObject({
      name: 'Back',
      size: 'M',
      material: 'Shell',
      rotations: [0, 180],
      holes: [],
    });
    expect(taken.report.sizes.map(Object.values)).toEqual([
      ['S', 0, false],
      ['M', 1, true],
      ['2XL', 0, false],
    ]);
    expect(taken.notes).toContain('several materials');
  });

  test.each([
    ['3 S, 2XL'],
    ['s=3,2xl=1'],
    ['3xS;1x2XL'],
    ['S:3,2XL'],
    [
      [
        { size: 'S', count: 3 },
        { size: '2XL', count: 1 },
      ],
    ],
  ])('the ratio %j multiplies the quantities of the sample size', async (sizes) => {
    const taken = await read('a.dxf', graded, { sizes });
    expect(demand(taken)).toEqual(['Back S 3 never', 'Back 2XL 1 never', 'Cuff S 6 pairs', 'Cuff 2XL 2 pairs']);
    expect(taken.notes).toContain('notches only for another size: Back S, Back 2XL');
  });

  test('all sizes of one material can be taken', async () => {
    const { parts } = await read('a.dxf', graded, { sizes: 'all', materials: ['rib'] });
    expect(parts.map(({ id }) => id)).toEqual(['Cuff S', 'Cuff M', 'Cuff 2XL']);
  });

  test('an unknown size is refused with those that exist', async () => {
    expect(await refusal('a.dxf', graded, { sizes: 'S,XL' })).toBe('there is no size "XL"; the sizes are S, M, 2XL');
  });
});

test.each([
  ['2', ['Front M 2 pairs']],
  ['2,0', ['Front M 2 never']],
  ['0,0', ['Front M 0 never']],
  ['2,1', ['Front M 2 never', 'Front M left 1 never']],
])('reads the quantity %s', async (Quantity, wanted) => {
  expect(demand(await onePiece(panel(300), { Quantity }))).toEqual(wanted);
});

test('a pair on one-way fabric becomes two parts that point the same way', async () => {
  const pair = garment([
    [
      'Front',
      'M',
      [box(300, 200, 0, 0, 8, 1), line([50, 50], [90, 50], 8, 7), point(250, 40, 8, 13)],
      { Quantity: '1,1' },
    ],
  ]);
  const taken = await read('a.dxf', pair, { rotations: [0] });
  expect(demand(taken)).toEqual(['Front M 1 never', 'Front M left 1 never']);
  expect(taken.parts.map(({ marks }) => marks[0].at)).toEqual([
    [250, 40],
    [250, 160],
  ]);
});

test('turns the grain along the roll, and reads ENGLISH as inches', async () => {
  const { parts } = await onePiece([box(10, 20, 5, 5, 8, 1), line([7, 7], [7, 9], 8, 7)], {}, { units: 'ENGLISH' });
  expect(boxOf(parts[0].outline)).toEqual([0, 0, 508, 254]);
});

test('keeps notches, drills and internal lines as marks, and cut-outs as holes', async () => {
  const details = [
    [point(100, 0, 8, 4, 30, -5), point(100, 0, 8, 4, 30, -5), point(300, 50, 8, 80, 30, 6, 50, 0)],
    [point(50, 60, 8, 13, 30, 3), line([20, 0], [20, 200], 8, 8), line([20, 0], [20, 200], 8, 85)],
    [circle(200, 100, 10, 8, 11), circle(200, 100, 10, 8, 86), box(280, 180, 10, 10, 8, 14), point(0, 0, 8, 2)],
  ];
  const [part] = (await onePiece([panel(300), details])).parts;
  expect(part.holes.map(boxOf)).toEqual([[190, 90, 210, 110]]);
  expect(part.marks).toEqual([
    {
      kind: 'notch',
      points: [
        [100, 0],
        [100, 5],
      ],
    },
    {
      kind: 'notch',
      points: [
        [300, 50],
        [294, 50],
      ],
    },
    { kind: 'drill', at: [50, 60], diameter: 3 },
    {
      kind: 'line',
      points: [
        [20, 0],
        [20, 200],
      ],
      layer: '8',
    },
  ]);
});

test('unfolds a half piece whose boundary is in several polylines', async () => {
  const boundary = [
    oldPolyline(
      [
        [0, 0.3],
        [0, 100],
        [300, 60],
      ],
      8,
      1,
    ),
    oldPolyline(
      [
        [300, 60],
        [300, 0],
        [0, 0.3],
      ],
      8,
      1,
    ),
  ];
  const details = [
    point(0, 40, 8, 4, 30, 5),
    point(50, 20, 8, 13),
    text('NM', 8, 13, 10, 50, 20, 20),
    box(20, 10, 100, 0, 8, 11),
  ];
  const [part] = (await onePiece([boundary, details, line([0, 0], [300, 0], 8, 6), GRAIN])).parts;
  expect([sidesOf(part), part.holes.map(boxOf)]).toEqual([[300, 200], [[100, 90, 120, 110]]]);
  expectNear(regionArea(part), 48_000 - 400, 0.001);
  expect(part.marks.map(({ at, points }) => at ?? points[1])).toEqual([
    [5, 140],
    [5, 60],
    [50, 120],
  ]);
});

test('draws a second closed line on the boundary layer, and does not cut it out', async () => {
  const { parts, notes } = await onePiece([panel(300), box(280, 180, 10, 10, 8, 1)]);
  expect(parts).toMatchObject([{ holes: [], marks: [{ kind: 'line', closed: true }] }]);
  expect(notes).toContain('warning: the boundary layer has several closed lines');
});

test('names a piece whose boundary is open, and reads the others', async () => {
  const open = oldPolyline(
    [
      [0, 0],
      [300, 0],
      [300, 200],
      [0, 9],
    ],
    8,
    1,
  );
  const { parts, notes } = await read(
    'a.dxf',
    garment([
      ['Back', 'M', panel(300)],
      ['Yoke', 'M', open],
    ]),
  );
  expect(parts).toHaveLength(1);
  expect(notes).toMatch(/warning: left out, because the boundary is open.*Yoke M/);
});

test('does not take a plain drawing on layer 1 for a garment', async () => {
  const { report } = await read('a.dxf', dxf(insert('b', 0, 0), { blocks: block('b', box(50, 50, 0, 0, 8, 1)) }));
  expect(report.format).toBe('dxf');
});
