import { boundsOf, rectangleRing, regionArea } from '../../../engine/geometry/ring.ts';
import { makeStock } from '../../../engine/model/job-schema.ts';
import type { Job, Part, Stock } from '../../../engine/model/job.ts';
import { host } from '../../host/host.ts';
import { settings } from '../../state/index.ts';

/** Round figures in the operator's units, to be typed over. */
export function commonStock(kind: 'sheet' | 'roll'): Stock {
  const [length, width, rollWidth] = settings.units === 'mm' ? [2000, 1000, 1500] : [2438.4, 1219.2, 1524];
  return makeStock(kind === 'sheet' ? { id: kind, kind, length, width } : { id: kind, kind, width: rollWidth });
}

/** Whether the job is still on a size that Retazo made up, and that the operator has never nested on. */
export function isOnExampleStock({ stock, result }: Job): boolean {
  const [only] = stock;
  if (result || stock.length !== 1 || only.kind === 'shape') return false;
  const hasItsSize = (other: Stock): boolean =>
    other.kind === only.kind && other.length === only.length && other.width === only.width;
  return hasItsSize(commonStock(only.kind)) && !settings.usualMaterial?.stock.some(hasItsSize);
}

/** Puts a job that names no stock on what the last job was nested on; a garment, only if that was a roll. */
export async function onUsualMaterial(job: Job): Promise<Job> {
  if (job.stock.length > 0 || job.material !== undefined) return job;
  const isGarment = job.parts.some((part) => part.size !== undefined);
  const onCommonStock = { ...job, stock: [commonStock(isGarment ? 'roll' : 'sheet')] };
  const { guillotine, maxStages, ...material } = settings.usualMaterial ?? {};
  const sawing = guillotine && job.parts.every(isRectangle) ? { guillotine, maxStages } : {};
  // The material may have left the stock book since.
  const usual = await onItsStock({ ...onCommonStock, ...material, ...sawing }).catch(() => onCommonStock);
  return isGarment && !usual.stock.some(({ kind }) => kind === 'roll') ? onCommonStock : usual;
}

async function onItsStock(job: Job): Promise<Job> {
  return job.material === undefined ? job : host.api.stock.offer({ job, withDefaults: true });
}

function isRectangle(part: Part): boolean {
  return regionArea(part) > 0.9999 * regionArea({ outline: rectangleRing(boundsOf(part.outline)), holes: [] });
}

/** A remnant, a hide or a flaw belongs to one piece, and is not carried into the next job. */
export function rememberMaterial({ material, stock, gap, margin, guillotine, maxStages }: Job): void {
  const rules = { gap, margin, guillotine, maxStages };
  const repeatable = stock.filter(({ kind, remnant }) => kind !== 'shape' && !remnant);
  if (material !== undefined) settings.usualMaterial = { material, stock: [], ...rules };
  else if (repeatable.length > 0) {
    settings.usualMaterial = { stock: repeatable.map((piece) => ({ ...piece, zones: [] })), ...rules };
  }
}
