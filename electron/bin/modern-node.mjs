import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const NEEDED_MAJOR = 24;

export const isModernNode = Number.parseInt(process.versions.node) >= NEEDED_MAJOR;

/**
 * The path of Node.js 24 or newer: this one, or the one that npm installed with Retazo.
 * @returns {string}
 */
export function modernNode() {
  if (isModernNode) return process.execPath;
  const program = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = createRequire(import.meta.url).resolve.paths('node/package.json') ?? [];
  const found = folders.map((folder) => join(folder, 'node', 'bin', program)).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    `Node.js ${NEEDED_MAJOR} is needed, and this is ${process.versions.node}. Install it, or install Retazo again with its optional dependencies and their scripts.`,
  );
}
