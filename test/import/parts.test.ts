import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { regionArea, signedArea } from '../../engine/geometry/ring.ts';
import { starOutline } from '../support/arbitraries.ts';
import { rectangle } from '../support/jobs.ts';
import { arc, box, circle, closed, dxf, line, lines, point, polyline } from './drawings.ts';
import { attempt, boxOf, expectNear, read, sidesOf } from './reading.ts';

const partsOf = (entities, options?) => read('a.dxf', dxf(entities), options);
const frame = rectangle(100, 50);
const gapped = (gap) => polyline([[gap, 0], ...frame.slice(1), [0, 0]]);

describe('chaining', () => {
  test('finds an outline among lines in any order and direction, with small gaps and doubles', async () => {
    const fate = fc.record({
      order: fc.nat(),
      isReversed: fc.boolean(),
      isDoubled: fc.boolean(),
      gap: fc.integer({ min: -9, max: 9 }),
    });
    const property = fc.asyncProperty(
      starOutline,
      fc.array(fate, { minLength: 14, maxLength: 14 }),
      async (ring, fates) => {
        const drawn = ring.map(([x, y], i) => {
          const { order, isReversed, isDoubled, gap } = fates[i];
          const ends = [[x + gap / 100, y], ring[(i + 1) % ring.length]];
          return { order, entity: [line(...(isReversed ? ends.toReversed() : ends)), isDoubled ? line(...ends) : []] };
        });
        const { parts, report } = await partsOf(drawn.sort((a, b) => a.order - b.order).map(({ entity }) => entity));
        expect([parts.length, parts[0].quantity, report.openOutlines]).toEqual([1, 1, []]);
        expectNear(regionArea(parts[0]), Math.abs(signedArea(ring)), 0.01);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test.each([
    ['a gap', gapped(0.2), /repaired: gaps of up to 0.2 mm/],
    ['an outline drawn twice', [box(100, 50), box(100, 50, 0.01), lines(frame)], /doubled lines dropped: 2/],
    ['a line over an edge', [box(100, 50), line([10, 0], [60, 0])], /doubled/],
    ['lines that partly overlap', [line([0, 0], [70, 0]), line([40, 0], [100, 0]), lines(frame).slice(1)], /doubled/],
    [
      'a line that runs on past a corner',
      [line([-20, 0], [100, 0]), lines(frame).slice(1)],
      /open outlines were left out/,
    ],
    ['a stray line at a corner', [lines(frame), line([100, 50], [130, 80])], /open outlines were left out/],
    ['lines on two layers', [lines(frame).slice(0, 2), lines(frame, 8, 'other').slice(2)], /^$/],
    ['a fold line from edge to edge', [lines(frame), line([50, 0], [50, 50])], /marked, not cut/],
    ['a diagonal on another layer', [lines(frame), line([0, 0], [100, 50], 8, 'aux')], /marked, not cut/],
    ['an overcut', polyline([...frame, [0, 0], [3, 0]]), /doubled/],
  ])('makes one rectangle in spite of %s', async (_, entities, said) => {
    const { parts, notes } = await partsOf(entities);
    expect(parts).toMatchObject([{ quantity: 1, holes: [] }]);
    expectNear(regionArea(parts[0]), 5000, 0.001);
    expect(notes).toMatch(said);
  });

  test('drops a circle that is drawn again as two arcs', async () => {
    const { parts } = await partsOf([
      box(100, 50),
      circle(50, 25, 20),
      arc(50, 25, 20, 10, 190),
      arc(50, 25, 20, 190, 10),
    ]);
    expect(parts).toMatchObject([{ quantity: 1, holes: [expect.anything()] }]);
  });

  test.each([
    ['a whole edge', rectangle(30, 50, 100, 0), 1500],
    ['part of an edge', rectangle(30, 20, 100, 0), 600],
    ['a corner', rectangle(30, 20, 100, 50), 600],
  ])('keeps apart two outlines that share %s', async (_, neighbour, area) => {
    for (const draw of [lines, closed]) {
      expect((await partsOf([draw(frame), draw(neighbour)])).parts.map(regionArea)).toEqual([5000, area]);
    }
  });

  test('says where an outline is open, and does not take its holes for parts', async () => {
    const { job, report } = await attempt('a.dxf', dxf([gapped(3), circle(20, 20, 5)]));
    expect(job).toBeUndefined();
    expect(report.error.en).toMatch(/no closed outline.*\(x 3; y 0\), \(x 0; y 0\).* 3 mm apart/);
    expect(report.openOutlines).toMatchObject([{ gap: 3 }]);
    expect((await partsOf([gapped(3), circle(20, 20, 5)], { joinGap: 3 })).parts[0].holes).toHaveLength(1);
  });
});

describe('nesting of loops', () => {
  test('makes holes, and islands within holes', async () => {
    const { parts } = await partsOf([10, 20, 30, 40, 50].map((radius) => circle(0, 0, radius)));
    expect(parts.map((part) => [sidesOf(part)[0], part.holes.length])).toEqual([
      [100, 1],
      [60, 1],
      [20, 0],
    ]);
  });

  test("does not take a part in another's bay for its hole", async () => {
    const bay = closed([
      [0, 0],
      [90, 0],
      [90, 60],
      [70, 60],
      [70, 20],
      [20, 20],
      [20, 60],
      [0, 60],
    ]);
    expect((await partsOf([bay, box(50, 20, 20, 20)])).parts).toMatchObject([{ holes: [] }, { holes: [] }]);
  });

  test('joins holes that overlap or are divided by a line', async () => {
    const divided = [lines(rectangle(10, 10, 70, 10)), line([70, 10], [80, 20])];
    const { parts } = await partsOf([box(100, 50), circle(20, 20, 10), circle(30, 20, 10), divided]);
    expect(parts[0].holes.map(boxOf)).toEqual([
      [10, 10, 40, 30],
      [70, 10, 80, 20],
    ]);
  });

  test.each([
    ['outlines that overlap', [box(100, 50), circle(100, 25, 10)], /warning: outlines overlap/],
    [
      'an outline that crosses itself',
      closed([
        [0, 0],
        [100, 50],
        [100, 0],
        [0, 50],
      ]),
      /warning.*crosses itself.*x 50; y 25/,
    ],
    ['a border around the parts', [box(500, 300, -9, -9), box(100, 50), circle(20, 20, 5)], /warning.*border/],
  ])('warns of %s', async (_, entities, said) => {
    expect((await partsOf(entities)).notes).toMatch(said);
  });
});

describe('equal parts', () => {
  test('keeps apart those whose marks are on different layers', async () => {
    const marked = (x, layer) => [box(100, 50, x), line([x + 20, 10], [x + 20, 40], 8, layer)];
    const { parts } = await partsOf([marked(0, 'Bend'), marked(200, 'Engrave'), marked(400, 'Bend')]);
    expect(parts.map(({ marks, quantity }) => [marks[0].layer, quantity])).toEqual([
      ['Bend', 2],
      ['Engrave', 1],
    ]);
  });

  const flag = (place) =>
    closed(
      [
        [0, 0],
        [60, 0],
        [60, 10],
        [10, 30],
        [0, 30],
      ].map(place),
    );
  const drawn = [
    flag((p) => p),
    flag(([x, y]) => [x + 100.1, y]),
    flag(([x, y]) => [300 - y, x]),
    flag(([x, y]) => [500 - x, y]),
  ];
  const quantities = ({ parts }) => parts.map(({ quantity }) => quantity).sort();

  test('merge when moved or turned, but not when mirrored', async () => {
    const merged = await partsOf(drawn);
    expect(quantities(merged)).toEqual([1, 3]);
    expect(merged.placed.map(({ outline }) => boxOf(outline))).toContainEqual([270, 0, 300, 60]);
  });

  test('stay apart where the grain forbids the turn', async () => {
    expect(quantities(await partsOf(drawn, { rotations: [0, 180] }))).toEqual([1, 1, 2]);
  });

  test('stay apart where a hole or a mark differs', async () => {
    const plate = (x, holeAt, ...mark) => [box(100, 50, x), circle(x + holeAt, 20, 5), mark];
    const entities = [plate(0, 20), plate(200, 20.1), plate(400, 20, point(450, 9, 8, 'mark'))];
    expect(quantities(await partsOf(entities))).toEqual([1, 1, 1]);
  });
});

test('gives each part the stretch of a mark that lies on it, in its own coordinates', async () => {
  const { parts } = await partsOf([box(100, 50, 10, 10), box(30, 50, 120, 10), line([60, 20], [200, 20], 8, 'mark')]);
  expect(parts.map(({ marks }) => marks.map(({ points }) => points))).toEqual([
    [
      [
        [50, 10],
        [100, 10],
      ],
    ],
    [
      [
        [0, 10],
        [30, 10],
      ],
    ],
  ]);
});
