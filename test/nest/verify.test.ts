import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { intersection } from '../../engine/geometry/clipping.ts';
import { regionArea } from '../../engine/geometry/ring.ts';
import { placeRegion } from '../../engine/model/pose.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { starOutline } from '../support/arbitraries.ts';
import { at, circle, nestedJob, rectangle, roll, sheet } from '../support/jobs.ts';

const square = { id: 's', outline: rectangle(100, 100), quantity: 2 };
const washer = { id: 'w', outline: circle(100), holes: [circle(80)] };

function faults(input, ...placements) {
  const job = nestedJob({ stock: [sheet(1000, 1000)], ...input }, placements);
  return verify(job, job.result).map((fault) => fault.kind);
}

describe('the verifier', () => {
  test.each([
    ['touching', 0, 100, 30, []],
    ['within the tolerance', 0, 100 - 1e-4, 0, []],
    ['beyond the tolerance', 0, 100 - 2e-3, 0, ['overlap']],
    ['on the same spot', 0, 0, 0, ['overlap']],
    ['exactly a gap apart', 5, 105, 0, []],
    ['short of the gap', 5, 104.99, 0, ['overlap']],
    ['a gap apart at the corners', 5, 103, 104, []],
  ])('judges two squares %s', (_, gap, x, y, expected) => {
    expect(faults({ parts: [square], gap }, at('s', 0, 0), at('s', x, y))).toEqual(expected);
  });

  test.each([0, 3])('allows a part in a hole, but not on top of another, at gap %d', (gap) => {
    const parts = [washer, { id: 'd', outline: circle(5) }];
    expect(faults({ parts, gap }, at('w', 500, 500), at('d', 500, 500))).toEqual([]);
    expect(faults({ parts, gap }, at('w', 500, 500), at('d', 590, 500))).toEqual(['overlap']);
    expect(faults({ parts, gap }, at('w', 500, 500), at('d', 574, 500))).toEqual(gap ? ['overlap'] : []);
  });

  test('keeps parts on the material, off its holes and off poor zones', () => {
    const parts = [{ ...square, quantity: 1, minQuality: 2 }];
    const zones = [1, 2].map((quality) => ({ quality, outline: rectangle(10, 10, 200 * quality, 50) }));
    const hide = { id: 'h', kind: 'shape', outline: rectangle(900, 900), holes: [circle(4, 700, 700)], zones };
    const judge = (x, y, margin = 0) => faults({ parts, margin, stock: [hide] }, at('s', x, y));
    expect([judge(0, 0), judge(350, 0), judge(100, 0), judge(5, 5, 5)]).toEqual([[], [], [], []]);
    expect([judge(-1, 0), judge(2000, 0), judge(650, 650), judge(4, 5, 5)].flat()).toEqual(Array(4).fill('outside'));
    expect(judge(150, 0)).toEqual(['zone']);
    expect(faults({ parts, stock: [roll(100, { length: 150 })] }, at('s', 51, 0))).toEqual(['outside']);
  });

  test('checks angles, mirroring, counts and stock', () => {
    const [first, second] = [at('s', 200, 200), at('s', 600, 600)];
    expect(faults({ parts: [square] }, first, { ...second, rotation: 45 })).toEqual(['rotation']);
    expect(faults({ parts: [square] }, first, { ...second, mirrored: true })).toEqual(['mirror']);
    expect(faults({ parts: [{ ...square, mirror: 'pairs' }] }, first, second)).toEqual(['mirror']);
    expect(faults({ parts: [square] }, first)).toEqual(['count']);
    expect(faults({ parts: [square], stock: [sheet(900, 900, { quantity: 0 })] }, first, second)).toEqual(['stock']);
  });

  test('refuses a pinwheel on a guillotine', () => {
    const parts = [{ id: 'r', outline: rectangle(20, 10), quantity: 4 }];
    const turned = { rotation: 90 };
    const pinwheel = [at('r', 0, 0), at('r', 30, 0, turned), at('r', 10, 20), at('r', 10, 10, turned)];
    expect(faults({ parts }, ...pinwheel)).toEqual([]);
    expect(faults({ parts, guillotine: true }, ...pinwheel)).toEqual(['guillotine']);
  });

  test('finds an overlap exactly where polygon clipping does', () => {
    const shift = fc.integer({ min: -120, max: 120 });
    const agrees = (a, b, dx, dy, rotation) => {
      const parts = [a, b].map((outline, i) => ({ id: `${i}`, outline, holes: [], rotations: 'any' }));
      const placements = [at('0', 500, 500), at('1', 500 + dx, 500 + dy, { rotation })];
      const [first, second] = parts.map((part, i) => [placeRegion(part, placements[i])]);
      const common = intersection(first, second).reduce((sum, region) => sum + regionArea(region), 0);
      fc.pre(common === 0 || common > 0.1);
      expect(faults({ parts }, ...placements)).toEqual(common > 0 ? ['overlap'] : []);
    };
    const property = fc.property(starOutline, starOutline, shift, shift, fc.nat(359), agrees);
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
