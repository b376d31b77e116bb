import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isModernNode } from '../bin/modern-node.mjs';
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
  const wanted = lockedPackages(join(ROOT, 'package-lock.json'));
  // npm writes this record last, so an interrupted install has none.
  const record = join(MODULES, '.package-lock.json');
  const installed = existsSync(record) ? lockedPackages(record) : {};
  const { dependencies, devDependencies, optionalDependencies } = wanted[''];
  return Object.keys({ ...dependencies, ...devDependencies, ...(isModernNode ? {} : optionalDependencies) }).filter(
    (name) => {
      const path = `node_modules/${name}`;
      return installed[path]?.version !== wanted[path].version || !existsSync(join(ROOT, path));
    },
  );
}

/**
 * @param {string[]} args
 * @returns {void}
 */
function npm(args) {
  // Through a shell, because npm is a batch file on Windows. Its warnings about Node.js 20 do not apply here.
  // A global install from git runs this too, and hands down its settings.
  const command = `npm ${args.join(' ')} --global=false --dry-run=false --loglevel=error`;
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`"${command}" failed. Check the network connection, and try again.`);
}

/**
 * @param {string} path
 * @returns {Record<string, { version: string, dependencies?: object, devDependencies?: object, optionalDependencies?: object }>}
 */
function lockedPackages(path) {
  return JSON.parse(readFileSync(path, 'utf8')).packages;
}
