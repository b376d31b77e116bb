import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { at, nestedJob, rectangle, sheet } from '../support/jobs.ts';
import { MATERIAL, openShop, sheetPiece } from './shop.ts';

const looseJob = (name, x = 0) =>
  nestedJob({ name, parts: [{ id: 'Puño', outline: rectangle(100, 50) }], stock: [sheet(200, 100, { cost: 8 })] }, [
    at('Puño', x, 0),
  ]);

test('a job on no material comes back unchanged, and has one entry for all its runs and sends', async () => {
  const { history, sendLog } = openShop();
  expect(await history.record({ job: looseJob('Cuffs'), options: { seed: 7 }, seconds: 2 })).toEqual(looseJob('Cuffs'));
  await history.record({ job: looseJob('Cuffs', 10) });
  await sendLog.record({ job: looseJob('Cuffs', 20), layout: 0, machine: 'Table 1', status: 'sent', bytesSent: 90 });
  const entries = await history.list({});
  expect(entries).toMatchObject([
    {
      name: 'Cuffs',
      status: 'planned',
      yield: 25,
      cost: 8,
      runs: [{ seconds: 2, options: { seed: 7 }, yield: 25 }, {}],
      sends: [{ layout: 1, machine: 'Table 1', status: 'sent', bytes: 90 }],
    },
  ]);
  expect((await history.reopen({ id: entries[0].id })).result).toEqual(looseJob('Cuffs', 20).result);
});

test('search finds every word, in names, parts, materials, codes and machines, whatever the case or accents', async () => {
  const { history, sendLog, add, plan } = openShop();
  const code = await add(sheetPiece(1000, 600));
  await plan(100, 100, [code], { name: 'Seals 100%' });
  await sendLog.record({ job: looseJob('Camisón'), layout: 0, machine: 'Zünd', status: 'sent', bytesSent: 1 });
  const found = async (search, status) => (await history.list({ search, status })).map(({ name }) => name);
  expect(await found('')).toEqual(['Camisón', 'Seals 100%']);
  for (const words of ['CAMISON', 'puno', 'zund camis']) expect(await found(words)).toEqual(['Camisón']);
  for (const words of ['rubber', code, '%']) expect(await found(words)).toEqual(['Seals 100%']);
  expect(await found('camison rubber')).toEqual([]);
  expect(await found("' OR 1=1 --")).toEqual([]);
  expect(await found('', 'cut')).toEqual([]);
});

test('a job is reopened as it was, and repeated on the stock that is there now', async () => {
  const { stock, history, add, plan } = openShop();
  const job = await plan(100, 100, [await add(sheetPiece(1000, 600))], { gap: 4 });
  await stock.confirm({ job });
  expect(await history.reopen({ id: job.id.toLowerCase() })).toEqual(job);
  const repeated = await history.repeat({ id: job.id });
  expect(repeated).toMatchObject({ gap: 4, parts: job.parts, stock: [{ remnant: true }] });
  expect([repeated.id, repeated.result]).toEqual([undefined, undefined]);
  await expect(history.reopen({ id: 'J0' })).rejects.toThrow('the history has no job "J0"');
});

test('in the CSV files, text never becomes a formula', async () => {
  const { stock, history, add, plan } = openShop();
  const names = ['=SUM(A1)', '+1', '-2+3', '@cmd', ' =1', '\t=1', '=1\n2'];
  for (const name of names) await history.record({ job: looseJob(name) });
  await stock.confirm({ job: await plan(400, 600, [await add(sheetPiece(1000, 600))], { name: 'a,"b";=c' }) });
  await stock.saveMaterial({ formerName: MATERIAL, name: '=Rubber' });
  const rowsOf = async (table) => {
    const text = Buffer.from((await history.csv({ table })).base64, 'base64').toString();
    return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
  };
  expect((await rowsOf('jobs')).map((row) => row.Job).reverse()).toEqual([
    ...names.map((name) => `'${name}`),
    'a,"b";=c',
  ]);
  expect(await rowsOf('totals')).toMatchObject([{ Material: "'=Rubber", 'Used (m²)': '0.6', 'In parts (m²)': '0.24' }]);
});
