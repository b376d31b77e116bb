import type { Database } from 'better-sqlite3';
import type { LeastRemnant } from '../../engine/remnants/leftovers.ts';

export interface MaterialSettings extends LeastRemnant {
  name: string;
  thickness: number | null;
  /** Of one square metre. */
  price: number | null;
  /** Whether a grain runs along the length of its stock. */
  grain: boolean;
  /** What a job on this material starts with; null leaves the job's own. */
  gap: number | null;
  margin: number | null;
}

export interface Material extends MaterialSettings {
  id: number;
}

type Row = Omit<Material, 'grain'> & { grain: number };

function keyOf(name: string): string {
  return name.trim().normalize('NFC').toLowerCase();
}

function select(db: Database, condition: string, ...values: (string | number)[]): Material[] {
  const sql = `
    SELECT id, name, thickness, price, grain, gap, margin,
      min_remnant_area AS minRemnantArea, min_remnant_width AS minRemnantWidth
    FROM materials WHERE ${condition} ORDER BY name_key`;
  const rows = db.prepare<unknown[], Row>(sql).all(...values);
  return rows.map((row) => ({ ...row, grain: row.grain === 1 }));
}

export function listMaterials(db: Database): Material[] {
  return select(db, 'NOT removed');
}

export function findMaterial(db: Database, name: string): Material | undefined {
  return select(db, 'name_key = ? AND NOT removed', keyOf(name)).at(0);
}

export function materialById(db: Database, id: number): Material {
  return select(db, 'id = ?', id)[0];
}

/** Removed materials count too: the history still names them. */
export function idOfName(db: Database, name: string): number | undefined {
  return select(db, 'name_key = ?', keyOf(name)).at(0)?.id;
}

/** Adds a material, or rewrites the one with that id and brings it back if it was removed. */
export function writeMaterial(db: Database, id: number | undefined, settings: MaterialSettings): Material {
  const sql = `
    INSERT INTO materials (id, name, name_key, thickness, price, grain, gap, margin, min_remnant_area, min_remnant_width)
    VALUES (:id, :name, :key, :thickness, :price, :grain, :gap, :margin, :minRemnantArea, :minRemnantWidth)
    ON CONFLICT (id) DO UPDATE SET name = :name, name_key = :key, thickness = :thickness, price = :price,
      grain = :grain, gap = :gap, margin = :margin, min_remnant_area = :minRemnantArea,
      min_remnant_width = :minRemnantWidth, removed = 0`;
  const values = { ...settings, id: id ?? null, key: keyOf(settings.name), grain: Number(settings.grain) };
  const { lastInsertRowid } = db.prepare(sql).run(values);
  return materialById(db, id ?? Number(lastInsertRowid));
}

export function setMaterialRemoved(db: Database, id: number, removed: boolean): void {
  db.prepare('UPDATE materials SET removed = ? WHERE id = ?').run(Number(removed), id);
}

/** What an area, in mm², of a material is worth; undefined where it has no price. */
export function worthOf({ price }: Material, area: number): number | undefined {
  return price === null ? undefined : (price * area) / 1e6;
}
