import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

const HAND_OVER = new URL('../../electron/bin/hand-over.mjs', import.meta.url);

/** Starts a launcher that hands over to `program`, in a process group of its own as a shell would. */
async function launch(program) {
  const script = join(scratchFolder(), 'launcher.mjs');
  const source = `import { endWithLauncher, handOver } from '${HAND_OVER}';
    if (!endWithLauncher()) await handOver(process.execPath, [import.meta.filename]);
    ${program};
    console.log('ready');`;
  writeFileSync(script, source);
  const launcher = spawn(process.execPath, [script], { detached: true });
  onTestFinished(() => void launcher.kill('SIGKILL'));
  let output = '';
  launcher.stdout.on('data', (chunk) => (output += chunk));
  // The pipes close only when the program has ended too.
  const ended = once(launcher, 'close').then(([status, signal]) => ({ status, signal, output }));
  const printed = (text) => vi.waitFor(() => expect(output).toContain(text), 30_000);
  await printed('ready');
  return { launcher, ended, printed };
}

const WAIT = 'setTimeout(() => {}, 30_000)';

describe.skipIf(process.platform === 'win32')('the launcher', () => {
  test('ends with the status of the program', async () => {
    expect(await (await launch('process.exitCode = 3')).ended).toMatchObject({ status: 3 });
  });

  test.each([
    ["a terminal's Ctrl-C", -1],
    ['a signal to it alone', 1],
  ])('passes on %s exactly once', async (_, sign) => {
    const { launcher, ended, printed } = await launch(
      `process.on('SIGINT', () => console.log('interrupted')).on('SIGTERM', () => process.exit(0)); ${WAIT}`,
    );
    process.kill(sign * launcher.pid, 'SIGINT');
    await printed('interrupted');
    launcher.kill('SIGTERM');
    expect(await ended).toMatchObject({ status: 0, output: 'ready\ninterrupted\n' });
  });

  test.each(['SIGTERM', 'SIGKILL'])('dies of %s together with the program', async (signal) => {
    const { launcher, ended } = await launch(`setTimeout(() => console.log('survived'), 30_000)`);
    launcher.kill(signal);
    expect(await ended).toEqual({ status: null, signal, output: 'ready\n' });
  });
});
