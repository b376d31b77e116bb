import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { safeFileName } from '../../electron/services/files/file-name.ts';
import { createJobService } from '../../electron/services/jobs/service.ts';
import { createLog } from '../../electron/services/log.ts';
import { parseJob, serializeJob } from '../../engine/model/job-file.ts';
import { scratchFolder } from '../support/scratch.ts';
import { twoSquares } from './two-squares.ts';

/** A second call with the same folder is a restart. */
function start(folder = scratchFolder()) {
  const data = join(folder, 'data');
  const { procedures, files } = createJobService({ dataDirectory: data, emit() {}, log() {} });
  return { jobs: procedures, files, folder, data };
}

const named = (name, job) => ({ name, base64: Buffer.from(serializeJob(job)).toString('base64') });

test.each([
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a job file in %s opens like the clean one', async (_, encode) => {
  const { jobs, files, folder } = start();
  const [job, path] = [twoSquares(20, 'Cañería'), join(folder, 'a.retazo')];
  const bytes = encode(serializeJob(job));
  writeFileSync(path, bytes);
  expect(await jobs.open({ file: files.grant(path) })).toEqual(job);
  expect((await jobs.openCopy({ name: 'a.retazo', base64: bytes.toString('base64') })).job).toEqual(job);
});

describe('saving', () => {
  test('an invalid layout is refused, and the file keeps what it had', async () => {
    const { jobs, files, folder } = start();
    const file = files.grant(join(folder, 'a.retazo'));
    await jobs.save({ job: twoSquares(), file });
    await expect(jobs.save({ job: twoSquares(5), file })).rejects.toThrow(/not saved.*overlap/);
    expect(await jobs.open({ file })).toEqual(twoSquares());
    expect(readdirSync(folder).sort()).toEqual(['a.retazo', 'data']);
  });

  test('a file that the operator never chose is out of reach', async () => {
    const { jobs, folder } = start();
    const name = join(folder, 'a.retazo');
    await expect(jobs.save({ job: twoSquares(), file: { id: randomUUID(), name } })).rejects.toThrow(
      'choose this file',
    );
    await expect(jobs.open({ file: { id: name, name } })).rejects.toThrow('file.id');
    await expect(jobs.discard({ draft: '../settings' })).rejects.toThrow('draft');
    expect(readdirSync(folder)).toEqual([]);
  });

  test('of saves made at once, the last one stays', async () => {
    const { jobs, files, folder } = start();
    const file = files.grant(join(folder, 'a.retazo'));
    await Promise.all([20, 30, 40, 50].map((x) => jobs.save({ job: twoSquares(x), file })));
    expect(await jobs.open({ file })).toEqual(twoSquares(50));
  });

  test('a data folder that cannot be written stops neither opening nor saving', async () => {
    const { jobs, files, folder, data } = start();
    writeFileSync(data, 'in the way');
    expect(await jobs.openCopy(named('a.retazo', twoSquares()))).toEqual({ job: twoSquares() });
    await jobs.save({ job: twoSquares(), file: files.grant(join(folder, 'a.retazo')) });
    expect(parseJob(readFileSync(join(folder, 'a.retazo'), 'utf8'))).toEqual(twoSquares());
  });

  test.each([
    ['../up.plt', '_up.plt'],
    ['a:b\\c?.dxf', 'a_b_c_.dxf'],
    ['CON.retazo', '_CON.retazo'],
    ['..', '_'],
    ['Pedido nº 7.retazo', 'Pedido nº 7.retazo'],
  ])('the name %s becomes %s', (name, safe) => expect(safeFileName(name)).toBe(safe));
});

describe('recent jobs', () => {
  test('are listed once each, newest first, and open after a restart', async () => {
    const { jobs, files, folder } = start();
    for (const name of ['a', 'b', 'a']) {
      await jobs.save({ job: twoSquares(20, name), file: files.grant(join(folder, `${name}.retazo`)) });
    }
    const later = start(folder).jobs;
    const recent = await later.recent();
    expect(recent).toMatchObject([{ name: 'a.retazo', jobName: 'a', parts: 2, layouts: 1, folder }, { jobName: 'b' }]);
    expect((await later.open({ file: recent[1] })).name).toBe('b');

    rmSync(join(folder, 'a.retazo'));
    await expect(later.open({ file: recent[0] })).rejects.toThrow('a.retazo: no such file');
    await later.forget({ file: recent[0] });
    expect(await later.recent()).toMatchObject([{ jobName: 'b' }]);
  });

  test('opening the original again does not replace the changes saved in a browser', async () => {
    const { jobs } = start();
    const original = named('a.retazo', twoSquares());
    const { file } = await jobs.openCopy(original);
    expect((await jobs.openCopy(original)).file).toEqual(file);
    await jobs.save({ job: twoSquares(40), file });
    await jobs.openCopy(original);
    expect(await jobs.open({ file })).toEqual(twoSquares(40));
  });

  test('a damaged job is named', async () => {
    const cutShort = { name: 'a.retazo', base64: btoa('{"parts": [') };
    await expect(start().jobs.openCopy(cutShort)).rejects.toThrow('a.retazo: not valid JSON');
  });
});

describe('autosave', () => {
  test.each([
    ['overlapping parts', twoSquares(5)],
    ['a job that breaks the schema', { ...twoSquares(), gap: -1, stock: [] }],
  ])('brings back %s after a crash, with the file that it belongs to', async (_, job) => {
    const { jobs, files, folder } = start();
    const draft = randomUUID();
    await jobs.autosave({ draft, job, file: files.grant(join(folder, 'a.retazo')) });

    const later = start(folder).jobs;
    expect(await later.drafts()).toEqual([
      { id: draft, jobName: job.name, parts: 2, layouts: 1, at: expect.any(String) },
    ]);
    const recovered = await later.recover({ draft });
    expect(recovered.job).toEqual(job);
    await later.save({ job: twoSquares(), file: recovered.file });
    expect(readdirSync(folder)).toContain('a.retazo');
    await later.discard({ draft });
    expect(await later.drafts()).toEqual([]);
  });
});

describe('the data folder', () => {
  test('of version 1 is still read', async () => {
    const { jobs, data } = start();
    cpSync(join(import.meta.dirname, 'fixtures/data-version-1'), data, { recursive: true });
    expect(await jobs.settings()).toEqual({ language: 'es' });
    expect(await jobs.recent()).toMatchObject([{ name: '1042.retazo', jobName: 'Order 1042' }]);
    const [{ id }] = await jobs.drafts();
    expect(await jobs.recover({ draft: id })).toMatchObject({ job: { gap: 2 }, file: { name: '1043.retazo' } });
  });

  test('keeps the settings that a change does not name', async () => {
    const { jobs } = start();
    await Promise.all([jobs.changeSettings({ language: 'es' }), jobs.changeSettings({ units: 'in' })]);
    expect(await jobs.settings()).toEqual({ language: 'es', units: 'in' });
  });

  test("sets a damaged file aside, and leaves a newer release's alone", async () => {
    const { jobs, data } = start();
    mkdirSync(data);
    writeFileSync(join(data, 'settings.json'), '{"vers');
    expect(await jobs.settings()).toEqual({});
    expect(readdirSync(data)).toEqual([expect.stringMatching(/^settings\.json\..*damaged$/)]);

    writeFileSync(join(data, 'settings.json'), '{"version":2}');
    await expect(jobs.changeSettings({ units: 'in' })).rejects.toThrow('a newer Retazo');
    expect(readFileSync(join(data, 'settings.json'), 'utf8')).toBe('{"version":2}');
  });

  test('holds a log that rotates, and the diagnostics hold what is left of it in order', async () => {
    const { jobs, data } = start();
    const log = createLog(data, 200);
    for (let entry = 1; entry <= 40; entry++) log(`entry ${entry}`);
    expect(readdirSync(join(data, 'logs'))).toHaveLength(3);

    const text = Buffer.from((await jobs.diagnostics()).base64, 'base64').toString();
    const entries = [...text.matchAll(/entry (\d+)/g)].map(([, entry]) => Number(entry));
    expect(entries[0]).toBeGreaterThan(20);
    expect(entries).toEqual(entries.map((_, index) => 41 - entries.length + index));
    expect(text).toContain(`Node.js ${process.versions.node}`);
  });
});
