import type { Database } from 'better-sqlite3';
import type { NestOptions } from '../../engine/nest/options.ts';

/** One finished nest of a job. */
export interface Run {
  at: string;
  seconds?: number;
  options?: NestOptions;
  gap: number;
  margin: number;
  layouts: number;
  unplaced: number;
  /** In percent. */
  yield: number;
  cost?: number;
}

export interface Send {
  at: string;
  /** From 1, as the operator counts. */
  layout: number;
  machine: string;
  status: 'sent' | 'failed' | 'cancelled';
  bytes: number;
  detail: string | null;
}

export function insertRun(db: Database, job: string, run: Omit<Run, 'at'>): void {
  db.prepare('INSERT INTO runs (job, at, json) VALUES (?, ?, ?)').run(
    job,
    new Date().toISOString(),
    JSON.stringify(run),
  );
}

export function runsOfJob(db: Database, job: string): Run[] {
  const sql = 'SELECT at, json FROM runs WHERE job = ? ORDER BY rowid';
  const rows = db.prepare<[string], { at: string; json: string }>(sql).all(job);
  return rows.map(({ at, json }) => ({ at, ...JSON.parse(json) }));
}

export function insertSend(db: Database, job: string, send: Omit<Send, 'at'>): void {
  db.prepare(
    `INSERT INTO sends (job, layout, machine, status, bytes, detail, at)
     VALUES (:job, :layout, :machine, :status, :bytes, :detail, :at)`,
  ).run({ ...send, job, at: new Date().toISOString() });
}

export function sendsOfJob(db: Database, job: string): Send[] {
  const sql = 'SELECT at, layout, machine, status, bytes, detail FROM sends WHERE job = ? ORDER BY rowid';
  return db.prepare<[string], Send>(sql).all(job);
}
