import type { Database } from 'better-sqlite3';
import type { Zone } from '../../engine/model/job.ts';

/** In mm². Used = parts + kept + scrap. */
export interface Balance {
  usedArea: number;
  partArea: number;
  keptArea: number;
  scrapArea: number;
}

/** What it takes to give a roll back its start. */
export interface RollCut {
  length: number;
  zonesBefore: Zone[];
  editionAfter: string;
}

export interface NewCut extends Balance {
  job: string;
  layout: number;
  /** Of the layout as it was cut. */
  fingerprint: string;
  materialId: number | null;
  /** Null for stock that is not in the book. */
  stock: string | null;
  /** The worth of what was used and not kept. */
  cost: number;
  /** The worth of the parts, where they came from a remnant. */
  saved: number;
  roll: RollCut | null;
}

export interface CutRecord extends NewCut {
  id: number;
  at: string;
}

export function cutsOfJob(db: Database, job: string): CutRecord[] {
  const sql = `
    SELECT id, job, layout, fingerprint, material AS materialId, stock, used_area AS usedArea, part_area AS partArea,
      kept_area AS keptArea, scrap_area AS scrapArea, cost, saved, roll_json AS roll, at
    FROM cuts WHERE job = ? ORDER BY layout`;
  const rows = db.prepare<[string], Omit<CutRecord, 'roll'> & { roll: string | null }>(sql).all(job);
  return rows.map((row) => ({ ...row, roll: row.roll === null ? null : JSON.parse(row.roll) }));
}

export function insertCut(db: Database, cut: NewCut): number {
  const sql = `
    INSERT INTO cuts (job, layout, fingerprint, material, stock, used_area, part_area, kept_area, scrap_area, cost,
      saved, roll_json, at)
    VALUES (:job, :layout, :fingerprint, :materialId, :stock, :usedArea, :partArea, :keptArea, :scrapArea, :cost,
      :saved, :roll, :at)`;
  const values = { ...cut, roll: cut.roll && JSON.stringify(cut.roll), at: new Date().toISOString() };
  return Number(db.prepare(sql).run(values).lastInsertRowid);
}

/** Deletes the cut's remnants with it. */
export function deleteCut(db: Database, id: number): void {
  db.prepare('DELETE FROM stock WHERE cut = ?').run(id);
  db.prepare('DELETE FROM cuts WHERE id = ?').run(id);
}

export function hasBeenCut(db: Database, code: string): boolean {
  return db.prepare('SELECT 1 FROM cuts WHERE stock = ?').get(code) !== undefined;
}

export interface MonthTotals extends Balance {
  /** As in 2026-03, by the local clock. */
  month: string;
  material: string;
  /** Stock that was scrapped without being cut. */
  writtenOffArea: number;
  cost: number;
  saved: number;
}

/** By month, oldest first, and material. */
export function monthTotals(db: Database): MonthTotals[] {
  const sql = `
    SELECT strftime('%Y-%m', at, 'localtime') AS month, name AS material, total(used_area) AS usedArea,
      total(part_area) AS partArea, total(kept_area) AS keptArea, total(scrap_area) AS scrapArea,
      total(written_off) AS writtenOffArea, total(cost) AS cost, total(saved) AS saved
    FROM (
      SELECT at, material, used_area, part_area, kept_area, scrap_area, 0 AS written_off, cost, saved FROM cuts
      UNION ALL
      SELECT at, material, 0, 0, 0, 0, -adjustments.area, 0, 0
      FROM adjustments JOIN stock ON code = adjustments.stock WHERE reason = 'scrapped'
    ) AS movements JOIN materials ON materials.id = movements.material
    GROUP BY month, materials.id ORDER BY month, name_key`;
  return db.prepare<[], MonthTotals>(sql).all();
}
