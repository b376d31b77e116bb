import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ringsCross } from '../../engine/geometry/crossings.ts';
import { withoutRepeats } from '../../engine/geometry/simplify.ts';
import { serializeJob } from '../../engine/model/job-file.ts';
import { CANDIDATE_SETS, PART_ORDERS, SCORES } from '../../engine/nest/options.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { anyJob } from '../support/arbitraries.ts';
import { nest } from '../support/nest.ts';
import { scratchFolder } from '../support/scratch.ts';
import { checkLayout, hasCheckLayout } from '../support/shared-folder.ts';

// For a long hunt: RETAZO_FUZZ_RUNS=2000 RETAZO_FUZZ_SEED=7 npx vitest run any-job --testTimeout 0
const runs = (usual) => ({
  numRuns: Number(process.env.RETAZO_FUZZ_RUNS ?? usual),
  seed: Number(process.env.RETAZO_FUZZ_SEED ?? 1),
  endOnFailure: true,
});

test('the raster method nests any job validly, by any rules', () => {
  const rules = fc.record({
    order: fc.constantFrom(...PART_ORDERS),
    candidates: fc.constantFrom(...CANDIDATE_SETS),
    score: fc.constantFrom(...SCORES),
  });
  const isValid = (input, options) => {
    const { job, result } = nest(input, { method: 'raster', precision: 3, ...options });
    expect(verify(job, result)).toEqual([]);
  };
  fc.assert(fc.property(anyJob, rules, isValid), runs(40));
});

test('the search nests any job validly, and keeps what is pinned when it nests again', () => {
  const isValid = (input, resume) => {
    const { job, result } = nest(input, { iterations: 60 });
    expect(verify(job, result)).toEqual([]);
    const pins = result.layouts.map(({ placements }) => Object.assign(placements.at(-1), { pinned: true }));
    const again = nest(job, { iterations: 60, seed: 2, resume }).result;
    expect(verify(job, again)).toEqual([]);
    expect(again.layouts.flatMap(({ placements }) => placements)).toEqual(expect.arrayContaining(pins));
  };
  fc.assert(fc.property(anyJob, fc.boolean(), isValid), runs(20));
});

test.skipIf(!hasCheckLayout)('an independent checker accepts those nests too', () => {
  const path = join(scratchFolder(), 'nested.retazo');
  const isAccepted = (input) => {
    // The checker's own geometry gives up on some tangled outlines.
    fc.pre(input.parts.every(({ outline, holes }) => !ringsCross([outline, ...holes].map(withoutRepeats))));
    writeFileSync(path, serializeJob(nest(input, { iterations: 60 }).job));
    expect(checkLayout(path).faults).toEqual([]);
  };
  fc.assert(fc.property(anyJob, isAccepted), runs(6));
});
