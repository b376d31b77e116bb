import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { makeJob } from '../../engine/model/job-schema.ts';
import { placer } from '../../engine/model/pose.ts';
import { SOLO } from '../../engine/nest/method.ts';
import { methodFor } from '../../engine/nest/methods.ts';
import { rectangleMethod } from '../../engine/nest/rectangles/method.ts';
import { at, circle, rectangle, roll, sheet } from '../support/jobs.ts';
import { anyJob, nest, panel } from './support.ts';

const run = (input, steps = 60, more = {}) => nest(rectangleMethod, input, steps, more);
const saw = (input, steps = 60) => run({ ...input, guillotine: true }, steps);
const stockUsed = ({ result }) => result.layouts.map((layout) => layout.stock).sort();
const slanted = (length, width) =>
  rectangle(length, width).map(placer({ x: 900, y: -40, rotation: 25, mirrored: false }));

/** Four of these and one in the middle make a square of 50 that no edge-to-edge cut can part. */
const PINWHEEL = [panel('arm', 30, 20, 4), panel('hub', 10, 10)];
const CABINET = [
  panel('side', 720, 560, 6),
  panel('shelf', 564, 540, 7),
  panel('door', 715, 297, 6),
  panel('rail', 564, 100, 9),
];

describe('any job', () => {
  test.each([true, false])('gets only valid layouts (guillotine: %s)', (guillotine) => {
    const check = (input) => run({ ...input, guillotine }, 12).result !== undefined;
    fc.assert(fc.property(anyJob, check), { numRuns: 12, seed: 4 });
  });

  test('has a complete layout before the first step', () => {
    expect(saw({ parts: CABINET, stock: [sheet(2440, 1220)] }, 0).summary.unplaced).toBe(0);
  });

  test('repeats exactly', () => {
    const input = { parts: CABINET, stock: [roll(1300)], gap: 3 };
    expect(run(input, 20).result).toEqual(run(input, 20).result);
  });

  test('goes on from its result', () => {
    const input = { parts: CABINET, stock: [roll(1300)], gap: 1 / 3, guillotine: true };
    const [hasty, searched] = [run(input, 0), run(input, 80)];
    expect(searched.summary.lastLength).toBeLessThan(hasty.summary.lastLength);
    expect(run({ ...input, result: searched.result }, 0).summary.lastLength).toBeCloseTo(
      searched.summary.lastLength,
      6,
    );
  });

  test('takes up what another worker has found', () => {
    const input = { parts: PINWHEEL, stock: [roll(50)] };
    const shared = [];
    run(input, 200, { team: { ...SOLO, share: (plan) => shared.push(structuredClone(plan)) } });
    expect(run(input, 0).outcome).toBe('finished');
    expect(run(input, 0, { team: { ...SOLO, collect: () => shared } }).outcome).toBe('optimal');
  });
});

describe('rectangles', () => {
  test('interlock, unless they are sawn', () => {
    const input = { parts: PINWHEEL, stock: [roll(50)] };
    const [free, sawn] = [run(input, 200), saw(input)];
    expect([free.summary.lastLength, free.outcome]).toEqual([50, 'optimal']);
    expect([sawn.summary.lastLength, sawn.outcome]).toEqual([60, 'finished']);
  });

  test('of one size are laid as a pinwheel where that takes more', () => {
    const input = { parts: [panel('box', 30, 20, 9)], stock: [sheet(50, 50, { quantity: 1 })] };
    expect([run(input).summary.placed, saw(input).summary.placed]).toEqual([4, 3]);
  });

  test.each([
    ['decimal sizes', [panel('a', 333.3, 1219.2, 2), panel('b', 885.9, 609.6, 4)], sheet(2438.4, 1219.2), {}],
    ['thirds', [panel('a', 2000 / 3, 1000 / 3, 9)], sheet(2000, 1000), {}],
    ['kerf and trim', [panel('a', 488.4, 238.4, 4)], sheet(1000, 500), { gap: 3.2, margin: 10 }],
  ])('fit exactly with %s', (_, parts, stock, rules) => {
    const { result, outcome } = saw({ parts, stock: [stock], ...rules });
    expect([result.layouts.length, outcome]).toEqual([1, 'optimal']);
  });

  test('a hair too large do not fit', () => {
    expect(saw({ parts: [panel('a', 500.01, 500, 2)], stock: [sheet(1000, 500)] }).result.layouts).toHaveLength(2);
  });

  test('drawn on the slant are set upright', () => {
    const parts = [{ id: 'a', outline: slanted(300, 100), quantity: 4, rotations: 'any' }];
    const { summary, outcome } = run({ parts, stock: [roll(400)] });
    expect(summary.lastLength).toBeCloseTo(300, 4);
    expect(outcome).toBe('finished');
  });

  test('in their thousands are cut from the best mix of patterns', () => {
    // Only 2 × 300 + 400 and 450 + 550 fill a sheet; the greedy 550 + 400 does not.
    const parts = [
      [300, 2000],
      [400, 1000],
      [450, 1000],
      [550, 1000],
    ].map(([length, copies]) => panel(`${length}`, length, 700, copies, { rotations: [0] }));
    const { result, outcome } = saw({ parts, stock: [sheet(1000, 700)] }, 300);
    expect([result.layouts.length, outcome]).toEqual([2000, 'optimal']);
  });
});

describe('stock', () => {
  const parts = [panel('a', 500, 500, 4)];

  test('is chosen by cost', () => {
    const stock = [sheet(1000, 1000, { id: 'dear', cost: 30 }), sheet(1100, 600, { id: 'cheap', cost: 10 })];
    expect(stockUsed(saw({ parts, stock }))).toEqual(['cheap', 'cheap']);
  });

  test('of mixed sizes ends with the smallest that will do', () => {
    const stock = [sheet(1500, 500, { id: 'long' }), sheet(600, 600, { id: 'small' })];
    expect(stockUsed(saw({ parts, stock }))).toEqual(['long', 'small']);
  });

  test('goes remnants first, unless that is turned off', () => {
    const stock = [sheet(1000, 1000, { id: 'fresh' }), sheet(700, 700, { id: 'rest', remnant: true, quantity: 1 })];
    expect(stockUsed(saw({ parts, stock }))).toEqual(['fresh', 'rest']);
    expect(stockUsed(saw({ parts, stock, remnantsFirst: false }))).toEqual(['fresh']);
  });

  test('that runs out goes to the highest priority, then to the most area', () => {
    const short = [
      panel('urgent', 100, 500, 1, { priority: 1 }),
      panel('whole', 1000, 500),
      panel('big', 600, 500),
      panel('half', 450, 500, 2),
    ];
    const { result } = saw({ parts: short, stock: [roll(500, { length: 1000 })] });
    expect(result.unplaced.map(({ part }) => part)).toEqual(['whole', 'big']);
  });

  test('that runs out leaves whole pairs', () => {
    const pairs = [panel('door', 500, 500, 8, { mirror: 'pairs' })];
    const [{ placements }] = saw({ parts: pairs, stock: [sheet(1000, 1000, { quantity: 1 })] }).result.layouts;
    expect(placements.map(({ mirrored }) => mirrored).sort()).toEqual([false, false, true, true]);
  });
});

describe('a guillotine job', () => {
  test('has the best pattern for a lone sheet proved', () => {
    const parts = [panel('a', 37, 29, 9, { rotations: [0] }), panel('b', 26, 44, 9, { rotations: [0] })];
    const { summary, outcome } = saw({ parts, stock: [sheet(100, 90, { quantity: 1 })] });
    expect([summary.partArea, outcome]).toEqual([6 * 37 * 29 + 2 * 26 * 44, 'optimal']);
  });

  test('keeps to its stages, at a price', () => {
    const parts = [panel('a', 60, 100), panel('b', 40, 70), panel('c', 25, 30), panel('d', 15, 30)].map((part) => ({
      ...part,
      rotations: [0],
    }));
    const sheetsWith = (maxStages) => saw({ parts, stock: [sheet(100, 100)], maxStages }).result.layouts.length;
    expect([sheetsWith(3), sheetsWith(2)]).toEqual([1, 2]);
  });

  test('uses both arms of an L-shaped remnant', () => {
    const outline = rectangle(300, 300).toSpliced(2, 1, [300, 100], [100, 100], [100, 300]);
    expect(
      saw({ parts: [panel('a', 100, 100, 6)], stock: [{ id: 'ell', kind: 'shape', outline }] }).summary.placed,
    ).toBe(5);
  });

  test('puts on a zone only the parts that may lie there', () => {
    const stock = [sheet(300, 100, { quantity: 1, zones: [{ quality: 1, outline: rectangle(100, 100, 100) }] })];
    const { result } = saw({
      parts: [panel('fine', 100, 100, 3), panel('rough', 90, 100, 1, { minQuality: 1 })],
      stock,
    });
    expect(result.unplaced).toMatchObject([{ part: 'fine', quantity: 1 }]);
  });

  test('turns a long part across the diagonal', () => {
    const parts = [panel('lath', 1150, 30, 1, { rotations: 'any' })];
    expect(saw({ parts, stock: [sheet(1000, 700)] }).summary.placed).toBe(1);
  });

  test('is nested around pinned parts', () => {
    const pin = at('a', 100, 100, { pinned: true });
    const result = { layouts: [{ stock: 'sheet', placements: [pin] }], unplaced: [{ part: 'a', quantity: 8 }] };
    const { layouts } = saw({ parts: [panel('a', 100, 100, 9)], stock: [sheet(300, 300)], result }).result;
    expect(layouts.map(({ placements }) => placements.length)).toEqual([9]);
    expect(layouts[0].placements).toContainEqual(pin);
  });

  test('with pins in any places stays valid, and keeps them', () => {
    const pinsIn = ({ layouts }) => layouts.flatMap(({ placements }) => placements.filter(({ pinned }) => pinned));
    const check = (input) => {
      const { result } = saw(input, 0);
      for (const { placements } of result.layouts) placements[placements.length >> 1].pinned = true;
      const again = saw({ ...input, result }, 5).result;
      expect(new Set(pinsIn(again))).toEqual(new Set(pinsIn(result)));
    };
    fc.assert(fc.property(anyJob, check), { numRuns: 6, seed: 9 });
  });
});

describe('auto', () => {
  const takes = (input) => methodFor(makeJob({ stock: [sheet(1000, 700)], ...input }), 'auto') === rectangleMethod;
  const plain = panel('plain', 100, 100);
  const disc = { id: 'disc', outline: circle(50) };

  test.each([
    ['rectangles', { parts: [plain] }],
    ['rectangles with drill holes', { parts: [panel('a', 300, 300, 1, { holes: [circle(4, 20, 20)] })] }],
    ['any shape on a saw', { parts: [disc], guillotine: true }],
  ])('packs %s as boxes', (_, input) => expect(takes(input)).toBe(true));

  test.each([
    ['a curved part', { parts: [plain, disc] }],
    [
      'a frame that could hold a part',
      { parts: [plain, panel('a', 300, 300, 1, { holes: [rectangle(200, 200, 50, 50)] })] },
    ],
    ['a rectangle held on the slant', { parts: [{ id: 'a', outline: slanted(300, 100) }] }],
    ['a rectangle that fits only on the slant', { parts: [panel('lath', 1150, 30, 1, { rotations: 'any' })] }],
    [
      'flawed stock',
      { parts: [plain], stock: [sheet(900, 900, { zones: [{ quality: 0, outline: circle(9, 50, 50) }] })] },
    ],
    [
      'pins',
      { parts: [plain], result: { layouts: [{ stock: 'sheet', placements: [at('plain', 5, 5, { pinned: true })] }] } },
    ],
  ])('leaves %s to the true-shape search', (_, input) => expect(takes(input)).toBe(false));
});
