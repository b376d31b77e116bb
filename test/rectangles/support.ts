import fc from 'fast-check';
import { makeJob } from '../../engine/model/job-schema.ts';
import { placer } from '../../engine/model/pose.ts';
import { stepBudget } from '../../engine/nest/budget.ts';
import { SOLO } from '../../engine/nest/method.ts';
import { nestOptionsSchema } from '../../engine/nest/options.ts';
import { Random } from '../../engine/nest/random.ts';
import { compareRanks, ranker } from '../../engine/nest/rank.ts';
import { withUnplaced } from '../../engine/nest/run/results.ts';
import { summarize } from '../../engine/nest/summary.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { circle, rectangle } from '../support/jobs.ts';

export const panel = (id, length, width, quantity = 1, more = {}) => ({
  id,
  outline: rectangle(length, width),
  quantity,
  ...more,
});

/** Runs a method for some steps, and gives its best report. Throws where any report is not valid. */
export function nest(method, input, steps, more = {}) {
  const job = makeJob(input);
  const rank = ranker(job);
  const reports = [];
  const outcome = method.run(job, {
    options: nestOptionsSchema.parse({}),
    random: new Random(1),
    budget: stepBudget(steps),
    team: SOLO,
    isStopped: () => false,
    report: (layouts) => reports.push(rank(layouts)),
    ...more,
  });
  const results = reports
    .toSorted((a, b) => compareRanks(a.rank, b.rank))
    .map(({ layouts }) => withUnplaced(job, layouts, () => ({ en: 'no room', es: 'sin sitio' })));
  for (const result of results) {
    const [fault] = verify(job, result, 1);
    if (fault) throw new Error(fault.text.en);
  }
  const [result] = results;
  return { job, result, outcome, reports, summary: result && summarize(job, result) };
}

const millimetres = (min, max) =>
  fc.oneof(
    fc.integer({ min: min / 10, max: max / 10 }).map((tens) => 10 * tens),
    fc.integer({ min: min * 7, max: max * 7 }).map((sevenths) => sevenths / 7),
  );
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const anyPart = fc
  .record({
    length: millimetres(30, 500),
    width: millimetres(30, 300),
    form: fc.constantFrom('rectangle', 'rectangle', 'rectangle', 'triangle'),
    slant: fc.constantFrom(0, 0, 0, 30),
    shift: fc.constantFrom(0, -1234.5),
    quantity: fc.integer({ min: 0, max: 9 }),
    rotations: fc.constantFrom([0], [0, 90], [90, 180], 'any', { from: 0, to: 330, step: 30 }),
    mirror: fc.constantFrom('never', 'allowed', 'pairs'),
    priority: fc.constantFrom(0, 0, 1, 5),
    minQuality: fc.constantFrom(undefined, undefined, 1, 2),
  })
  .map(({ length, width, form, slant, shift, ...rules }) => {
    const corners = rectangle(length, width).slice(0, form === 'triangle' ? 3 : 4);
    return { outline: corners.map(placer({ x: shift, y: -shift, rotation: slant, mirrored: false })), ...rules };
  });

const anyZone = fc
  .record({ x: millimetres(0, 700), y: millimetres(0, 500), quality: fc.constantFrom(0, 1, 2), isRound: fc.boolean() })
  .map(({ x, y, quality, isRound }) => ({
    quality,
    outline: isRound ? circle(60, x, y, 12) : rectangle(200, 80, x, y),
  }));

const anyStock = fc
  .record({
    length: millimetres(400, 1300),
    width: millimetres(300, 800),
    form: fc.constantFrom('sheet', 'sheet', 'roll', 'endless', 'ell', 'ring'),
    quantity: sometimes(fc.integer({ min: 0, max: 3 })),
    cost: sometimes(fc.integer({ min: 0, max: 50 })),
    remnant: fc.constantFrom(false, false, true),
    zones: fc.oneof(fc.constant([]), fc.array(anyZone, { maxLength: 2 })),
  })
  .map(({ length, width, form, ...rules }) => {
    const ell = rectangle(length, width, -50, 20).toSpliced(2, 1, [length - 50, 200], [250, 200], [250, width + 20]);
    const forms = {
      sheet: { kind: 'sheet', length, width },
      roll: { kind: 'roll', length, width },
      endless: { kind: 'roll', width },
      ell: { kind: 'shape', outline: ell },
      ring: { kind: 'shape', outline: circle(width, 0, 0, 16), holes: [circle(40, 100, 0, 8)] },
    };
    return { ...forms[form], ...rules };
  });

const numbered = (items) => items.map((item, index) => ({ ...item, id: `${index + 1}` }));

/** A small job with every feature that a job can have, but for pins. */
export const anyJob = fc.record({
  parts: fc.array(anyPart, { minLength: 1, maxLength: 7 }).map(numbered),
  stock: fc.array(anyStock, { minLength: 1, maxLength: 3 }).map(numbered),
  gap: fc.constantFrom(0, 3.2),
  margin: fc.constantFrom(0, 1, 12),
  remnantsFirst: fc.boolean(),
  maxStages: fc.constantFrom(undefined, undefined, 1, 2, 3, 4),
});
