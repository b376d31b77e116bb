import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { about, messageOf, UserError } from '../../engine/model/message.ts';
import { listBackups, makeBackup, type Backup } from './backups.ts';
import { connect, inspect, migrate, versionOf } from './database.ts';
import { DAMAGED, NEWER, RefusedDatabase, storeError } from './errors.ts';
import { MIGRATIONS } from './migrations.ts';

const NO_BACKUP = {
  en: 'this is not a backup that this Retazo can restore: it is damaged, from a newer Retazo, or another kind of file. Nothing was changed.',
  es: 'no es una copia que este Retazo pueda restaurar: está dañada, viene de un Retazo más reciente o es otro tipo de archivo. No se cambió nada.',
};

/** The database of one data folder, opened on first use. Any number of processes may share it. */
export class Store {
  readonly path: string;
  readonly backupFolder: string;
  private readonly folder: string;
  private readonly log: (line: string) => void;
  private readonly migrations: readonly string[];
  private opening?: Promise<Database>;

  constructor(folder: string, log: (line: string) => void, migrations = MIGRATIONS) {
    this.folder = folder;
    this.path = join(folder, 'retazo.db');
    this.backupFolder = join(folder, 'backups');
    this.log = log;
    this.migrations = migrations;
  }

  /** Runs `work` on one consistent view of the database. */
  read<Output>(work: (db: Database) => Output): Promise<Output> {
    return this.use((db) => db.transaction(this.atOurVersion(db, work)).deferred());
  }

  /** Runs `work`, which must not be asynchronous, as the only writer: it takes effect whole or not at all. */
  write<Output>(work: (db: Database) => Output): Promise<Output> {
    return this.use((db) => {
      const output = db.transaction(this.atOurVersion(db, work)).immediate();
      this.backUpDaily(db);
      return output;
    });
  }

  backUp(): Promise<Backup> {
    return this.use((db) => makeBackup(db, this.backupFolder, 'manual'));
  }

  /** Replaces the database with a backup's content. What was there is kept, even if it is damaged. */
  async restore(name: string, content: Uint8Array): Promise<void> {
    const draft = join(this.folder, `restoring-${randomUUID()}.tmp`);
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, content);
      const source = await connect(draft);
      try {
        this.prepareBackup(source, name);
        await this.keepCurrent();
        // SQLite's own copy takes the locks, so other processes that have the book open see the change.
        await source.backup(this.path);
      } finally {
        source.close();
      }
    } catch (error) {
      throw storeError(this.path, error);
    } finally {
      if (existsSync(draft)) rmSync(draft);
    }
  }

  async close(): Promise<void> {
    const db = await this.opening?.catch(() => undefined);
    this.opening = undefined;
    db?.close();
  }

  private async use<Output>(work: (db: Database) => Output): Promise<Output> {
    try {
      this.opening ??= this.open().catch((error: unknown) => {
        this.opening = undefined;
        throw error;
      });
      return work(await this.opening);
    } catch (error) {
      throw storeError(this.path, error);
    }
  }

  private async open(): Promise<Database> {
    mkdirSync(this.folder, { recursive: true });
    const existed = existsSync(this.path);
    const db = await connect(this.path);
    try {
      inspect(db, this.migrations.length);
      // An empty file beside backups has lost its content; starting afresh would rotate those backups away.
      const hadContent = existed && listBackups(this.backupFolder).length > 0;
      const version = versionOf(db);
      if (version === 0 && hadContent) throw new RefusedDatabase(this.path, DAMAGED);
      db.pragma('foreign_keys = ON');
      db.pragma('synchronous = FULL');
      if (version < this.migrations.length) {
        if (version > 0) makeBackup(db, this.backupFolder, 'before-upgrade');
        migrate(db, this.migrations);
      }
      return db;
    } catch (error) {
      db.close();
      throw error;
    }
  }

  /** A newer Retazo may upgrade the file while this one has it open. */
  private atOurVersion<Output>(db: Database, work: (db: Database) => Output): () => Output {
    return () => {
      if (versionOf(db) > this.migrations.length) throw new RefusedDatabase(this.path, NEWER);
      return work(db);
    };
  }

  /** The change before it is already saved, so a backup that fails must not report that change as failed. */
  private backUpDaily(db: Database): void {
    try {
      const latest = listBackups(this.backupFolder).find(({ reason }) => reason === 'daily');
      const isDue = !latest || new Date(latest.at).toDateString() !== new Date().toDateString();
      if (isDue) makeBackup(db, this.backupFolder, 'daily');
    } catch (error) {
      this.log(`The daily backup failed: ${messageOf(error).en}`);
    }
  }

  private prepareBackup(source: Database, name: string): void {
    try {
      inspect(source, this.migrations.length);
    } catch (error) {
      throw error instanceof RefusedDatabase ? new UserError(about(name, NO_BACKUP)) : error;
    }
    if (versionOf(source) === 0) throw new UserError(about(name, NO_BACKUP));
    migrate(source, this.migrations);
  }

  private async keepCurrent(): Promise<void> {
    await this.close();
    if (!existsSync(this.path)) return;
    try {
      await this.use((db) => makeBackup(db, this.backupFolder, 'before-restore'));
    } catch (error) {
      if (!(error instanceof RefusedDatabase)) throw error;
      renameSync(this.path, join(this.folder, `retazo-set-aside-${Date.now()}.db`));
    }
  }
}
