import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildIfStale, TARGETS } from '../../electron/scripts/build.mjs';
import { downloadElectron, installedElectron } from '../../electron/scripts/electron-binary.ts';
import { ROOT } from '../../electron/scripts/project.mjs';
import { scratchFolder } from '../support/scratch.ts';

/** An `electron` package whose installer is `source`. */
function packageWith(source) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'dist'));
  writeFileSync(join(folder, 'install.js'), `const fs = require('node:fs'); process.chdir(__dirname); ${source}`);
  return folder;
}

describe('the download of Electron', () => {
  test('gives the binary', async () => {
    const folder = packageWith("fs.writeFileSync('dist/electron', ''); fs.writeFileSync('path.txt', 'electron')");
    expect(await downloadElectron(folder)).toBe(join(folder, 'dist/electron'));
  });

  test('is given up when nothing arrives', async () => {
    expect(await downloadElectron(packageWith('setInterval(() => {}, 1000)'), 100)).toBeUndefined();
  });
});

test.skipIf(installedElectron() || process.platform === 'win32')(
  'where Electron cannot be downloaded, npm start says so and opens a browser window',
  async () => {
    const mirror = createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
    await once(mirror, 'listening');
    onTestFinished(() => void mirror.close());
    const folder = scratchFolder();
    const browser = join(folder, 'browser');
    writeFileSync(browser, '#!/bin/sh\necho "$@" > "$0.args"\n', { mode: 0o755 });
    for (const target of TARGETS) await buildIfStale(target);

    // Nothing is inherited, so that no other mirror and no proxy is ever asked.
    const env = {
      HOME: folder,
      ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
      RETAZO_BROWSER: browser,
      RETAZO_DATA: join(folder, 'data'),
    };
    const start = spawn(process.execPath, [join(ROOT, 'electron/scripts/start.ts')], { env });
    onTestFinished(() => void start.kill());
    let said = '';
    start.stderr.on('data', (chunk) => (said += chunk));
    const url = String(await once(start.stdout, 'data')).trim();

    await vi.waitFor(() => expect(readFileSync(`${browser}.args`, 'utf8')).toBe(`--app=${url}\n`), 30_000);
    expect(said).toContain('The Electron binary could not be downloaded');
    expect(await (await fetch(url)).text()).toContain('<title>Retazo</title>');
    start.kill('SIGINT');
    expect(await once(start, 'exit')).toEqual([0, null]);
  },
);
