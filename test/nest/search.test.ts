import { describe, expect, test } from 'vitest';
import { compareRanks, ranker } from '../../engine/nest/rank.ts';
import { at, circle, rectangle, roll, sheet } from '../support/jobs.ts';
import { nest } from '../support/nest.ts';

const triangle = (length, width) => [
  [0, 0],
  [length, 0],
  [0, width],
];
const ell = [
  [0, 0],
  [90, 0],
  [90, 30],
  [30, 30],
  [30, 70],
  [0, 70],
];
const disc = (radius, more = {}) => ({ id: `disc${radius}`, outline: circle(radius), ...more });
const mixed = [
  { id: 'ell', outline: ell, quantity: 7 },
  { id: 'wedge', outline: triangle(83, 47), quantity: 6 },
  disc(21, { quantity: 3 }),
];
const placementsOf = ({ layouts }) => layouts.flatMap(({ placements }) => placements);
const stocksOf = ({ layouts }) => layouts.map(({ stock }) => stock);

describe('the search', () => {
  test('improves on its first layout, and repeats exactly for a seed and a number of iterations', () => {
    const job = { parts: mixed, stock: [roll(200)], gap: 1 };
    const { result, summary } = nest(job, { iterations: 1500 });
    expect(summary.lastLength).toBeLessThan(nest(job).summary.lastLength);
    expect(nest(job, { iterations: 1500 }).result).toEqual(result);
    expect(nest(job, { iterations: 1500, seed: 2 }).result).not.toEqual(result);
  });

  test('goes on from a result with few iterations, and comes close to it at once', () => {
    const first = nest({ parts: mixed, stock: [roll(200)], gap: 1 }, { iterations: 1500 });
    const again = nest(first.job, { iterations: 300, seed: 5, resume: true });
    expect(again.summary.lastLength).toBeLessThan(first.summary.lastLength * 1.01);
  });

  test('tiles a sheet exactly, and then stops by itself', () => {
    const job = { parts: [{ id: 't', outline: triangle(609.6, 406.4), quantity: 12 }], stock: [sheet(1828.8, 812.8)] };
    const { summary, outcome } = nest(job, { iterations: 3000 });
    expect([summary.layouts.length, outcome]).toEqual([1, 'optimal']);
    expect(summary.density).toBeCloseTo(100, 6);
  });

  test('tiles a sheet whose parts share only a tiny unit', () => {
    const parts = [
      { id: 'bar', outline: rectangle(410.7, 900.1), quantity: 2 },
      { id: 'half', outline: triangle(589.3, 900.1), quantity: 4 },
    ];
    expect(nest({ parts, stock: [sheet(2000, 900.1)] }, { iterations: 3000 }).outcome).toBe('optimal');
  });

  test.each([0, 90, 180, 270])('places a part exactly as wide as the roll, turned by %d', (rotation) => {
    const outline = rotation % 180 === 0 ? triangle(123.457, 777.77) : triangle(777.77, 123.457);
    const parts = [{ id: 'a', outline, quantity: 2, rotations: [rotation] }, disc(17.3)];
    expect(nest({ parts, stock: [roll(787.77)], margin: 5, gap: 3 }).result.unplaced).toEqual([]);
  });

  test('puts parts inside holes, with the gap kept there', () => {
    const parts = [disc(100, { holes: [circle(80)] }), disc(74, { holes: [circle(50)] }), disc(44)];
    const count = (gap) => nest({ parts, gap, stock: [sheet(201, 201)] }, { iterations: 200 }).result.layouts.length;
    expect([count(5), count(7)]).toEqual([1, 2]);
  });

  test('slants a part that fits no other way, if its rotations allow that', () => {
    const lath = (rotations) =>
      nest({ parts: [{ id: 'lath', outline: rectangle(1190, 30), rotations }, disc(9)], stock: [sheet(1000, 700)] });
    expect(lath('any').result.unplaced).toEqual([]);
    expect(lath({ from: 0, to: 45, step: 0.25 }).result.unplaced).toEqual([]);
    expect(lath([0, 90]).result.unplaced[0].reason).toBe(
      '1,190 × 30 mm; the longest stock that is wide enough is 1,000 mm; it would fit if it could turn freely',
    );
  });

  test('says why a part is too wide, and nests the rest', () => {
    const { result } = nest({ parts: [disc(620, { rotations: [0] }), disc(50)], stock: [sheet(2000, 1170)] });
    expect(placementsOf(result).map(({ part }) => part)).toEqual(['disc50']);
    expect(result.unplaced[0].reason).toBe('1,240 mm across at its narrowest; the widest stock is 1,170 mm');
  });

  test('mirrors half of a pair, rounded down', () => {
    const { result } = nest({ parts: [{ id: 'ell', outline: ell, quantity: 5, mirror: 'pairs' }], stock: [roll(200)] });
    expect(placementsOf(result).filter(({ mirrored }) => mirrored)).toHaveLength(2);
  });

  test('places by priority, then by area, where stock runs out', () => {
    const stock = [sheet(200, 100, { quantity: 1 })];
    const unplaced = (...parts) => nest({ parts, stock }, { iterations: 400 }).result.unplaced.map(({ part }) => part);
    const wide = { id: 'wide', outline: rectangle(130, 100), rotations: [0] };
    expect(unplaced(wide, disc(49, { quantity: 2 }))).toEqual(['wide']);
    expect(unplaced({ ...wide, priority: 1 }, disc(49, { quantity: 2 }))).toEqual(['disc49']);
  });

  test('lets a part onto a zone only if the zone is good enough', () => {
    const hide = { id: 'hide', kind: 'shape', outline: circle(150), zones: [{ quality: 2, outline: circle(70) }] };
    const reasons = (minQuality) =>
      nest({ parts: [disc(60, { minQuality })], stock: [hide] }).result.unplaced.map(({ reason }) => reason);
    expect(reasons(2)).toEqual([]);
    expect(reasons(3)).toEqual([expect.stringContaining('a clear area of quality 3 or better')]);
  });

  test('uses remnants first, unless that is turned off', () => {
    const stock = [sheet(210, 110), { id: 'offcut', kind: 'shape', outline: triangle(900, 900), remnant: true }];
    const stockUsed = (remnantsFirst) =>
      stocksOf(nest({ parts: [disc(50, { quantity: 2 })], stock, remnantsFirst }, { iterations: 200 }).result);
    expect([stockUsed(true), stockUsed(false)]).toEqual([['offcut'], ['sheet']]);
  });

  test('chooses among sheet sizes by cost', () => {
    const stock = [sheet(410, 110, { id: 'long', cost: 30 }), sheet(110, 110, { id: 'short', cost: 9 })];
    const { result } = nest({ parts: [disc(50, { quantity: 5 })], stock }, { iterations: 300 });
    expect(stocksOf(result)).toEqual(['long', 'short']);
  });

  test('goes on to the next roll when one ends', () => {
    const { result } = nest(
      { parts: [disc(50, { quantity: 5 })], stock: [roll(101, { length: 310, quantity: 2 })] },
      { iterations: 100 },
    );
    expect(result.layouts.map(({ placements }) => placements.length)).toEqual([3, 2]);
  });

  test('nests around a pinned part, and refuses pins that overlap', () => {
    const pin = at('ell', 140.123, 60.456, { rotation: 90, pinned: true });
    const withPins = (...placements) => ({
      parts: mixed,
      stock: [roll(200)],
      gap: 2,
      result: { layouts: [{ stock: 'roll', placements }] },
    });
    const { result } = nest(withPins(pin), { iterations: 300 });
    expect(placementsOf(result)).toHaveLength(16);
    expect(placementsOf(result).filter(({ pinned }) => pinned)).toEqual([pin]);
    expect(() => nest(withPins(pin, pin))).toThrow('the pinned parts break a rule');
  });

  test.each([
    ['a roll', roll(300)],
    ['sheets', sheet(500, 300)],
  ])('packs hundreds of copies on %s better than the greedy layout', (_, stock) => {
    const job = { parts: mixed.map((part) => ({ ...part, quantity: 20 * part.quantity })), stock: [stock], gap: 1 };
    const [greedy, searched] = [0, 1200].map((iterations) => nest(job, { iterations }));
    const rank = ranker(greedy.job);
    expect(compareRanks(rank(searched.result.layouts).rank, rank(greedy.result.layouts).rank)).toBeLessThan(0);
  });

  test('lays many discs in a hexagonal lattice', () => {
    const { summary } = nest({ parts: [disc(25, { quantity: 120 })], stock: [sheet(530, 535)] }, { iterations: 30 });
    expect(summary.layouts).toHaveLength(1);
  });
});

describe('the raster method', () => {
  const job = { parts: mixed, stock: [sheet(2000, 200)] };
  const raster = (options, input = job) => nest(input, { method: 'raster', ...options });

  test('starts with the part that the order names', () => {
    const parts = [
      { id: 'long', outline: triangle(190, 10) },
      { id: 'large', outline: ell },
      disc(9, { minQuality: 1 }),
    ];
    const first = (order) => placementsOf(raster({ order }, { ...job, parts }).result)[0].part;
    expect([first('area'), first('length'), first('width')]).toEqual(['large', 'long', 'large']);
  });

  test('packs tighter with every position than with corners alone', () => {
    expect(raster({ candidates: 'all' }).summary.lastLength).toBeLessThan(
      raster({ candidates: 'corners' }).summary.lastLength,
    );
  });

  test("spreads along both axes with the paper's score", () => {
    expect(raster({ score: 'free-cells' }).summary.lastLength).toBeGreaterThan(
      raster({ score: 'bottom-left' }).summary.lastLength,
    );
  });

  test('keeps to the grid of the precision, and refuses one that is too fine', () => {
    const parts = [{ id: 'a', outline: triangle(33, 21), quantity: 9, rotations: [0] }];
    const { result } = raster({ precision: 10 }, { ...job, parts });
    expect(placementsOf(result).flatMap(({ x, y }) => [x % 10, y % 10])).toEqual(Array(18).fill(0));
    expect(() => raster({ precision: 1e-5 })).toThrow('too fine for this job');
  });
});
