import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseJob } from '../../engine/model/job-file.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { retazo, startRetazo } from '../support/cli.ts';
import { circle } from '../support/jobs.ts';
import { scratchFolder } from '../support/scratch.ts';

const NEST = ['nest', 'discs.json', '--out', 'out.retazo'];

function folderWithJob() {
  const folder = scratchFolder();
  const parts = [40, 25].map((radius) => ({ id: `disc${radius}`, outline: circle(radius), quantity: 6 }));
  writeFileSync(join(folder, 'discs.json'), JSON.stringify({ parts }));
  return folder;
}

const written = (folder) => parseJob(readFileSync(join(folder, 'out.retazo'), 'utf8'));

test('nest writes what fits, lists the rest, and exits with 3', async () => {
  const folder = folderWithJob();
  const { status, stderr, stdout } = await retazo(folder, ...NEST, '--roll', '70', '--time', '0');
  expect([status, stdout]).toEqual([3, '']);
  expect(stderr).toContain('not placed: 6 × disc40: 80 mm across at its narrowest; the widest stock is 70 mm');
  expect(written(folder).result.layouts[0].placements).toHaveLength(6);
});

test.skipIf(process.platform === 'win32')('Ctrl-C writes the best layout so far', async () => {
  const folder = folderWithJob();
  const { child, output, ended } = startRetazo(folder, ...NEST, '--roll', '200', '--time', '3600');
  while (!output.stderr.includes('first layout')) await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 0, stderr: expect.stringContaining('stopped early') });
  const job = written(folder);
  expect([verify(job, job.result), job.result.unplaced]).toEqual([[], []]);
});

test('nest tells wrong usage from a job without stock', async () => {
  const folder = folderWithJob();
  expect(await retazo(folder, ...NEST, '--time', '-1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('0 or more'),
  });
  expect(await retazo(folder, ...NEST)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/discs.json: .*no stock.*--sheet/),
  });
});
