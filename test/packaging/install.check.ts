import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../electron/scripts/project.mjs';
import { parseJob } from '../../engine/model/job-file.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { openPage } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { plainEnvironment, run } from './run.ts';

// npm and the installed command run under the machine's own Node.js, which is 20 in CI.

const DRAWING =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="60mm" viewBox="0 0 90 60"><path d="M0 0H80L0 50Z"/></svg>';

function tarball(folder) {
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder], ROOT));
  return join(folder, filename);
}

/** Installs the last commit, not the working tree. */
const gitUrl = () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;

test.each([
  ['a tarball, globally', tarball, ['--global'], 'bin/retazo'],
  ['a git URL, into a project', gitUrl, [], 'node_modules/.bin/retazo'],
  ['a git URL, globally', gitUrl, ['--global'], 'bin/retazo'],
])('installed from %s, retazo nests and serves', async (_, source, flags, bin) => {
  const folder = scratchFolder();
  const prefix = join(folder, 'installed');
  run('npm', ['install', ...flags, '--prefix', prefix, '--no-audit', '--no-fund', source(folder)], folder);
  const [retazo, data] = [join(prefix, bin), ['--data', join(folder, 'data')]];

  writeFileSync(join(folder, 'part.svg'), DRAWING);
  const outputs = ['job.retazo', 'job.plt', 'job.pdf', 'job.png'].flatMap((name) => ['--out', name]);
  run(
    retazo,
    ['nest', 'part.svg', '--sheet', '400x300', '--quantity', '6', '--time', '0', ...outputs, ...data],
    folder,
  );
  const job = parseJob(readFileSync(join(folder, 'job.retazo'), 'utf8'));
  expect(job.result.layouts[0].placements).toHaveLength(6);
  expect(verify(job, job.result)).toEqual([]);
  expect(JSON.parse(run(retazo, ['history', '--json', ...data], folder))).toHaveLength(1);

  const server = spawn(retazo, ['serve', ...data], { cwd: folder, env: plainEnvironment });
  onTestFinished(() => void server.kill());
  const page = await openPage();
  await page.goto(String(await once(server.stdout, 'data')).trim());
  await page.getByRole('button', { name: 'Stock', exact: true }).waitFor();
  server.kill('SIGINT');
  expect(await once(server, 'exit')).toEqual([0, null]);
});
