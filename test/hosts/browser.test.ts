import { expect, test } from 'vitest';
import { parseJob, serializeJob } from '../../engine/model/job-file.ts';
import { twoSquares } from '../jobs/two-squares.ts';
import { dropFiles, openApplication, savedFile, serve } from '../support/browser.ts';

const PATIENTLY = { timeout: 30_000 };

test('in a browser, work comes back after a crash, and is saved as a download', async () => {
  const { page, folder, call, stop } = await openApplication();
  await page.getByRole('button', { name: 'Open files' }).waitFor();
  await dropFiles(page, { 'order.retazo': serializeJob(twoSquares()) });
  await page.getByLabel('Job name').fill('Renamed');
  await page.getByLabel('Job name').blur();
  await expect.poll(() => call('jobs.drafts'), PATIENTLY).toHaveLength(1);

  await stop('SIGKILL');
  const rescued = await savedFile(page, () => page.keyboard.press('Control+s'));
  expect(parseJob(rescued.text).name).toBe('Renamed');
  await page.getByText('This window has lost touch with Retazo').waitFor();
  await page.getByLabel('Job name').fill('Too late');
  await page.getByLabel('Job name').blur();

  const restarted = await serve(folder);
  const asked = page.waitForEvent('dialog').then(async (dialog) => (await dialog.accept(), dialog.type()));
  await page.goto(restarted.url);
  expect(await asked).toBe('beforeunload');
  await page.getByRole('button', { name: 'Recover' }).click();
  await page.getByLabel('Job name').waitFor();

  const { name, text } = await savedFile(page, () => page.keyboard.press('Control+s'));
  expect([name, parseJob(text)]).toEqual(['order.retazo', twoSquares(20, 'Renamed')]);
  await expect.poll(() => restarted.call('jobs.drafts'), PATIENTLY).toEqual([]);
  expect(await restarted.call('jobs.recent')).toMatchObject([{ jobName: 'Renamed' }]);
});
