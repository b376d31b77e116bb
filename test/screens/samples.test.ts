import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseJob } from '../../engine/model/job-file.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { dropFiles, openApplication } from '../support/browser.ts';
import { rectangle, sheet } from '../support/jobs.ts';
import { field, goTo, press, save, see } from './operator.ts';

const FOLDER = join(import.meta.dirname, '../../resources/samples');

test.each(readdirSync(FOLDER))('%s holds a valid layout of every part, named in both languages', (name) => {
  const job = parseJob(readFileSync(join(FOLDER, name), 'utf8'));
  expect(verify(job, job.result)).toEqual([]);
  expect(job.result.unplaced).toEqual([]);
  expect([job, ...job.parts].filter((named) => !named.name || !named.translations?.es)).toEqual([]);
});

/** As the first release stores them, but for a theme that it does not know. */
const STORED_SETTINGS = {
  language: 'es',
  units: 'in',
  theme: 'sepia',
  currency: '€',
  usualMaterial: { stock: [{ id: 'roll', kind: 'roll', width: 1270, remnant: false, zones: [] }], gap: 2, margin: 5 },
};

test('a garment does not start on the sheets of the last job', async () => {
  const { page, call } = await openApplication();
  await call('jobs.changeSettings', { usualMaterial: { stock: [sheet(600, 400)], gap: 4, margin: 0 } });
  await page.reload();
  await see(page, 'Recent jobs');
  const parts = [{ id: 'front', size: 'M', outline: rectangle(700, 500) }];
  await dropFiles(page, { 'shirt.json': JSON.stringify({ parts }) });
  await press(page, 'Continue with 1 part');
  expect(await save(page)).toMatchObject({ gap: 0, stock: [{ kind: 'roll' }] });
});

test('stored settings are honoured, and a sample nests at one click', async () => {
  const { page, call } = await openApplication();
  await call('jobs.changeSettings', STORED_SETTINGS);
  await page.reload();
  await press(page, 'Trabajo vacío');
  expect(await field(page, 'Ancho').inputValue()).toBe('50');

  await goTo(page, 'Inicio');
  await press(page, /^Marcada de camisas/);
  await see(page, /^€\s\d+,\d\d$/);
  await press(page, 'Parar');
  await press(page, 'Revisar el trazado');
  await see(page, '48 piezas');
});
