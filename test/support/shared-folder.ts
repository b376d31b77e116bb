import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Outside drawings, jobs and `check-layout`. Tests that need them are skipped where the folder is absent. */
const folder = resolve(process.env.RETAZO_SHARED ?? join(import.meta.dirname, '../../../shared'));

export const sharedPath = (...names) => join(folder, ...names);
export const hasShared = existsSync(sharedPath('check-layout'));
export const hasCheckLayout = hasShared && spawnSync('/usr/bin/python3', ['-c', 'import shapely']).status === 0;

export function checkLayout(...files) {
  return JSON.parse(spawnSync(sharedPath('check-layout'), files, { encoding: 'utf8' }).stdout);
}
