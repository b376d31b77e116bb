import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Ends with a separator. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * A hash of the names and contents of these files and folders. Unlike their dates, it survives a copy or a checkout.
 * @param {string[]} names
 * @returns {string}
 */
export function fingerprint(names) {
  const hash = createHash('sha1');
  for (const file of names.flatMap(filesAt)) hash.update(file).update(readFileSync(ROOT + file));
  return hash.digest('hex');
}

/**
 * @param {string} path From the root, as the answers are.
 * @returns {string[]}
 */
function filesAt(path) {
  const stats = statSync(ROOT + path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(ROOT + path, { withFileTypes: true })
    .filter(({ name }) => !/^\.|^node_modules$|\.tsbuildinfo$/.test(name))
    .flatMap((entry) => (entry.isFile() ? `${path}/${entry.name}` : filesAt(`${path}/${entry.name}`)))
    .sort();
}

/**
 * @param {string} file
 * @param {string} text
 * @returns {boolean}
 */
export function holds(file, text) {
  return existsSync(file) && readFileSync(file, 'utf8') === text;
}
