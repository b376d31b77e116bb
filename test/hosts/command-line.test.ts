import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { onInterrupt } from '../../electron/hosts/cli/interrupt.ts';
import { dataDirectory } from '../../electron/services/files/data-directory.ts';
import manifest from '../../package.json' with { type: 'json' };
import { retazo } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';

test('the executable runs the build', () => {
  const bin = join(import.meta.dirname, '../..', manifest.bin.retazo);
  const { status, stdout } = spawnSync(process.execPath, [bin, '--version'], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: `${manifest.version}\n` });
});

test('wrong usage ends with status 2, and says what is allowed', async () => {
  const { status, stdout, stderr } = await retazo(scratchFolder(), 'serve', '--port', '70000');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain('from 0 to 65535');
});

test("the data folder is the flag's, else the variable's, else the user's", () => {
  expect(dataDirectory('a', { RETAZO_DATA: 'b' })).toBe(resolve('a'));
  expect(dataDirectory(undefined, { RETAZO_DATA: 'b' })).toBe(resolve('b'));
  expect(dataDirectory(undefined, { RETAZO_DATA: '' }, 'linux')).toBe(join(homedir(), '.config/Retazo'));
  expect(dataDirectory(undefined, { XDG_CONFIG_HOME: '/c' }, 'linux')).toBe(resolve('/c/Retazo'));
  expect(dataDirectory(undefined, { APPDATA: '/d' }, 'win32')).toBe(resolve('/d/Retazo'));
  expect(dataDirectory(undefined, {}, 'darwin')).toBe(join(homedir(), 'Library/Application Support/Retazo'));
});

test('a Ctrl-C that npx repeats counts once, and a later one is left to end the process', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [stop, others] = [vi.fn(), process.listeners('SIGINT')];
  const ours = () => process.listeners('SIGINT').filter((listener) => !others.includes(listener));
  const forget = onInterrupt(stop);
  ours()[0]();
  forget();
  ours()[0]();
  expect(stop).toHaveBeenCalledOnce();
  vi.advanceTimersByTime(1000);
  expect(ours()).toEqual([]);
});
