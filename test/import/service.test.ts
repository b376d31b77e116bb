import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createImportService } from '../../electron/services/imports/service.ts';
import { retazo } from '../support/cli.ts';
import { at, nestedJob, rectangle, sheet } from '../support/jobs.ts';
import { scratchFolder } from '../support/scratch.ts';
import { box, circle, dxf } from './drawings.ts';
import { sidesOf } from './reading.ts';

const PLATE = dxf([box(10, 5), circle(2, 2, 1, 8, 'Logo')], { units: 0 });

test('the service reads good files beside a bad one, and reads again after being stopped', async () => {
  const { procedures, close } = createImportService({ dataDirectory: '', emit: () => undefined, log: () => undefined });
  onTestFinished(close);
  const plate = { name: 'plate.dxf', base64: Buffer.from(PLATE).toString('base64') };

  const stopped = procedures.read({ files: [plate, plate], task: 'first' });
  await procedures.stop({ task: 'first' });
  expect((await stopped).files.map(({ error }) => error?.en)).toEqual(['reading was stopped', 'reading was stopped']);

  const pasted = { name: 'pasted.tsv', text: 'Door\t700\t400\t2' };
  const files = [plate, { name: 'empty.svg', base64: '' }, { ...plate, options: { forceUnits: 'cm' } }, pasted];
  const { job, files: reports } = await procedures.read({ files });
  expect(job.parts.map((part) => [part.id, ...sidesOf(part)])).toEqual([
    ['plate', 10, 5],
    ['plate-2', 100, 50],
    ['Door', 700, 400],
  ]);
  expect(reports).toMatchObject([
    {},
    { error: { es: 'el archivo está vacío' } },
    { drawn: [{ part: 'plate-2' }] },
    { parts: ['Door'] },
  ]);
});

test('retazo import applies its flags, and goes on past a bad file with status 1', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'plate.dxf'), PLATE);
  writeFileSync(join(folder, 'old.dwg'), 'AC1018\0\0');
  const flags =
    '--units in --layer logo=mark --quantity 3 --sheet 2000x1000 --gap 2,5 --rotations 0,180 --out job.retazo';
  const { status, stderr } = await retazo(folder, 'import', 'old.dwg', 'lost.svg', 'plate.dxf', ...flags.split(' '));
  expect(status).toBe(1);
  expect(stderr).toMatch(/plate.dxf: 1 part, largest 254 x 127 mm[^]*old.dwg: this is a DWG[^]*lost.svg: no such file/);
  expect(JSON.parse(readFileSync(join(folder, 'job.retazo'), 'utf8'))).toMatchObject({
    gap: 2.5,
    parts: [{ quantity: 3, rotations: [0, 180], holes: [], marks: [{ layer: 'Logo' }] }],
    stock: [{ kind: 'sheet', length: 2000, width: 1000 }],
  });
});

test("retazo import keeps a job's result unless a flag changes its rules, and refuses a bad flag", async () => {
  const folder = scratchFolder();
  const job = nestedJob({ parts: [{ id: 'a', outline: rectangle(10, 10) }], stock: [sheet(50, 50)] }, [at('a', 0, 0)]);
  writeFileSync(join(folder, 'in.json'), JSON.stringify(job));
  const run = (out, ...flags) => retazo(folder, 'import', 'in.json', '--out', out, ...flags);
  const runs = await Promise.all([
    run('same.json'),
    run('new.json', '--margin', '5'),
    run('bad.json', '--sheet', '50'),
  ]);
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 2]);
  const resultOf = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).result;
  expect([resultOf('same.json'), resultOf('new.json'), existsSync(join(folder, 'bad.json'))]).toEqual([
    job.result,
    undefined,
    false,
  ]);
});
