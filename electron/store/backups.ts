import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync } from 'node:fs';
import { renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { storeError } from './errors.ts';

/** How many backups of each kind are kept. */
const KEPT = { daily: 14, manual: 10, 'before-upgrade': 5, 'before-restore': 5 };
export type BackupReason = keyof typeof KEPT;

export interface Backup {
  name: string;
  reason: BackupReason;
  at: string;
  bytes: number;
}

const NAME = /^retazo-(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-([a-z-]+)\.db$/;

function isReason(text: string): text is BackupReason {
  return text in KEPT;
}

/** Newest first. */
export function listBackups(folder: string): Backup[] {
  const names = existsSync(folder) ? readdirSync(folder).sort().reverse() : [];
  return names.flatMap((name) => {
    const [, hour, minute, second, reason = ''] = NAME.exec(name) ?? [];
    const bytes = statSync(join(folder, name), { throwIfNoEntry: false })?.size;
    if (!isReason(reason) || bytes === undefined) return [];
    return [{ name, reason, at: `${hour}:${minute}:${second}`, bytes }];
  });
}

/** Copies the database, whole or not at all, and then drops the oldest backups of the same kind. */
export function makeBackup(db: Database, folder: string, reason: BackupReason): Backup {
  const at = new Date().toISOString();
  const name = `retazo-${at.replaceAll(':', '-')}-${reason}.db`;
  const [path, draft] = [join(folder, name), join(folder, `${name}.${process.pid}.tmp`)];
  try {
    mkdirSync(folder, { recursive: true });
    db.prepare('VACUUM INTO ?').run(draft);
    flush(draft);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw storeError(path, error);
  }
  const sameKind = listBackups(folder).filter((backup) => backup.reason === reason && backup.name !== name);
  for (const old of sameKind.slice(KEPT[reason] - 1)) rmSync(join(folder, old.name), { force: true });
  return { name, reason, at, bytes: statSync(path).size };
}

function flush(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
