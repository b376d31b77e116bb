import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseJob, serializeJob } from '../../engine/model/job-file.ts';
import { twoSquares } from '../jobs/two-squares.ts';
import { scratchFolder } from '../support/scratch.ts';
import { showInChromium } from './desktop-page.ts';
import { launch } from './launch.ts';

const PATIENTLY = { timeout: 30_000 };

test('a double-clicked job opens, is saved in place from the menu, and again on closing', async () => {
  const path = join(scratchFolder(), 'order.retazo');
  writeFileSync(path, serializeJob(twoSquares()));
  const nameOnDisk = () => parseJob(readFileSync(path, 'utf8')).name;
  const desktop = await launch({ args: [path] });
  const { machine, window, menuItem, call, exited } = desktop;
  const page = await showInChromium(desktop);
  const name = page.getByLabel('Job name');

  await name.fill('From the menu');
  menuItem('save').click();
  await expect.poll(nameOnDisk, PATIENTLY).toBe('From the menu');
  await expect.poll(() => page.title(), PATIENTLY).toBe('From the menu – Retazo');

  await name.fill('On closing');
  await name.blur();
  await expect.poll(() => call('jobs.drafts'), PATIENTLY).toMatchObject([{ jobName: 'On closing' }]);
  machine.answers.push('Save');
  window.close();
  await exited.promise;
  expect(nameOnDisk()).toBe('On closing');
  expect(await call('jobs.drafts')).toEqual([]);
});
