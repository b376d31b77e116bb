import type { Database } from 'better-sqlite3';

export interface Holder {
  /** The job's id in the history. */
  id: string;
  name: string;
}

/** What jobs other than `job` hold, by stock code. */
export function reservedByOthers(db: Database, job: string | undefined): Map<string, number> {
  const sql = 'SELECT stock, total(amount) FROM reservations WHERE job IS NOT ? GROUP BY stock';
  return new Map(
    db
      .prepare<[string | null], [string, number]>(sql)
      .raw()
      .all(job ?? null),
  );
}

export function holdersOf(db: Database, code: string): Holder[] {
  const sql = 'SELECT DISTINCT id, name FROM reservations JOIN jobs ON id = job WHERE stock = ? ORDER BY created_at';
  return db.prepare<[string], Holder>(sql).all(code);
}

export function reserve(db: Database, job: string, layout: number, code: string, amount: number): void {
  const sql = 'INSERT OR REPLACE INTO reservations (job, layout, stock, amount) VALUES (?, ?, ?, ?)';
  db.prepare(sql).run(job, layout, code, amount);
}

export function releaseJob(db: Database, job: string): void {
  db.prepare('DELETE FROM reservations WHERE job = ?').run(job);
}

/** Where less is left than jobs hold, the newest reservations give way. Answers the jobs that lost one. */
export function trimReservations(db: Database, code: string, available: number): Holder[] {
  const holders = holdersOf(db, code);
  const sql = `
    DELETE FROM reservations WHERE rowid IN (
      SELECT rowid FROM (SELECT rowid, total(amount) OVER (ORDER BY rowid) AS held FROM reservations WHERE stock = ?)
      WHERE held > ? + 1e-6)
    RETURNING job`;
  const displaced = db.prepare<[string, number], string>(sql).pluck().all(code, available);
  return holders.filter(({ id }) => displaced.includes(id));
}
