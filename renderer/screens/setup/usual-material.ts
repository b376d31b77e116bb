import { makeStock } from '../../../engine/model/job-schema.ts';
import type { Job, Stock } from '../../../engine/model/job.ts';
import { host } from '../../host/host.ts';
import { settings } from '../../state/index.ts';

/** Round figures in the operator's units, to be typed over. */
export function commonStock(kind: 'sheet' | 'roll'): Stock {
  const [length, width, rollWidth] = settings.units === 'mm' ? [2000, 1000, 1500] : [2438.4, 1219.2, 1524];
  return makeStock(kind === 'sheet' ? { id: kind, kind, length, width } : { id: kind, kind, width: rollWidth });
}

/** Puts a job that names no stock on what the last job was nested on. */
export async function onUsualMaterial(job: Job): Promise<Job> {
  if (job.stock.length > 0 || job.material !== undefined) return job;
  const isGarment = job.parts.some((part) => part.size !== undefined);
  const onCommonStock = { ...job, stock: [commonStock(isGarment ? 'roll' : 'sheet')] };
  const usual = { ...onCommonStock, ...settings.usualMaterial };
  if (usual.material === undefined) return usual;
  // The material may have left the stock book since.
  return host.api.stock.offer({ job: usual, withDefaults: true }).catch(() => onCommonStock);
}

/** A remnant, a hide or a flaw belongs to one piece, and is not carried into the next job. */
export function rememberMaterial({ material, stock, gap, margin }: Job): void {
  const repeatable = stock.filter(({ kind, remnant }) => kind !== 'shape' && !remnant);
  if (material !== undefined) settings.usualMaterial = { material, stock: [], gap, margin };
  else if (repeatable.length > 0) {
    settings.usualMaterial = { stock: repeatable.map((piece) => ({ ...piece, zones: [] })), gap, margin };
  }
}
