import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.mjs';

const MODULES = join(ROOT, 'node_modules');
const BUNDLED_NODE = join(MODULES, 'node/bin/node');

/**
 * Installs the packages if any is absent, or is not the version in the lock file.
 * @returns {void}
 */
export function installIfNeeded() {
  const missing = missingPackages();
  if (missing.length > 0) {
    if (lstatSync(MODULES, { throwIfNoEntry: false })?.isSymbolicLink()) {
      throw new Error(
        `node_modules is a link, and does not match package-lock.json (${missing}). Install where it points.`,
      );
    }
    console.error('Installing the packages that Retazo needs…');
    // `npm ci` would first delete the Node.js that may be running this script.
    const verb = existsSync(MODULES) ? ['install', '--no-save'] : ['ci'];
    // Without scripts, because better-sqlite3's asks for a compiler although its binaries come with it.
    npm([...verb, '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund']);
  }
  if (existsSync(join(MODULES, 'node')) && !existsSync(BUNDLED_NODE))
    npm(['rebuild', 'node', '--ignore-scripts=false']);
}

/** @returns {string[]} */
function missingPackages() {
  const { packages } = readJson(join(ROOT, 'package-lock.json'));
  const { dependencies, devDependencies, optionalDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }).filter((name) => {
    const manifest = join(MODULES, name, 'package.json');
    return !existsSync(manifest) || readJson(manifest).version !== packages[`node_modules/${name}`].version;
  });
}

/**
 * @param {string[]} args
 * @returns {void}
 */
function npm(args) {
  // Through a shell, because npm is a batch file on Windows. Its warnings about Node.js 20 do not apply here.
  const command = `npm ${args.join(' ')} --loglevel=error`;
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`"${command}" failed. Check the network connection, and try again.`);
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}
