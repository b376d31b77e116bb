import { describe, expect, test } from 'vitest';
import { makeJob } from '../../engine/model/job-schema.ts';
import { at, circle, rectangle } from '../support/jobs.ts';
import { flaw, MATERIAL, openShop, rollPiece, sheetPiece } from './shop.ts';

describe('materials and their stock', () => {
  test('equal sheets join one line, rolls never do, and names ignore case', async () => {
    const { stock, add } = openShop();
    await add(sheetPiece(1000, 600), 2);
    await add(sheetPiece(1000, 600), 3, { material: ' rubber 3 MM' });
    await add(rollPiece(1500, 20_000), 2);
    expect(await stock.list({})).toMatchObject([
      { material: MATERIAL, kind: 'sheet', quantity: 5, remnant: false, area: 600_000 },
      { kind: 'roll', quantity: 1, area: 30e6 },
      { kind: 'roll', quantity: 1 },
    ]);
    expect(await stock.materials()).toMatchObject([{ pieces: 7, remnants: 0, area: 63e6 }]);
  });

  test('a code is found however it is typed', async () => {
    const { add, item } = openShop();
    const code = await add(sheetPiece(300, 200), 1, { remnant: true, location: 'Rack 2' });
    expect(code).toMatch(/^R[0-9A-Z]{4}$/);
    const typed = ` r-${code.slice(1).replaceAll('0', 'o').replaceAll('1', 'l').toLowerCase()}\r`;
    expect(await item(typed)).toMatchObject({ id: code, location: 'Rack 2' });
    await expect(item('X1')).rejects.toThrow('no stock has the code "X1"');
  });

  test('bad stock is refused, and nothing of that call is added', async () => {
    const { stock } = openShop();
    const line = {
      kind: 'shape',
      outline: [
        [0, 0],
        [5, 5],
        [9, 9],
      ],
    };
    const pieces = [{ piece: sheetPiece(10, 10) }, { piece: line }];
    await expect(stock.add({ material: 'Felt', pieces })).rejects.toThrow('encloses no material');
    await expect(stock.add({ material: ' ', pieces: pieces.slice(0, 1) })).rejects.toThrow('material: is empty');
    expect(await stock.materials()).toEqual([]);
  });

  test('a material keeps the settings that a change leaves out, and its jobs follow a renaming', async () => {
    const { stock, add, plan } = openShop();
    await stock.saveMaterial({ name: MATERIAL, price: 20, gap: 2 });
    const job = await plan(100, 100, [await add(sheetPiece(1000, 600))]);
    const renamed = await stock.saveMaterial({ formerName: MATERIAL, name: "Nitrile'; DROP TABLE stock", gap: null });
    expect(renamed).toMatchObject({ price: 20, gap: null });
    await stock.confirm({ job });
    expect(await stock.list({})).toMatchObject([{ material: renamed.name, remnant: true }]);
    await stock.saveMaterial({ name: 'Felt' });
    await expect(stock.saveMaterial({ formerName: 'Felt', name: renamed.name })).rejects.toThrow('another material');
  });

  test('a material is removed only once its stock has gone', async () => {
    const { stock, add } = openShop();
    const code = await add(sheetPiece(1000, 600), 3);
    await expect(stock.removeMaterial({ name: MATERIAL })).rejects.toThrow('still has stock');
    await expect(stock.scrap({ code, quantity: 4 })).rejects.toThrow('only 3 in stock');
    await stock.scrap({ code });
    await stock.removeMaterial({ name: MATERIAL });
    expect(await stock.materials()).toEqual([]);
  });

  test('one sheet can be taken off a stack to get flaws of its own', async () => {
    const { stock, add, item } = openShop();
    const stack = await add(sheetPiece(1000, 600), 3);
    const change = { code: stack, piece: sheetPiece(1000, 600, [flaw(50, 50)]), onlyOne: true };
    await expect(stock.correct({ ...change, edition: 'older' })).rejects.toThrow('changed elsewhere');
    const code = (await stock.correct(change)).item.id;
    expect(await item(stack)).toMatchObject({ quantity: 2, piece: { zones: [] } });
    expect(await item(code)).toMatchObject({ quantity: 1, piece: { zones: [flaw(50, 50)] } });
  });
});

describe('the stock on offer', () => {
  test('has remnants first, real counts and costs, and no other material', async () => {
    const { stock, add, offer } = openShop();
    await stock.saveMaterial({ name: MATERIAL, price: 10 });
    await add(sheetPiece(1000, 600), 4);
    await add(rollPiece(1500, 20_000));
    await add(sheetPiece(300, 200), 1, { remnant: true });
    await add(sheetPiece(50, 50), 1, { remnant: true });
    await add(sheetPiece(900, 900), 1, { material: 'Felt' });
    expect((await offer(100, 100)).stock).toMatchObject([
      { remnant: true, quantity: 1, cost: 0.6 },
      { kind: 'sheet', quantity: 4, cost: 6 },
      { kind: 'roll', length: 20_000, cost: 15 },
    ]);
    await expect(offer(1, 1, { job: { material: 'Silk' } })).rejects.toThrow(`It has "Felt", "${MATERIAL}".`);
  });

  test('brings the gap, margin and grain of its material only when asked', async () => {
    const { stock } = openShop();
    await stock.saveMaterial({ name: MATERIAL, gap: 3, grain: true });
    const parts = [undefined, 'any', [90]].map((rotations, i) => ({ id: `${i}`, outline: rectangle(9, 9), rotations }));
    const job = makeJob({ material: MATERIAL, gap: 1, margin: 7, parts });
    expect(await stock.offer({ job })).toEqual({
      ...job,
      leastRemnant: { minRemnantArea: 10_000, minRemnantWidth: 30 },
    });
    expect(await stock.offer({ job, withDefaults: true })).toMatchObject({
      gap: 3,
      margin: 7,
      parts: [{ rotations: [0, 180] }, { rotations: [0, 180] }, { rotations: [90] }],
    });
  });

  test('stays short with 2,000 remnants', async () => {
    const { stock, offer } = openShop();
    const pieces = Array.from({ length: 2000 }, (_, i) => ({
      piece: { kind: 'shape', outline: circle(80 + i / 10, 0, 0, 8) },
    }));
    await stock.add({ material: MATERIAL, pieces, remnant: true });
    expect((await offer(100, 100, { quantity: 10 })).stock).toHaveLength(40);
  });

  test('keeps a result and marked flaws while their stock is there, and then lets them go', async () => {
    const { stock, add, layOut } = openShop();
    const code = await add(sheetPiece(1000, 600), 3);
    const job = await layOut(100, 100, [code]);
    const marked = { ...job.stock[0], id: 'marked', quantity: 1, zones: [flaw(50, 50, 500, 300)] };
    job.stock = [marked, { ...job.stock[0], quantity: 2 }];
    job.result.layouts = [{ stock: 'marked', placements: [at('block', 0, 0, { pinned: true })] }];
    expect(await stock.offer({ job })).toEqual({
      ...job,
      leastRemnant: { minRemnantArea: 10_000, minRemnantWidth: 30 },
    });
    await stock.correct({ code, piece: sheetPiece(90, 600) });
    const again = await stock.offer({ job });
    expect([again.result, again.stock.length]).toEqual([undefined, 1]);
  });
});

describe('reservations', () => {
  test('keep a remnant from a second job until the first is cancelled', async () => {
    const { stock, history, add, offer, layOut, item } = openShop();
    const code = await add(sheetPiece(300, 200), 1, { remnant: true });
    const [first, second] = [await layOut(100, 100, [code]), await layOut(120, 100, [code])];
    const planned = await history.record({ job: first });
    expect(await item(code)).toMatchObject({ quantity: 1, reserved: 1, holders: [{ id: planned.id }] });
    expect((await offer(100, 100)).stock).toEqual([]);
    expect((await stock.offer({ job: planned })).stock).toHaveLength(1);
    await expect(history.record({ job: second })).rejects.toThrow(`reserved for "Order" (${planned.id})`);
    await expect(stock.confirm({ job: second })).rejects.toThrow('reserved for');
    expect(await history.list({})).toHaveLength(1);

    await history.cancel({ id: planned.id });
    await history.record({ job: second });
    await expect(stock.confirm({ job: planned })).rejects.toThrow('Nest the job again');
  });

  test('share a roll by length, but hold a flawed roll whole', async () => {
    const { add, offer, plan } = openShop();
    const [plain, flawed] = [await add(rollPiece(1000, 5000)), await add(rollPiece(1000, 5000, [flaw(9, 9, 4000, 0)]))];
    await plan(1200, 500, [plain, flawed]);
    expect((await offer(100, 100)).stock).toMatchObject([{ id: plain, length: 3800 }]);
  });

  test('move with a job that is nested again', async () => {
    const { history, add, plan, item } = openShop();
    const [one, other] = [await add(sheetPiece(300, 200)), await add(sheetPiece(400, 200))];
    const { id } = await plan(100, 100, [one]);
    await plan(100, 100, [other], { id });
    expect([(await item(one)).reserved, (await item(other)).reserved]).toEqual([0, 1]);
    expect(await history.list({})).toMatchObject([{ id, runs: [{}, {}] }]);
  });

  test('give way, newest first, when stock is scrapped; that job can be nested again', async () => {
    const { stock, add, plan } = openShop();
    const code = await add(sheetPiece(1000, 600), 2);
    const spare = await add(sheetPiece(500, 500));
    const [older, newer] = [await plan(100, 100, [code]), await plan(100, 100, [code])];
    expect((await stock.scrap({ code, quantity: 1 })).displaced).toEqual([{ id: newer.id, name: 'Order' }]);
    expect((await stock.status({ job: older })).layouts[0].problem).toBeUndefined();
    expect((await stock.status({ job: newer })).layouts[0].problem.en).toContain(code);
    const rest = await stock.rest({ job: newer });
    expect([rest.id, rest.result, rest.stock.map(({ id }) => id)]).toEqual([newer.id, undefined, [spare]]);
  });
});
