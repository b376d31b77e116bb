import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { makeJob } from '../../engine/model/job-schema.ts';
import { placeRegion } from '../../engine/model/pose.ts';
import { LEAST_REMNANT as LEAST, leftoverRegions, remnantsOf, shortenRoll } from '../../engine/remnants/leftovers.ts';
import { piecesInJob, pieceSize } from '../../engine/remnants/pieces.ts';
import { remainderOf } from '../../engine/remnants/remainder.ts';
import { shortlist } from '../../engine/remnants/shortlist.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { starOutline } from '../support/arbitraries.ts';
import { at, circle, nestedJob, rectangle, sheet } from '../support/jobs.ts';
import { flaw, rollPiece, sheetPiece } from './shop.ts';

const sizes = (pieces) => pieces.map((piece) => [piece.kind, pieceSize(piece).length, pieceSize(piece).width]);

function leftOf(parts, placements, { keeping = 'shape', zones = [], least = LEAST, offcuts, ...settings } = {}) {
  const job = nestedJob({ parts, stock: [sheet(1000, 600)], ...settings }, placements);
  return remnantsOf(job, { ...job.result.layouts[0], offcuts }, sheetPiece(1000, 600, zones), keeping, least);
}
const block = (length, width) => [{ id: 'a', outline: rectangle(length, width) }];

describe('what a cut leaves', () => {
  test('is the true shape less the gap', () => {
    const [left, ...others] = leftOf(block(400, 300), [at('a', 0, 0)], { gap: 5 });
    expect(others).toEqual([]);
    expect(left.outline).toHaveLength(6);
    expect(pieceSize(left).area).toBeCloseTo(600_000 - 405 * 305, 3);
  });

  test('loses its slivers, and is a sheet where it is a rectangle', () => {
    const left = leftOf(block(400, 580), [at('a', 10, 10)], { gap: 2 });
    expect(sizes(left)).toEqual([['sheet', 588, 600]]);
  });

  test('falls in two at a neck that is too thin, and stays whole at one of the least width', () => {
    expect(sizes(leftOf(block(200, 571), [at('a', 300, 0)]))).toEqual([
      ['sheet', 500, 600],
      ['sheet', 300, 600],
    ]);
    expect(sizes(leftOf(block(200, 570), [at('a', 300, 0)]))).toEqual([['shape', 1000, 600]]);
  });

  test('drops what is under the least area, and everything when nothing is kept', () => {
    const least = { ...LEAST, minRemnantArea: 200_000 };
    expect(sizes(leftOf(block(200, 600), [at('a', 300, 0)], { least }))).toEqual([['sheet', 500, 600]]);
    expect(leftOf(block(10, 10), [at('a', 0, 0)], { keeping: 'none' })).toEqual([]);
  });

  test('has holes where parts lay inside it, and takes in the middle of a ring', () => {
    const ring = [{ id: 'a', outline: circle(150), holes: [circle(100)] }];
    const [outer, middle] = leftOf(ring, [at('a', 500, 300)], { gap: 2 });
    expect(outer.holes).toHaveLength(1);
    expect(pieceSize(middle).length).toBeCloseTo(196, 0);
  });

  test('keeps its flaws in place, and is never turned', () => {
    const [left] = leftOf(block(800, 600), [at('a', 0, 0)], { zones: [flaw(100, 50, 750, 100), flaw(9, 9, 0, 0)] });
    expect(sizes([left])).toEqual([['sheet', 200, 600]]);
    expect(left.zones).toHaveLength(1);
    expect(left.zones[0].outline.toSorted()).toEqual(rectangle(50, 50, 0, 100).toSorted());
  });

  test('as straight cut-offs, favours the largest single piece', () => {
    expect(sizes(leftOf(block(400, 400), [at('a', 0, 0)], { keeping: 'straight', gap: 4 }))).toEqual([
      ['sheet', 596, 600],
      ['sheet', 404, 196],
    ]);
    expect(sizes(leftOf(block(800, 100), [at('a', 0, 0)], { keeping: 'straight' }))[0]).toEqual(['sheet', 1000, 500]);
  });

  test('of a saw is its offcuts', () => {
    const offcuts = [
      { minX: 403, minY: 0, maxX: 1000, maxY: 600 },
      { minX: 0, minY: 303, maxX: 400, maxY: 600 },
    ];
    expect(sizes(leftOf(block(400, 300), [at('a', 0, 0)], { guillotine: true, gap: 3, offcuts }))).toEqual([
      ['sheet', 597, 600],
      ['sheet', 400, 297],
    ]);
  });

  test('lies inside the stock and a gap away from every part, as the verifier judges', () => {
    const pose = fc.record({ rotation: fc.integer({ min: 0, max: 359 }), mirrored: fc.boolean() });
    const placed = fc.array(fc.tuple(starOutline, pose), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(placed, fc.integer({ min: 0, max: 12 }), (stars, gap) => {
        const parts = stars.map(([outline], i) => ({ id: `${i}`, outline, rotations: 'any', mirror: 'allowed' }));
        const poses = stars.map(([, turn], i) => at(`${i}`, 110 + 215 * (i % 4), 110 + 215 * (i >> 2), turn));
        const job = nestedJob({ parts, stock: [sheet(1000, 600)], gap }, poses);
        const regions = leftoverRegions(job, job.result.layouts[0], sheetPiece(1000, 600), 'shape', LEAST);
        expect(regions.length).toBeGreaterThan(0);
        for (const region of regions) {
          const together = nestedJob({ ...job, parts: [...parts, { id: 'left', ...region }] }, [
            ...poses,
            at('left', 0, 0),
          ]);
          expect(verify(together, together.result)).toEqual([]);
        }
      }),
      { numRuns: Number(process.env.RETAZO_RUNS ?? 30) },
    );
  });
});

test('a roll gets shorter, and its flaws move up', () => {
  const rest = shortenRoll(rollPiece(1500, 10_000, [flaw(100, 100, 200, 0), flaw(100, 100, 3000, 50)]), 1200);
  expect(rest.length).toBe(8800);
  expect(rest.zones.map(({ outline }) => outline.toSorted())).toEqual([rectangle(100, 100, 1800, 50).toSorted()]);
});

test('the stock in a file is its hides, or else its outlines', () => {
  const parts = [
    { id: 'row', outline: rectangle(800, 300, 50, 50), quantity: 3 },
    { id: 'disc', outline: circle(100) },
  ];
  const [row, disc] = piecesInJob(makeJob({ parts }));
  expect([row, disc.piece.kind]).toEqual([{ piece: sheetPiece(800, 300), quantity: 3 }, 'shape']);
  const hide = { id: 'hide', kind: 'shape', outline: circle(500), zones: [flaw(10, 10)] };
  expect(piecesInJob(makeJob({ parts, stock: [hide] }))).toMatchObject([{ piece: { zones: hide.zones } }]);
});

describe('the shortlist of remnants', () => {
  const remnant = (length, width) => ({ length, width, area: length * width, quantity: 1 });
  const many = Array.from({ length: 2000 }, (_, i) => remnant(100 + ((i * 37) % 700), 100 + ((i * 53) % 400)));
  const jobOf = (part, more) => makeJob({ parts: [{ id: 'a', ...part }], ...more });

  test('leaves out what cannot hold a part at its angles and margin', () => {
    const [along, across] = [remnant(500, 120), remnant(120, 500)];
    const outline = rectangle(400, 100);
    expect(shortlist(jobOf({ outline }), [along, across])).toEqual([along, across]);
    expect(shortlist(jobOf({ outline, rotations: [0, 180] }), [along, across])).toEqual([along]);
    expect(shortlist(jobOf({ outline }, { margin: 11 }), [along, across])).toEqual([]);
  });

  test('is short for a small job, and long enough for a large one', () => {
    expect(shortlist(jobOf({ outline: rectangle(90, 90), quantity: 5 }), many)).toHaveLength(40);
    const fitting = many.filter(({ length, width }) => length >= 700 && width >= 400);
    expect(shortlist(jobOf({ outline: rectangle(700, 400), quantity: 500 }), many)).toEqual(fitting);
  });

  test('has the one remnant that holds an awkward part', () => {
    const strip = remnant(2000, 60);
    const parts = [
      { id: 'lath', outline: rectangle(1900, 10) },
      { id: 'tile', outline: rectangle(200, 200) },
    ];
    expect(shortlist(makeJob({ parts }), [...many, strip])).toContain(strip);
  });
});

test('the rest of a job keeps the hands of pairs that were cut unevenly', () => {
  const outline = [
    [0, 0],
    [100, 0],
    [0, 50],
  ];
  const parts = [{ id: 'sleeve', outline, quantity: 6, mirror: 'pairs' }];
  const hand = (mirrored, count) => Array.from({ length: count }, (_, i) => at('sleeve', 200, 60 * i, { mirrored }));
  const layouts = [hand(false, 2), [...hand(true, 3), at('sleeve', 500, 0)]].map((placements) => ({
    stock: 'sheet',
    placements,
  }));
  const job = makeJob({ parts, stock: [sheet(1000, 600)], result: { layouts } });
  expect(verify(job, job.result)).toEqual([]);
  expect(remainderOf(job, [0]).parts).toMatchObject([
    { quantity: 2, mirror: 'pairs' },
    { quantity: 2, mirror: 'never', ...placeRegion(job.parts[0], at('', 0, 0, { mirrored: true })) },
  ]);
  expect(remainderOf(job, [1]).parts[1]).toMatchObject({ quantity: 2, mirror: 'never', outline });
});
