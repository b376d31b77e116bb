import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { NestingPool } from '../../electron/services/nesting/pool.ts';
import { createNestingService } from '../../electron/services/nesting/service.ts';
import { makeJob } from '../../engine/model/job-schema.ts';
import { summarize } from '../../engine/nest/summary.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { circle, roll } from '../support/jobs.ts';

const boot = [
  [0, 0],
  [120, 0],
  [120, 25],
  [45, 40],
  [40, 90],
  [0, 90],
];
const job = makeJob({
  gap: 1,
  parts: [
    { id: 'boot', outline: boot, quantity: 9, rotations: { from: 0, to: 350, step: 10 } },
    { id: 'disc', outline: circle(22), quantity: 4 },
  ],
  stock: [roll(250)],
});

let onImproved = () => undefined;
const context = { dataDirectory: '', emit: (_name, improvement) => onImproved(improvement), log: () => undefined };
const service = createNestingService(
  context,
  new NestingPool({
    filename: join(import.meta.dirname, 'workers/dying.ts'),
    heapMegabytes: 128,
  }),
);
afterAll(() => service.close());
const nest = (options, input = job) => service.procedures.nest({ run: 'test', job: input, options });
const lengthOf = (result) => summarize(job, result).lastLength;

describe('the pool', () => {
  test('gives the same raster layout on any number of threads', async () => {
    const results = [];
    for (const threads of [1, 2, 3]) results.push((await nest({ method: 'raster', threads })).result);
    expect(verify(job, results[0])).toEqual([]);
    expect(results).toEqual([results[0], results[0], results[0]]);
  });

  test('repeats a search exactly on two threads', async () => {
    const options = { iterations: 300, threads: 2 };
    expect((await nest(options)).result).toEqual((await nest(options)).result);
  });

  test('streams valid improvements, and answers Stop with the best of them', async () => {
    const streamed = [];
    onImproved = ({ result }) => {
      if (streamed.push(result) === 3) service.procedures.stop({ run: 'test' });
    };
    const { result, ending } = await nest({ time: 3600, threads: 2 });
    onImproved = () => undefined;
    expect(ending).toBe('stopped');
    expect(streamed.flatMap((each) => verify(job, each))).toEqual([]);
    expect(streamed.map(lengthOf)).toEqual(streamed.map(lengthOf).sort((a, b) => b - a));
    expect(lengthOf(result)).toBe(lengthOf(streamed.at(-1)));
  });

  test('never answers a worse result than the one that it goes on from', async () => {
    const { result } = await nest({ iterations: 600, threads: 1 });
    expect((await nest({ time: 0, resume: true }, { ...job, result })).result).toEqual(result);
    expect(lengthOf((await nest({ time: 0 }, { ...job, result })).result)).toBeGreaterThan(lengthOf(result));
  });

  test.each(['auto', 'raster'])('finishes a run of %s when one of its threads dies', async (method) => {
    const { result, warnings } = await nest({ method, iterations: 50, threads: 2, seed: 101 });
    expect([verify(job, result), result.unplaced]).toEqual([[], []]);
    expect(warnings.map(({ en }) => en)).toEqual([expect.stringContaining('a nesting thread stopped early')]);
  });

  test('keeps the best layout when its worker runs out of memory', async () => {
    const { result, warnings } = await nest({ time: 3600, threads: 1, seed: 102 });
    expect([verify(job, result), result.unplaced]).toEqual([[], []]);
    expect(warnings[0].en).toContain('memory');
  });

  test('says what is wrong with a job that it cannot nest', async () => {
    await expect(nest({}, { ...job, stock: [] })).rejects.toThrow('no stock');
    await expect(nest({ method: 'raster' }, { ...job, guillotine: true })).rejects.toThrow('edge to edge');
    await expect(nest({ threads: 0 })).rejects.toThrow('options.threads: must be 1 or more');
  });
});
