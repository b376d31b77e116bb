import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { retazo } from '../support/cli.ts';
import { rectangle } from '../support/jobs.ts';
import { scratchFolder } from '../support/scratch.ts';
import { MATERIAL, openShop, sheetPiece } from './shop.ts';

/** The command line, and beside it the same book open as a window has it. */
function openTerminal() {
  const folder = scratchFolder();
  const parts = [{ id: 'mat', outline: rectangle(400, 300) }];
  writeFileSync(join(folder, 'mat.json'), JSON.stringify({ name: 'Mats', parts }));
  const attempt = (line, ...more) => retazo(folder, ...line.split(' '), ...more);
  async function run(line, ...more) {
    const { status, stdout, stderr } = await attempt(line, ...more);
    expect(status, stderr).toBe(0);
    return line.includes('--json') ? JSON.parse(stdout) : stdout;
  }
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return { folder, attempt, run, read, shop: openShop(join(folder, 'data')) };
}

test('a second job is cut from the remnant of the first', async () => {
  const { run, read, shop } = openTerminal();
  await run('material set Felt --price 10 --gap 4 --margin 6');
  await run('stock add --material Felt --sheet 1000x600 --quantity 2');
  await run('nest mat.json --material felt --margin 0 --time 0 --threads 1 --out first.retazo');
  expect(JSON.parse(read('first.retazo'))).toMatchObject({ material: 'Felt', gap: 4, margin: 0 });
  expect(await run('confirm first.retazo')).toMatch(/0\.600 m² used = 0\.120 parts.*\n {2}remnant R\w{4}/);
  const [sheets, remnant] = await run('stock list --json');
  expect(sheets).toMatchObject({ material: 'Felt', kind: 'sheet', quantity: 1, remnant: false, area: 600_000 });

  await run('nest mat.json --material Felt --time 0 --threads 1 --out second.retazo');
  expect(JSON.parse(read('second.retazo')).result.layouts).toMatchObject([{ stock: remnant.id }]);
  expect(await run('history --json')).toMatchObject([{ status: 'planned' }, { name: 'Mats', status: 'cut' }]);
  await run('cancel second.retazo');
  await run('undo first.retazo');
  expect(await shop.stock.list({})).toMatchObject([{ quantity: 2, reserved: 1 }]);
});

test('confirmations from several processes at once book a job once', async () => {
  const { folder, run, shop } = openTerminal();
  const code = await shop.add(sheetPiece(1000, 600), 5);
  const job = await shop.plan(400, 300, [code, code]);
  writeFileSync(join(folder, 'job.retazo'), JSON.stringify(job));
  const answers = await Promise.all([run('confirm job.retazo --json'), run(`confirm ${job.id} --json`)]);
  expect(answers.map((cuts) => cuts.length).sort()).toEqual([0, 2]);
  expect((await shop.item(code)).quantity).toBe(3);
});

test('stock is imported, corrected and scrapped, and comes back from a backup', async () => {
  const { folder, run, read, shop } = openTerminal();
  writeFileSync(join(folder, 'hide.txt'), '2000 2000\n1\n0,0 900,0 700,800\n');
  const [{ id }] = await run('stock add --json --shape hide.txt --material', MATERIAL);
  await run('backup --out stick.db');
  await run(`stock correct ${id} --quantity 3 --location Loft`);
  await run(`stock scrap ${id} --quantity 1`);
  expect(await shop.item(id)).toMatchObject({ kind: 'shape', area: 360_000, quantity: 2, location: 'Loft' });
  await run('history totals --csv totals.csv');
  expect(read('totals.csv')).toContain(`"${MATERIAL}",0,0,0,0,0.36`);
  await run('backup restore stick.db');
  expect((await shop.item(id)).quantity).toBe(1);
});

test('mistakes are told apart by the exit status, and a damaged book does not stop a plain nest', async () => {
  const { folder, attempt, read } = openTerminal();
  expect(await attempt('stock add --material Felt --roll 1500')).toMatchObject({ status: 2 });
  expect(await attempt('confirm mat.json')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/mat\.json: .*Nest it first/),
  });
  mkdirSync(join(folder, 'data'), { recursive: true });
  writeFileSync(join(folder, 'data/retazo.db'), 'not a database, '.repeat(20));
  const { status, stderr } = await attempt('nest mat.json --sheet 900x900 --time 0 --threads 1 --out mat.retazo');
  expect([status, stderr]).toEqual([0, expect.stringContaining('damaged')]);
  expect(JSON.parse(read('mat.retazo')).result.layouts).toHaveLength(1);
});
