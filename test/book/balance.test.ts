import { join } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '../../engine/model/message.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { pieceSize } from '../../engine/remnants/pieces.ts';
import { at, circle } from '../support/jobs.ts';
import { flaw, MATERIAL, openShop, rollPiece, sheetPiece } from './shop.ts';

const between = (min, max) => fc.integer({ min, max });
const step = (name, fields, weight) => ({
  weight,
  arbitrary: fc.record({ name: fc.constant(name), pick: fc.nat(), ...fields }),
});
const PIECES = [
  sheetPiece(900, 600),
  sheetPiece(700, 700, [flaw(60, 60, 500, 500)]),
  rollPiece(500, 1500),
  rollPiece(500, 2000, [flaw(40, 40, 1500, 400)]),
  { kind: 'shape', outline: circle(450, 450, 450, 16), holes: [circle(30, 700, 450, 8)], zones: [] },
];
const operation = fc.oneof(
  step('add', { quantity: between(1, 3) }, 1),
  step('plan', { length: between(40, 350), width: between(40, 300), gap: between(0, 9), copies: between(1, 3) }, 5),
  step('confirm', { keeping: fc.constantFrom('shape', 'shape', 'straight', 'none'), first: fc.boolean() }, 5),
  step('undo', {}, 2),
  step('cancel', {}, 1),
  step('scrap', {}, 1),
  step('correct', { quantity: between(0, 3), length: between(300, 1200) }, 1),
);

/** One copy a piece, at the first place on a coarse grid where the verifier accepts it. */
function layOut(job, pick) {
  const spots = Array.from({ length: 25 }, (_, i) => [at('block', 150 * Math.floor(i / 5), 150 * (i % 5))]);
  const single = { ...job, parts: [{ ...job.parts[0], quantity: 1 }] };
  const start = pick % job.stock.length;
  const layouts = [...job.stock.slice(start), ...job.stock.slice(0, start)]
    .slice(0, job.parts[0].quantity)
    .flatMap(({ id }) => {
      const tries = spots.map((placements) => ({ stock: id, placements }));
      return tries.find((layout) => verify(single, { layouts: [layout], unplaced: [] }, 1).length === 0) ?? [];
    });
  return { ...job, parts: [{ ...job.parts[0], quantity: layouts.length }], result: { layouts, unplaced: [] } };
}

async function perform({ stock, history, add, offer }, jobs, { name, pick, ...given }) {
  const items = await stock.list({});
  const [job, item] = [jobs[jobs.length - 1 - (pick % Math.min(jobs.length, 3))], items[pick % items.length]];
  if (name === 'add') await add(PIECES[pick % PIECES.length], given.quantity);
  if (name === 'plan') {
    const offered = await offer(given.length, given.width, { quantity: given.copies, job: { gap: given.gap } });
    jobs.push(await history.record({ job: layOut(offered, pick) }));
  }
  if (name === 'confirm' && job)
    await stock.confirm({ job, keeping: given.keeping, layouts: given.first ? [0] : undefined });
  if (name === 'undo' && job) await stock.undo({ id: job.id });
  if (name === 'cancel' && job) await history.cancel({ id: job.id });
  if (name === 'scrap' && item) await stock.scrap({ code: item.id, quantity: 1 });
  if (name === 'correct' && item) {
    const piece = { ...(item.kind === 'roll' ? PIECES[2] : PIECES[0]), length: given.length };
    await stock.correct({ code: item.id, piece, quantity: given.quantity });
  }
}

/** Measures the outlines on the shelf, rather than trusting the areas that were booked. */
async function expectBalanced({ stock, history }, db) {
  const measure = async (codes) =>
    (await stock.details({ codes })).map((item) => ({ ...item, ...pieceSize(item.piece) }));
  const cuts = (await history.list({})).flatMap((entry) => entry.cuts);
  for (const { usedArea, partArea, keptArea, scrapArea, remnants } of cuts) {
    expect(Math.abs(usedArea - partArea - keptArea - scrapArea)).toBeLessThan(0.5);
    expect(Math.min(partArea, keptArea, scrapArea)).toBeGreaterThanOrEqual(0);
    expect(remnants.length > 0).toBe(keptArea > 0);
  }
  const shelf = await measure((await stock.list({})).map(({ id }) => id));
  for (const { kind, reserved, quantity, length } of shelf)
    expect(reserved).toBeLessThanOrEqual(kind === 'roll' ? length : quantity);
  const atHand = shelf.reduce((sum, { area, quantity }) => sum + area * quantity, 0);
  const byHand = db.prepare('SELECT total(area) FROM adjustments').pluck().get();
  const gone = (await history.totals()).reduce((sum, totals) => sum + totals.partArea + totals.scrapArea, 0);
  expect(Math.abs(byHand - gone - atHand)).toBeLessThan(2);
  return cuts.length;
}

test('the books balance after every step of any sequence of operations', { timeout: 120_000 }, async () => {
  let cutsSeen = 0;
  const property = fc.asyncProperty(fc.array(operation, { minLength: 12, maxLength: 25 }), async (operations) => {
    const shop = openShop();
    await shop.stock.add({ material: MATERIAL, pieces: PIECES.map((piece) => ({ piece })) });
    const db = new Database(join(shop.folder, 'retazo.db'), { readonly: true });
    const jobs = [];
    for (const next of operations) {
      const before = await shop.stock.list({});
      try {
        await perform(shop, jobs, next);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        expect(await shop.stock.list({})).toEqual(before);
      }
      cutsSeen += await expectBalanced(shop, db);
    }
    db.close();
  });
  await fc.assert(property, { numRuns: Number(process.env.RETAZO_RUNS ?? 10) });
  expect(cutsSeen).toBeGreaterThan(0);
});
