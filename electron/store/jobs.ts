import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import { readCode, type JobStatus } from '../../engine/model/booking.ts';
import { parseJob } from '../../engine/model/job-file.ts';
import { isNested, type Job, type NestedJob } from '../../engine/model/job.ts';
import { summarize } from '../../engine/nest/summary.ts';
import { newCode } from './codes.ts';
import { fingerprintOf, searchable } from './text-keys.ts';

export interface JobRow {
  id: string;
  name: string;
  material: string | null;
  status: JobStatus;
  layouts: number;
  layoutsCut: number;
  placed: number;
  unplaced: number;
  /** In mm², like `stockArea`. */
  partArea: number;
  stockArea: number;
  /** In percent. */
  yield: number;
  /** Of the stock that it is nested on. */
  cost: number | null;
  createdAt: string;
  updatedAt: string;
}

export interface JobQuery {
  /** Words to find in the job's id, name, material, parts, stock codes or machines. */
  search?: string;
  status?: JobStatus;
  limit?: number;
}

const ROWS = `
  SELECT *, CASE WHEN layoutsCut > 0 AND layoutsCut >= layouts THEN 'cut' WHEN cancelled THEN 'cancelled'
    WHEN layoutsCut > 0 THEN 'partly-cut' ELSE 'planned' END AS status
  FROM (
    SELECT jobs.*, jobs.rowid AS position, materials.name AS material_name,
      (SELECT count(*) FROM cuts WHERE job = jobs.id) AS layoutsCut
    FROM jobs LEFT JOIN materials ON materials.id = jobs.material)`;

function select(db: Database, condition: string, values: object, limit = -1): JobRow[] {
  const sql = `
    SELECT id, name, material_name AS material, status, layouts, layoutsCut, placed, unplaced, part_area AS partArea,
      stock_area AS stockArea, coalesce(100 * part_area / stock_area, 0) AS yield, cost, created_at AS createdAt,
      updated_at AS updatedAt
    FROM (${ROWS}) AS listed WHERE ${condition} ORDER BY position DESC LIMIT ${limit}`;
  return db.prepare<object, JobRow>(sql).all(values);
}

/** Newest first. */
export function listJobs(db: Database, { search = '', status, limit }: JobQuery): JobRow[] {
  db.function('searchable', { deterministic: true }, (text) => searchable(String(text ?? '')));
  const condition = `(:status IS NULL OR status = :status) AND NOT EXISTS (
    SELECT 1 FROM json_each(:words) AS word WHERE NOT instr(
      search_text || searchable(material_name) ||
      searchable((SELECT ' ' || group_concat(machine, ' ') FROM sends WHERE job = listed.id)), word.value))`;
  const words = JSON.stringify(searchable(search).split(/\s+/).filter(Boolean));
  return select(db, condition, { status: status ?? null, words }, limit);
}

export function findJob(db: Database, id: string): JobRow | undefined {
  return select(db, 'id IN (:id, :typed)', { id, typed: readCode(id) }, 1).at(0);
}

/** A job without an id is known by its content: it is the latest entry with the same parts, stock and settings. */
export function entryOf(db: Database, job: Job): JobRow | undefined {
  if (job.id !== undefined) return select(db, 'id = :id', { id: job.id }).at(0);
  return select(db, 'fingerprint = :fingerprint', { fingerprint: contentFingerprint(job) }, 1).at(0);
}

function contentFingerprint({ id, result, ...content }: Job): string {
  return fingerprintOf(content);
}

export function newJobId(db: Database): string {
  return newCode('J', 7, (id) => findJob(db, id) !== undefined);
}

/** Adds the entry or brings it up to date; a cancelled job is planned again. */
export function writeJob(db: Database, id: string, job: NestedJob, materialId: number | null): void {
  const { layouts, placed, unplaced, partArea, stockArea, cost = null } = summarize(job, job.result);
  const used = new Set(job.result.layouts.map(({ stock }) => stock));
  const words = [id, job.name, ...job.parts.map((part) => part.name ?? part.id), ...used];
  db.prepare(
    `INSERT INTO jobs (id, fingerprint, name, material, cancelled, layouts, placed, unplaced, part_area, stock_area,
       cost, search_text, created_at, updated_at)
     VALUES (:id, :fingerprint, :name, :materialId, 0, :layouts, :placed, :unplaced, :partArea, :stockArea, :cost,
       :searchText, :now, :now)
     ON CONFLICT (id) DO UPDATE SET fingerprint = :fingerprint, name = :name, material = :materialId, cancelled = 0,
       layouts = :layouts, placed = :placed, unplaced = :unplaced, part_area = :partArea, stock_area = :stockArea,
       cost = :cost, search_text = :searchText, updated_at = :now`,
  ).run({
    ...{ id, fingerprint: contentFingerprint(job), name: job.name, materialId, now: new Date().toISOString() },
    ...{ layouts: layouts.length, placed, unplaced, partArea, stockArea, cost },
    searchText: `${searchable(words.join(' '))} `,
  });
  const gzip = gzipSync(JSON.stringify({ ...job, id }), { level: 3 });
  db.prepare('INSERT OR REPLACE INTO job_files (job, gzip) VALUES (?, ?)').run(id, gzip);
}

export function readJob(db: Database, id: string): NestedJob {
  const [{ gzip }] = db.prepare<[string], { gzip: Buffer }>('SELECT gzip FROM job_files WHERE job = ?').all(id);
  const job = parseJob(gunzipSync(gzip).toString());
  if (!isNested(job)) throw new Error(`The history holds no result for the job ${id}`);
  return job;
}

export function markCancelled(db: Database, id: string): void {
  db.prepare('UPDATE jobs SET cancelled = 1, updated_at = ? WHERE id = ?').run(new Date().toISOString(), id);
}
