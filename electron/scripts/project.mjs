import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * A hash of the names and contents of these files and folders. Unlike their dates, it survives a copy or a checkout.
 * @param {string[]} names
 * @returns {string}
 */
export function fingerprint(names) {
  const hash = createHash('sha1');
  for (const file of names.flatMap((name) => filesAt(join(ROOT, name)))) {
    hash.update(relative(ROOT, file)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = readdirSync(path).filter((name) => !/^\.|^node_modules$|\.tsbuildinfo$/.test(name));
  return names.sort().flatMap((name) => filesAt(join(path, name)));
}

/**
 * @param {string} file
 * @param {string} text
 * @returns {boolean}
 */
export function holds(file, text) {
  return existsSync(file) && readFileSync(file, 'utf8') === text;
}
