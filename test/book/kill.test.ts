import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { openShop, rollPiece, sheetPiece } from './shop.ts';

/** RETAZO_KILLS=1000 kills at every step. */
const KILLS = Number(process.env.RETAZO_KILLS ?? 4);

/** Without codes and times, which differ from run to run. */
async function contentOf({ stock, history }) {
  const lines = (await stock.list({})).map(({ kind, quantity, area, reserved }) => [kind, quantity, area, reserved]);
  return { lines, status: (await history.list({}))[0].status, totals: await history.totals() };
}

test('a confirmation that is killed leaves nothing behind, and can be made again', { timeout: 600_000 }, async () => {
  const shop = openShop();
  const [sheets, roll] = [await shop.add(sheetPiece(1000, 600), 3), await shop.add(rollPiece(700, 5000))];
  const job = await shop.plan(400, 300, [sheets, roll, sheets]);
  const jobFile = join(shop.folder, 'order.retazo');
  writeFileSync(jobFile, JSON.stringify(job));
  const before = await contentOf(shop);
  const bytesOf = (folder) => readFileSync(join(folder, 'retazo.db'));

  function confirmUntil(step) {
    const folder = scratchFolder();
    cpSync(shop.folder, folder, { recursive: true });
    const script = join(import.meta.dirname, 'confirm-and-die.ts');
    return { folder, ...spawnSync(process.execPath, [script, folder, jobFile, `${step}`], { encoding: 'utf8' }) };
  }

  const whole = confirmUntil(0);
  const [steps, after] = [Number(whole.stdout), await contentOf(openShop(whole.folder))];
  expect(after.status).toBe('cut');
  let halfWritten = 0;
  for (let step = steps; step > 0; step -= Math.ceil(steps / KILLS)) {
    const { folder, status } = confirmUntil(step);
    expect(status).not.toBe(0);
    if (!bytesOf(folder).equals(bytesOf(shop.folder))) halfWritten++;
    const survivor = openShop(folder);
    expect(await contentOf(survivor)).toEqual(before);
    await survivor.stock.confirm({ job });
    expect(await contentOf(survivor)).toEqual(after);
  }
  expect(halfWritten).toBeGreaterThan(0);
});
