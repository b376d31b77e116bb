import { expect, test } from 'vitest';
import { countPins, survivingPins } from '../../engine/editing/pins.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { at, nestedJob, rectangle, sheet } from '../support/jobs.ts';

const pinned = true;
const { result, ...job } = nestedJob(
  { parts: [{ id: 's', outline: rectangle(100, 100), quantity: 3 }], stock: [sheet(1000, 500)] },
  [at('s', 0, 0, { pinned }), at('s', 300, 100), at('s', 800, 100, { pinned, rotation: 90 })],
);
const withPart = (changes) => ({ parts: [{ ...job.parts[0], ...changes }] });

test.each([
  ['more copies', withPart({ quantity: 9 }), [0, 800]],
  ['fewer copies than pins', withPart({ quantity: 1 }), [0]],
  ['one way only', withPart({ rotations: [0] }), [0]],
  ['a margin', { margin: 10 }, [800]],
  ['a shorter sheet', { stock: [{ ...job.stock[0], length: 600 }] }, [0]],
  ['a saw', { guillotine: true }, [0, 800]],
])('with %s, the pins that break no rule stay', (_, changes, xs) => {
  const changed = { ...job, ...changes };
  const kept = survivingPins(changed, result);
  expect(kept.layouts[0].placements.map(({ x }) => x)).toEqual(xs);
  expect(countPins(kept)).toBe(xs.length);
  expect(verify(changed, kept)).toEqual([]);
});

test.each([
  ['other stock', { stock: [{ ...job.stock[0], id: 'other' }] }],
  ['no sheet at hand', { stock: [{ ...job.stock[0], quantity: 0 }] }],
  ['the part removed', { parts: [] }],
])('with %s, nothing is left', (_, changes) => {
  expect(survivingPins({ ...job, ...changes }, result)).toBeUndefined();
});
