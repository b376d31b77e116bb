import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { modernNode } from '../bin/modern-node.mjs';
import { fingerprint, holds, ROOT } from './project.mjs';

const DIST = join(ROOT, 'dist');
const LONGEST_BUILD_MS = 300_000;

/** @typedef {'kernel' | 'programs' | 'renderer'} Target */

/** @type {Target[]} */
export const TARGETS = ['programs', 'renderer'];

const SOURCES = {
  // With its product, which lies outside dist/ and so can go missing by itself.
  kernel: ['engine/nest/kernel', 'electron/scripts/compile-kernel.ts', 'package-lock.json'],
  programs: ['engine', 'electron', 'resources', 'package.json', 'package-lock.json'],
  renderer: ['engine', 'renderer', 'resources', 'package-lock.json'],
};

/**
 * Builds the WebAssembly kernel, the programs (main process, command line, workers) or the renderer, if out of date.
 * @param {Target} target
 * @returns {Promise<void>}
 */
export async function buildIfStale(target) {
  const [stamp, sources] = [join(DIST, `.${target}.stamp`), fingerprint(SOURCES[target])];
  if (holds(stamp, sources)) return;
  const unlock = await lock(join(DIST, `.${target}.lock`));
  try {
    if (holds(stamp, fingerprint(SOURCES[target]))) return;
    rmSync(stamp, { force: true });
    // Its output goes to standard error, because a command's own may be about to follow.
    const { status } = spawnSync(modernNode(), [join(ROOT, 'electron/scripts/bundle.ts'), target], {
      cwd: ROOT,
      env: { ...process.env, NODE_ENV: 'production' },
      stdio: ['ignore', 2, 2],
    });
    if (status !== 0) throw new Error(`the ${target} could not be built; the messages above say why.`);
    writeFileSync(stamp, target === 'kernel' ? fingerprint(SOURCES.kernel) : sources);
  } finally {
    unlock();
  }
}

/**
 * Tests run side by side, and each may find the build stale.
 * @param {string} path
 * @returns {Promise<() => void>}
 */
async function lock(path) {
  const unlock = () => rmSync(path, { force: true });
  mkdirSync(DIST, { recursive: true });
  for (;;) {
    try {
      writeFileSync(path, String(process.pid), { flag: 'wx' });
      return unlock;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
      if (isAbandoned(path)) unlock();
      await setTimeout(100);
    }
  }
}

/**
 * Whether its holder was interrupted. The age is for a process id that has been used again.
 * @param {string} lockFile
 * @returns {boolean}
 */
function isAbandoned(lockFile) {
  try {
    if (Date.now() - statSync(lockFile).mtimeMs > LONGEST_BUILD_MS) return true;
    process.kill(Number(readFileSync(lockFile, 'utf8')), 0);
    return false;
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'ESRCH';
  }
}
