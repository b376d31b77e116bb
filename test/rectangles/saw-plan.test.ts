import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOf } from '../../engine/geometry/ring.ts';
import { parseJob, serializeJob } from '../../engine/model/job-file.ts';
import { lookUp } from '../../engine/model/job.ts';
import { placer } from '../../engine/model/pose.ts';
import { rectangleMethod } from '../../engine/nest/rectangles/method.ts';
import { withSawPlan } from '../../engine/nest/rectangles/saw-plan.ts';
import { at, nestedJob, rectangle, roll, sheet } from '../support/jobs.ts';
import { anyJob, nest, panel } from './support.ts';

function planOf(input, placements) {
  const job = nestedJob({ guillotine: true, ...input }, placements);
  return withSawPlan(job, job.result.layouts[0]);
}

const SHELVES = { parts: [panel('a', 400, 200), panel('b', 300, 276)], stock: [sheet(1000, 600)], gap: 4, margin: 10 };
const STACKED = [at('a', 10, 10), at('b', 10, 214)];

test('trims, cuts strips, and then brings parts to size', () => {
  const { cuts, offcuts } = planOf(SHELVES, STACKED);
  expect(cuts).toEqual([
    { from: [0, 8], to: [1000, 8], stage: 0, measure: 6 },
    { from: [8, 10], to: [8, 600], stage: 0, measure: 6 },
    { from: [412, 10], to: [412, 600], stage: 1, measure: 400 },
    { from: [10, 212], to: [410, 212], stage: 2, measure: 200 },
    { from: [10, 492], to: [410, 492], stage: 2, measure: 276 },
    { from: [312, 214], to: [312, 490], stage: 2, measure: 300, sizing: true },
  ]);
  expect(offcuts).toEqual([
    { minX: 414, minY: 10, maxX: 1000, maxY: 600 },
    { minX: 10, minY: 494, maxX: 410, maxY: 600 },
    { minX: 314, minY: 214, maxX: 410, maxY: 490 },
  ]);
});

test('gives up the large offcut where the saw has too few stages for it', () => {
  const { cuts } = planOf({ ...SHELVES, maxStages: 1 }, STACKED);
  expect(cuts.filter(({ stage, sizing }) => stage > 0 && !sizing).map(({ measure }) => measure)).toEqual([200, 276]);
});

test('first parts a length from the roll, whose rest is no offcut', () => {
  const { cuts, offcuts } = planOf({ parts: [panel('a', 400, 200)], stock: [roll(200)] }, [at('a', 0, 0)]);
  expect([cuts, offcuts]).toEqual([[{ from: [400, 0], to: [400, 200], stage: 0, measure: 400 }], []]);
});

test('keeps flaws out of offcuts', () => {
  const stock = [sheet(1000, 200, { zones: [{ quality: 0, outline: rectangle(100, 200, 800) }] })];
  const { offcuts } = planOf({ parts: [panel('a', 400, 200)], stock }, [at('a', 0, 0)]);
  expect(offcuts).toEqual([{ minX: 400, minY: 0, maxX: 800, maxY: 200 }]);
});

test('drops a stale plan from a layout that can no longer be sawn', () => {
  const pinwheel = [at('a', 0, 0), at('b', 30, 0), at('a', 20, 30), at('b', 0, 20)];
  const parts = [panel('a', 30, 20, 2), panel('b', 20, 30, 2)];
  const job = nestedJob({ guillotine: true, parts, stock: [sheet(50, 50)] }, pinwheel);
  const [layout] = job.result.layouts;
  expect(withSawPlan(job, { ...layout, cuts: [], offcuts: [] })).toEqual(layout);
});

test('is kept in the job file', () => {
  const job = nestedJob({ guillotine: true, ...SHELVES }, STACKED);
  job.result.layouts = [withSawPlan(job, job.result.layouts[0])];
  expect(parseJob(serializeJob(job)).result).toEqual(job.result);
});

const HAIR = 1e-3;
const near = (a, b) => Math.abs(a - b) < HAIR;

/** Makes the cuts one by one on real pieces, and gives the pieces. Each cut must cross one from edge to edge. */
function sawUp(whole, cuts, kerf) {
  const pieces = [whole];
  for (const { from, to, measure } of cuts) {
    const [axis, across] = from[0] === to[0] ? ['X', 'Y'] : ['Y', 'X'];
    const [middle, start, end] = axis === 'X' ? [from[0], from[1], to[1]] : [from[1], from[0], to[0]];
    const index = pieces.findIndex(
      (piece) =>
        near(piece[`min${across}`], start) &&
        near(piece[`max${across}`], end) &&
        piece[`min${axis}`] < middle + kerf / 2 &&
        piece[`max${axis}`] > middle - kerf / 2,
    );
    expect(index).not.toBe(-1);
    const [piece] = pieces.splice(index, 1);
    expect(measure).toBeCloseTo(Math.max(0, middle - kerf / 2 - piece[`min${axis}`]), 3);
    const halves = [
      { ...piece, [`max${axis}`]: middle - kerf / 2 },
      { ...piece, [`min${axis}`]: middle + kerf / 2 },
    ];
    pieces.push(...halves.filter((half) => half[`max${axis}`] > half[`min${axis}`]));
  }
  return pieces;
}

test('followed on a saw, frees every part at its size within the stages', () => {
  const check = (input) => {
    const { job, result } = nest(rectangleMethod, { ...input, guillotine: true }, 3);
    for (const layout of result.layouts) {
      const stock = lookUp(job.stock)(layout.stock);
      const whole = boundsOf(stock.outline ?? rectangle(stock.length ?? 1e9, stock.width));
      const { cuts } = withSawPlan(job, layout);
      const pieces = sawUp(whole, cuts, job.gap);
      for (const placement of layout.placements) {
        const box = boundsOf(lookUp(job.parts)(placement.part).outline.map(placer(placement)));
        expect(pieces.some((piece) => Object.keys(box).every((side) => near(piece[side], box[side])))).toBe(true);
      }
      expect(cuts.every(({ stage }) => stage <= (job.maxStages ?? Infinity))).toBe(true);
    }
  };
  fc.assert(fc.property(anyJob, check), { numRuns: 15, seed: 2 });
});
