import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseJob, serializeJob } from '../../engine/model/job-file.ts';
import { at, rectangle, sheet } from '../support/jobs.ts';

const part = { id: 'a', outline: rectangle(10, 20) };
const read = (job) => parseJob(JSON.stringify(job));

describe('the job file', () => {
  test('fills in the defaults', () => {
    const job = read({ parts: [part] });
    expect(job).toMatchObject({ format: 'retazo', version: 1, gap: 0, margin: 0, guillotine: false, stock: [] });
    expect(job.parts[0]).toMatchObject({ quantity: 1, rotations: [0, 90, 180, 270], mirror: 'never', holes: [] });
  });

  test('keeps everything through saving and opening, the fields of other programs too', () => {
    const job = read({
      name: 'Pedido "ñ"\n1',
      erp: { order: 7, parts: [1, 2] },
      parts: [{ ...part, colour: 'red' }],
      stock: [sheet(100, 50)],
      result: { layouts: [{ stock: 'sheet', placements: [at('a', 0.1 + 0.2, 0)] }], unplaced: [] },
    });
    expect(job).toMatchObject({ erp: { order: 7 }, parts: [{ colour: 'red' }] });
    expect(parseJob(serializeJob(job))).toEqual(job);
  });

  test('writes every coordinate as JSON does, in a job of any size', () => {
    const nanometres = fc
      .integer({ min: -2e9, max: 2e9 })
      .chain((n) => fc.constantFrom(n / 1e6, n / 1e3, n / 2, (n % 99) / 1e6));
    const coordinate = fc.oneof(nanometres, fc.double({ min: -1e9, max: 1e9, noNaN: true }));
    const ring = fc.array(fc.tuple(coordinate, coordinate), { minLength: 3 });
    const job = read({ parts: [{ ...part, name: 'ñ' }] });
    const matches = (holes) => {
      const written = { ...job.parts[0], holes };
      expect(serializeJob({ ...job, parts: [written] })).toContain(`\n    ${JSON.stringify(written)}\n`);
    };
    fc.assert(fc.property(fc.array(ring), matches), { seed: 1, numRuns: 300 });
    matches(Array.from({ length: 30_000 }, (_, k) => rectangle(0.125, k, k / 8, -k)));
  });

  test.each([
    [{}, 'parts: is missing'],
    [{ parts: [part], gap: -1 }, 'gap: must be 0 or more'],
    [{ parts: [{ ...part, quantity: 1.5 }] }, 'parts[0].quantity: must be a whole number'],
    [{ parts: [{ ...part, outline: rectangle(5, 0) }] }, 'parts[0].outline: encloses no area'],
    [{ parts: [{ ...part, rotations: 'all' }] }, 'parts[0].rotations: must be a list of angles'],
    [{ parts: [{ ...part, rotations: { from: 0, to: 5, step: 0 } }] }, 'rotations.step: must be more than 0'],
    [{ parts: [part, part] }, 'parts[1].id: "a" is used twice'],
    [{ parts: [part], stock: [{ id: 's', kind: 'plank' }] }, 'stock[0].kind: must be "roll" | "sheet" | "shape"'],
    [{ parts: [part], stock: [sheet('1', 1)] }, 'stock[0].length: must be a number'],
    [{ parts: [part], result: { layouts: [{ stock: 'x', placements: [] }] } }, 'result.layouts[0].stock: "x" is not'],
    [{ parts: [part], version: 2 }, 'saved by a newer Retazo'],
  ])('names the field at fault (%#)', (job, message) => {
    expect(() => read(job)).toThrow(message);
  });

  test('says that a cut-off file is damaged', () => {
    expect(() => parseJob('{"parts": [')).toThrow('not valid JSON');
  });
});
