import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { distance, size } from '../../../engine/model/fields.ts';
import type { Job } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import { LEAST_REMNANT } from '../../../engine/remnants/leftovers.ts';
import { findMaterial, idOfName, listMaterials, materialById } from '../../store/materials.ts';
import { setMaterialRemoved, writeMaterial, type Material } from '../../store/materials.ts';
import { findStock, stockAtHand } from '../../store/stock.ts';

const DEFAULTS = { thickness: null, price: null, grain: false, gap: null, margin: null, ...LEAST_REMNANT };
const MOST_NAMES_SHOWN = 10;

export const materialName = z.string().trim().min(1).max(200);

/** What is left out stays as it is. With a `formerName`, that material is renamed. */
export const materialChange = z.object({
  formerName: materialName.optional(),
  name: materialName,
  thickness: size.nullable().optional(),
  price: distance.nullable().optional(),
  grain: z.boolean().optional(),
  gap: distance.nullable().optional(),
  margin: distance.nullable().optional(),
  minRemnantArea: z.number().nonnegative().optional(),
  minRemnantWidth: distance.optional(),
});

export interface MaterialOverview extends Material {
  /** Sheets, rolls and hides. */
  pieces: number;
  remnants: number;
  /** Of all its stock, in mm². */
  area: number;
}

export function materialOverviews(db: Database): MaterialOverview[] {
  return listMaterials(db).map((material) => {
    const overview = { ...material, pieces: 0, remnants: 0, area: 0 };
    for (const { remnant, quantity, area } of stockAtHand(db, material.id)) {
      overview[remnant ? 'remnants' : 'pieces'] += quantity;
      overview.area += quantity * area;
    }
    return overview;
  });
}

export function saveMaterial(db: Database, { formerName, ...change }: z.output<typeof materialChange>): Material {
  const id = formerName === undefined ? undefined : requireMaterial(db, formerName).id;
  const namesake = idOfName(db, change.name);
  if (id !== undefined && namesake !== undefined && namesake !== id) {
    throw new UserError({
      en: `the name "${change.name}" belongs to another material, in stock or in the history. Choose another.`,
      es: `el nombre "${change.name}" es de otro material, en existencias o en el historial. Elija otro.`,
    });
  }
  const known = id ?? namesake;
  const before = known === undefined ? DEFAULTS : materialById(db, known);
  const given = Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined));
  return writeMaterial(db, known, { ...DEFAULTS, ...before, ...given, name: change.name });
}

/** The history keeps the material's name and totals. */
export function removeMaterial(db: Database, name: string): void {
  const material = requireMaterial(db, name);
  if (stockAtHand(db, material.id).length > 0) {
    throw new UserError({
      en: `"${material.name}" still has stock. Use it or scrap it first.`,
      es: `"${material.name}" aún tiene existencias. Úselas o deséchelas primero.`,
    });
  }
  setMaterialRemoved(db, material.id, true);
}

export function requireMaterial(db: Database, name: string): Material {
  const material = findMaterial(db, name);
  if (material) return material;
  const names = listMaterials(db).map((known) => `"${known.name}"`);
  const shown = names.slice(0, MOST_NAMES_SHOWN).join(', ') + (names.length > MOST_NAMES_SHOWN ? ', …' : '');
  throw new UserError({
    en: `the stock book has no material "${name}". ${shown ? `It has ${shown}.` : 'Add its stock first.'}`,
    es: `no hay ningún material "${name}" en existencias. ${shown ? `Hay ${shown}.` : 'Añádalo primero.'}`,
  });
}

/** Finds a material that was renamed since the job was saved, too, through the job's stock. */
export function materialOfJob(db: Database, job: Job): Material | undefined {
  if (job.material === undefined) return undefined;
  const id =
    idOfName(db, job.material) ?? job.stock.map(({ code }) => findStock(db, code ?? '')).find(Boolean)?.materialId;
  return id === undefined ? undefined : materialById(db, id);
}
