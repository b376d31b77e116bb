import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { expect, test } from 'vitest';
import { ROOT } from '../../electron/scripts/project.mjs';
import { verify } from '../../engine/nest/verify/verify.ts';
import { scratchFolder } from '../support/scratch.ts';
import { run } from './run.ts';

/** How Electron's binary marks its fuses: a sentinel, a version and a count, then a digit for each. */
const FUSE_HEADER = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
const FUSES = [
  'runAsNode',
  'cookieEncryption',
  'nodeOptions',
  'nodeCliInspect',
  'asarIntegrity',
  'onlyAsar',
  'browserSnapshot',
  'fileProtocolPrivileges',
];

function packageWithPlaceholder(folder) {
  const placeholder = join(folder, 'placeholder');
  mkdirSync(join(placeholder, 'resources'), { recursive: true });
  writeFileSync(join(placeholder, 'electron'), `${FUSE_HEADER}10110001`);
  const settings = [`-c.electronDist=${placeholder}`, `-c.directories.output=${join(folder, 'release')}`];
  run('electron-builder', ['--linux', '--x64', '--dir', ...settings], ROOT, process.env);
  return join(folder, 'release/linux-unpacked');
}

test('the real app.asar, from its own files alone, nests in the pool and opens the database', () => {
  const folder = scratchFolder();
  const packaged = packageWithPlaceholder(folder);
  const wire = readFileSync(join(packaged, 'retazo-desktop'), 'latin1').slice(FUSE_HEADER.length);
  expect(FUSES.filter((_, index) => wire[index] === '1')).toEqual(['asarIntegrity', 'onlyAsar']);
  const binaries = readdirSync(join(packaged, 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds'));
  expect(binaries).toEqual(expect.arrayContaining(['linux-x64.node', 'win32-x64.node', 'darwin-arm64.node']));

  const app = join(folder, 'app');
  extractAll(join(packaged, 'resources/app.asar'), app);
  expect(readdirSync(app).sort()).toEqual(['LICENSE', 'dist', 'node_modules', 'package.json']);
  expect(existsSync(join(app, 'node_modules/node'))).toBe(false);

  const driver = join(import.meta.dirname, 'drive-unpacked.ts');
  const seen = JSON.parse(run(process.execPath, [driver, app, '--data', join(folder, 'data')], folder));
  expect(seen.job.result.layouts).toHaveLength(12);
  expect(verify(seen.job, seen.job.result)).toEqual([]);
  expect(seen).toMatchObject({
    history: [{ id: expect.any(String) }],
    page: expect.stringContaining('<title>Retazo</title>'),
    policy: expect.stringContaining("default-src 'none'"),
    outsideThePage: 404,
    pdf: '%PDF-',
    hasPreload: true,
  });
});
