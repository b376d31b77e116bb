import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseJob } from '../../engine/model/job-file.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { openApplication } from '../support/browser.ts';
import { button, press, save, see } from './operator.ts';

const FOLDER = join(import.meta.dirname, '../../resources/samples');

test.each(readdirSync(FOLDER))('%s holds a valid layout of every part, named in both languages', (name) => {
  const job = parseJob(readFileSync(join(FOLDER, name), 'utf8'));
  expect(verify(job, job.result)).toEqual([]);
  expect(job.result.unplaced).toEqual([]);
  expect([job, ...job.parts].filter((named) => !named.name || !named.translations?.es)).toEqual([]);
});

test('a sample nests at one click', async () => {
  const { page } = await openApplication();
  await press(page, /^Shirt marker/);
  await see(page, 'Parts placed');
  await press(page, 'Stop');
  await button(page, 'Cut now').waitFor();
  const job = await save(page);
  expect(job.result.layouts.flatMap(({ placements }) => placements)).toHaveLength(48);
});
