import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { installedElectron } from '../../electron/scripts/electron-binary.ts';
import { ROOT } from '../../electron/scripts/project.mjs';
import { serializeJob } from '../../engine/model/job-file.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { twoSquares } from '../jobs/two-squares.ts';
import { scratchFolder } from '../support/scratch.ts';

const { RETAZO_DESKTOP, DISPLAY, WAYLAND_DISPLAY } = process.env;
// Chromium's sandbox refuses root.
const canRun = process.platform !== 'linux' || ((DISPLAY || WAYLAND_DISPLAY) && process.getuid() !== 0);
/** A packaged application if one is named, else the checkout's own Electron. */
const [program, ...args] = RETAZO_DESKTOP ? [RETAZO_DESKTOP] : [canRun && installedElectron(), ROOT];

test.skipIf(!program)('the real Electron opens a job, nests it in the pool and writes to the database', async () => {
  const folder = scratchFolder();
  const [job, path] = [twoSquares(), join(folder, 'order.retazo')];
  writeFileSync(path, serializeJob(job));
  // Through Chromium's own protocol, because a fuse keeps Playwright's launcher out of the main process.
  const electron = spawn(program, [...args, '--remote-debugging-port=0', `--data=${join(folder, 'data')}`, path]);
  const exited = once(electron, 'exit');
  onTestFinished(async () => void (electron.kill('SIGKILL'), await exited));
  let said = '';
  electron.stderr.on('data', (chunk) => (said += chunk));
  await vi.waitFor(() => expect(said).toMatch(/ws:\S+\s/), 30_000);

  const [context] = (await chromium.connectOverCDP(/ws:\S+/.exec(said)[0])).contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  await expect.poll(() => page.getByLabel('Job name').inputValue(), { timeout: 30_000 }).toBe(job.name);
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);

  async function call(service, call, input) {
    const reply = JSON.parse(
      await page.evaluate((text) => window.retazo.call(text), JSON.stringify({ service, call, input })),
    );
    expect(reply.error).toBeUndefined();
    return reply.value;
  }
  const { result } = await call('nesting', 'nest', { run: 'smoke', job, options: { time: 0, threads: 2 } });
  expect(result.layouts[0].placements).toHaveLength(2);
  expect(verify(job, result)).toEqual([]);
  await call('history', 'record', { job: { ...job, result } });
  expect(await call('history', 'list', {})).toHaveLength(1);
});
