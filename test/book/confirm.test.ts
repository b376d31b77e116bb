import { describe, expect, test } from 'vitest';
import { parseJob, serializeJob } from '../../engine/model/job-file.ts';
import { at, nestedJob, rectangle, sheet } from '../support/jobs.ts';
import { flaw, MATERIAL, openShop, rollPiece, sheetPiece } from './shop.ts';

describe('confirming a cut', () => {
  test('uses up the stock and adds its remnant, exactly once', async () => {
    const { stock, add, plan, item, remnants } = openShop();
    const code = await add(sheetPiece(1000, 600), 5, { location: 'Rack 1' });
    const job = await plan(400, 600, [code], { gap: 2 });
    expect((await item(code)).quantity).toBe(5);
    const { layouts } = await stock.confirm({ job });
    expect(layouts[0].cut).toMatchObject({ usedArea: 600_000, partArea: 240_000, keptArea: 358_800, scrapArea: 1200 });
    expect(await item(code)).toMatchObject({ quantity: 4, reserved: 0 });
    expect(await remnants()).toMatchObject([{ length: 598, width: 600, parent: code, location: 'Rack 1' }]);

    const before = await stock.list({});
    expect((await stock.confirm({ job: parseJob(serializeJob(job)) })).confirmed).toEqual([]);
    expect(await stock.list({})).toEqual(before);
  });

  test('is once only for a job that never reached the history, too', async () => {
    const { stock, add, layOut, item } = openShop();
    const code = await add(sheetPiece(1000, 600), 5);
    const job = await layOut(400, 600, [code]);
    await Promise.all([stock.confirm({ job }), stock.confirm({ job })]);
    expect((await item(code)).quantity).toBe(4);
  });

  test('goes layout by layout, and the rest can become a job of its own', async () => {
    const { stock, history, add, plan, item } = openShop();
    const code = await add(sheetPiece(1000, 600), 5);
    const job = await plan(900, 590, [code, code, code]);
    await stock.confirm({ job, layouts: [1] });
    expect(await item(code)).toMatchObject({ quantity: 4, reserved: 2 });
    expect(await history.list({})).toMatchObject([{ status: 'partly-cut', layoutsCut: 1 }]);
    await expect(stock.confirm({ job, layouts: [3] })).rejects.toThrow('there is no layout 4');
    const rest = await stock.rest({ job });
    expect([rest.id, rest.parts[0].quantity, rest.stock[0].quantity]).toEqual([undefined, 2, 4]);
  });

  test('of a long job, which a worker measures, books every layout', async () => {
    const { stock, add, plan, remnants } = openShop();
    const code = await add(sheetPiece(1000, 600), 12);
    await stock.confirm({ job: await plan(400, 600, Array(12).fill(code)) });
    expect(await remnants()).toMatchObject(Array(12).fill({ length: 600, width: 600 }));
  });

  test('books all of its layouts or none', async () => {
    const { stock, add, plan, item } = openShop();
    const [good, lost] = [await add(sheetPiece(1000, 600)), await add(sheetPiece(900, 600))];
    const job = await plan(400, 600, [good, lost]);
    await stock.scrap({ code: lost });
    await expect(stock.confirm({ job })).rejects.toThrow(`layout 2: its stock ${lost} is no longer in the stock book`);
    expect((await item(good)).quantity).toBe(1);
  });

  test('refuses an invalid layout, stock that has changed under it, and stock enlarged in the file', async () => {
    const { stock, add, plan } = openShop();
    const code = await add(sheetPiece(1000, 600));
    const job = await plan(400, 600, [code]);
    const moved = { ...job, result: { layouts: [{ stock: code, placements: [at('block', 700, 0)] }], unplaced: [] } };
    await expect(stock.confirm({ job: moved })).rejects.toThrow('not valid');
    const enlarged = { ...moved, stock: [{ ...job.stock[0], length: 2000 }] };
    await expect(stock.confirm({ job: enlarged })).rejects.toThrow('no longer fit');
    await stock.correct({ code, piece: sheetPiece(1000, 600, [flaw(50, 50, 100, 100)]) });
    await expect(stock.confirm({ job })).rejects.toThrow('no longer fit');
    await stock.correct({ code, piece: sheetPiece(1000, 600, [flaw(50, 50, 800, 100)]) });
    expect((await stock.confirm({ job })).confirmed).toEqual([0]);
  });

  test('refuses another layout under the same job, while nesting it again makes a new job', async () => {
    const { stock, history, add, plan } = openShop();
    const code = await add(sheetPiece(1000, 600), 5);
    const job = await plan(400, 600, [code]);
    await stock.confirm({ job });
    const moved = { ...job, result: { layouts: [{ stock: code, placements: [at('block', 5, 0)] }], unplaced: [] } };
    await expect(stock.confirm({ job: moved })).rejects.toThrow('already confirmed with other layouts');
    const again = await history.record({ job: moved });
    expect(again.id).not.toBe(job.id);
    expect((await stock.confirm({ job: again })).confirmed).toEqual([0]);
  });

  test('keeps only the remnants that the operator wants, with the flaws marked in the job', async () => {
    const { stock, add, plan, item } = openShop();
    const job = await plan(400, 300, [await add(sheetPiece(1000, 600))]);
    job.stock[0].zones = [flaw(50, 50, 900, 0)];
    expect(await stock.leftovers({ job, layout: 0, keeping: 'straight' })).toMatchObject([
      { length: 600 },
      { length: 400 },
    ]);
    const { layouts } = await stock.confirm({ job, keeping: 'straight', discard: [1], location: 'Bin' });
    expect(layouts[0].cut).toMatchObject({ keptArea: 360_000, scrapArea: 120_000 });
    expect(await item(layouts[0].cut.remnants[0])).toMatchObject({
      location: 'Bin',
      piece: { zones: [{ quality: 0 }] },
    });
  });

  test('makes a roll shorter and no remnant, until it is used up', async () => {
    const { stock, add, plan } = openShop();
    const code = await add(rollPiece(1000, 5000));
    const [first, second] = [await plan(1200, 500, [code]), await plan(3800, 500, [code])];
    await stock.confirm({ job: second });
    expect(await stock.list({})).toMatchObject([{ id: code, length: 1200, area: 1.2e6, reserved: 1200 }]);
    await stock.confirm({ job: first });
    expect(await stock.list({})).toEqual([]);
    await stock.undo({ id: second.id });
    expect(await stock.list({})).toMatchObject([{ id: code, length: 3800 }]);
  });

  test('works on a remnant of a remnant, and counts the money saved', async () => {
    const { stock, history, add, plan, remnants } = openShop();
    await stock.saveMaterial({ name: MATERIAL, price: 10 });
    let code = await add(sheetPiece(1000, 600));
    for (const length of [700, 400, 100]) {
      await stock.confirm({ job: await plan(300, 600, [code]) });
      const [remnant] = await remnants();
      expect(remnant).toMatchObject({ length, parent: code });
      code = remnant.id;
    }
    await stock.scrap({ code });
    const [totals] = await history.totals();
    expect(totals).toMatchObject({ usedArea: 1.26e6, partArea: 540_000, keptArea: 720_000, writtenOffArea: 60_000 });
    expect(totals.saved).toBeCloseTo(3.6);
    expect(totals.cost).toBeCloseTo(5.4);
  });

  test('of a job on no material changes only the history', async () => {
    const { stock, history } = openShop();
    const job = nestedJob({ parts: [{ id: 'a', outline: rectangle(10, 10) }], stock: [sheet(900, 900)] }, [
      at('a', 0, 0),
    ]);
    await stock.confirm({ job });
    expect(await stock.list({})).toEqual([]);
    expect(await history.list({})).toMatchObject([{ status: 'cut', material: null }]);
  });
});

describe('undoing a confirmation', () => {
  test('gives the stock back, reserved as before, with the flaws of a roll in their old places', async () => {
    const { stock, add, plan } = openShop();
    const codes = [await add(sheetPiece(1000, 600), 2), await add(rollPiece(700, 5000, [flaw(9, 9, 3000, 0)]))];
    const job = await plan(400, 600, codes);
    const before = await stock.details({ codes });
    await stock.confirm({ job });
    expect(await stock.undo({ id: job.id })).toEqual([0, 1]);
    expect(await stock.details({ codes })).toEqual(before);
    expect(await stock.list({})).toHaveLength(2);
    expect(await stock.undo({ id: job.id })).toEqual([]);
  });

  test('waits until its remnants are neither reserved nor cut', async () => {
    const { stock, history, add, plan, remnants } = openShop();
    const first = await plan(400, 600, [await add(sheetPiece(1000, 600))]);
    await stock.confirm({ job: first });
    const second = await plan(100, 100, [(await remnants())[0].id]);
    await expect(stock.undo({ id: first.id })).rejects.toThrow('Cancel that job first');
    await stock.confirm({ job: second });
    await expect(stock.undo({ id: first.id })).rejects.toThrow('has been cut since');
    await expect(history.cancel({ id: second.id })).rejects.toThrow('Undo its confirmation first');
    await stock.undo({ id: second.id });
    await history.cancel({ id: second.id });
    await stock.undo({ id: first.id });
    expect(await stock.list({})).toMatchObject([{ length: 1000, quantity: 1 }]);
  });
});
