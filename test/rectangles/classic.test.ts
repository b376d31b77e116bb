import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { makeJob } from '../../engine/model/job-schema.ts';
import { CLASSIC_METHODS } from '../../engine/nest/classic/methods.ts';
import { at, circle, rectangle, roll, sheet } from '../support/jobs.ts';
import { anyJob, nest, panel } from './support.ts';

const { maxrects, genetic, reinsert, 'hill-climb': hillClimb } = CLASSIC_METHODS;
const ASSORTED = Array.from({ length: 16 }, (_, i) => panel(`${i}`, 20 + ((i * 37) % 70), 15 + ((i * 23) % 50)));

test.each(Object.entries(CLASSIC_METHODS))('%s gives only valid layouts for any job that it serves', (name, method) => {
  const served = anyJob
    .map((input) => ({ ...input, guillotine: name === 'genetic' }))
    .filter((input) => !method.refusal(makeJob(input)));
  fc.assert(
    fc.property(served, (input) => nest(method, input, name === 'maxrects' ? 0 : 5).result !== undefined),
    { numRuns: 5, seed: 3 },
  );
});

test.each([
  ['hill-climb', hillClimb],
  ['reinsert', reinsert],
])('%s shortens its first layout', (_, method) => {
  const input = { parts: ASSORTED, stock: [roll(150)], gap: 1 };
  const [first, searched] = [nest(method, input, 0).summary, nest(method, input, 60).summary];
  expect([first.unplaced, searched.unplaced]).toEqual([0, 0]);
  expect(searched.lastLength).toBeLessThan(first.lastLength);
});

test('genetic finds a pattern without waste, and leaves the other parts out', () => {
  const sizes = [
    [60, 40, 1],
    [40, 20, 2],
    [70, 30, 1],
    [30, 30, 1],
    [65, 45, 2],
    [35, 35, 3],
  ];
  const parts = sizes.map(([length, width, copies], i) => panel(`${i}`, length, width, copies, { rotations: [0] }));
  const input = { parts, stock: [sheet(100, 70, { quantity: 1 })], guillotine: true };
  expect(nest(genetic, input, 0).summary.density).toBeLessThan(100);
  expect(nest(genetic, input, 60).summary.density).toBe(100);
});

describe('maxrects', () => {
  const sheetsFor = (parts, stock) => nest(maxrects, { parts, stock: [stock] }, 0).result.layouts.length;

  test('turns boxes to fill a sheet exactly', () => {
    expect(sheetsFor([panel('a', 600, 400), panel('b', 400, 200, 2)], sheet(1000, 400))).toBe(1);
  });

  test('moves a small part into a hole', () => {
    const parts = [
      panel('frame', 300, 300, 1, { holes: [rectangle(200, 200, 50, 50)] }),
      { id: 'disc', outline: circle(60) },
    ];
    expect(nest(maxrects, { parts, stock: [sheet(1000, 300)] }, 0).summary.lastLength).toBeCloseTo(300);
  });

  test('drops in by true shape what has no room as a box', () => {
    const wedge = {
      id: 'wedge',
      outline: [
        [0, 0],
        [280, 0],
        [0, 280],
      ],
      quantity: 2,
    };
    expect(sheetsFor([wedge], sheet(300, 300))).toBe(1);
  });
});

test.each([
  ['maxrects', { guillotine: true }, /edge to edge/],
  ['hill-climb', { guillotine: true }, /edge to edge/],
  ['reinsert', { result: { layouts: [{ stock: 'roll', placements: [at('0', 0, 0, { pinned: true })] }] } }, /pinned/],
  ['genetic', {}, /roll/],
])('%s says why it cannot serve a job', (name, rules, reason) => {
  const job = makeJob({ parts: ASSORTED, stock: [roll(150)], ...rules });
  expect(CLASSIC_METHODS[name].refusal(job).en).toMatch(reason);
});
