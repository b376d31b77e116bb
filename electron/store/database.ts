import type { Database } from 'better-sqlite3';
import { DAMAGED, NEWER, RefusedDatabase } from './errors.ts';

/** "RTZO": tells a stock book from any other SQLite file. */
const APPLICATION_ID = 0x52545a4f;
const BUSY_TIMEOUT_MS = 15_000;

/**
 * Keeps SQLite's rollback journal rather than WAL: the book is then one file that can be copied, and looking at
 * a file that we go on to refuse writes nothing.
 */
export async function connect(path: string): Promise<Database> {
  const { default: Sqlite } = await import('better-sqlite3');
  return new Sqlite(path, { timeout: BUSY_TIMEOUT_MS });
}

export function versionOf(db: Database): number {
  return Number(db.pragma('user_version', { simple: true }));
}

/** Throws a RefusedDatabase unless the file is empty, or a sound stock book of a known version. */
export function inspect(db: Database, latestVersion: number): void {
  const refusal = refusalOf(db, latestVersion);
  if (refusal) throw new RefusedDatabase(db.name, refusal);
}

function refusalOf(db: Database, latestVersion: number): typeof DAMAGED | undefined {
  try {
    return db.transaction(() => {
      const isEmpty = db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
      if (isEmpty && versionOf(db) === 0) return undefined;
      if (versionOf(db) > latestVersion) return NEWER;
      const isOurs = db.pragma('application_id', { simple: true }) === APPLICATION_ID;
      return isOurs && db.pragma('quick_check(1)', { simple: true }) === 'ok' ? undefined : DAMAGED;
    })();
  } catch (error) {
    if (error instanceof Error && 'code' in error && /CORRUPT|NOTADB/.test(String(error.code))) return DAMAGED;
    throw error;
  }
}

/** Runs the migrations that are due, all or none. */
export function migrate(db: Database, migrations: readonly string[]): void {
  db.transaction(() => {
    // Read under the lock: another process may just have migrated.
    const due = migrations.slice(versionOf(db));
    if (due.length === 0) return;
    for (const migration of due) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
