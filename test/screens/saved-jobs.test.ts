import { expect, test } from 'vitest';
import { dropFiles, openApplication, savedFile, serve } from '../support/browser.ts';
import { rectangle, sheet } from '../support/jobs.ts';
import { dialog, field, goTo, inspect, press, see, type } from './operator.ts';

const JOB = JSON.stringify({
  name: 'Order 7',
  parts: [{ id: 'lid', outline: rectangle(100, 60), quantity: 2 }],
  stock: [sheet(500, 400)],
});

test('no work is lost: not to another job, a damaged file or a crash', async () => {
  const { page, folder, call, stop } = await openApplication();
  await see(page, 'Nothing saved yet');
  await dropFiles(page, { 'order.retazo': JOB });
  await type(page, 'Quantity: lid', '7');

  await goTo(page, 'Start');
  await press(page, 'Empty job');
  await inspect(page, 'unsaved-changes');
  await press(dialog(page), 'Cancel');
  await dropFiles(page, { 'damaged.retazo': JOB.slice(0, 40) });
  await press(dialog(page), 'Don’t save');
  await see(page.getByRole('alert'), /damaged\.retazo.*not valid JSON/);
  await press(page, 'Back to the open job');
  expect(await field(page, 'Quantity: lid').inputValue()).toBe('7');

  await field(page, 'Quantity: lid').fill('8');
  const saved = await savedFile(page, () => page.keyboard.press('Control+s'));
  expect(JSON.parse(saved.text).parts[0].quantity).toBe(8);

  await goTo(page, 'Settings');
  await field(page, 'Dark').check();
  await field(page, 'Español').check();
  await inspect(page, 'settings-es-dark');
  await goTo(page, 'Trabajo');
  await type(page, 'Cantidad: lid', '9');
  await expect.poll(() => call('jobs.drafts'), { timeout: 30_000 }).toMatchObject([{ parts: 9 }]);

  await stop('SIGKILL');
  page.on('dialog', (leaving) => leaving.accept());
  await page.goto((await serve(folder)).url);
  await see(page, '«Order 7» no se guardó');
  await inspect(page, 'start-recovery-es-dark');
  await press(page, 'Recuperar');
  expect(await field(page, 'Cantidad: lid').inputValue()).toBe('9');
  expect(await page.evaluate(() => document.documentElement.dataset.theme)).toBe('dark');
});
