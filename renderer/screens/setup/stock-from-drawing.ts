import { boundsOf, regionArea } from '../../../engine/geometry/ring.ts';
import { IMPORT_EXTENSIONS } from '../../../engine/import/extensions.ts';
import { makeStock } from '../../../engine/model/job-schema.ts';
import type { Stock } from '../../../engine/model/job.ts';
import { about, UserError } from '../../../engine/model/message.ts';
import { placeRegion } from '../../../engine/model/pose.ts';
import { host } from '../../host/host.ts';
import { notices } from '../../state/index.ts';

const NO_OUTLINE = { en: 'it holds no closed outline', es: 'no contiene ningún contorno cerrado' };

/** Asks for a drawing, and takes its largest outline. Undefined where the operator cancels. */
export async function chooseStockOutline(): Promise<Stock | undefined> {
  const files = await host.chooseFiles(IMPORT_EXTENSIONS, { multiple: false });
  if (files.length === 0) return undefined;
  const outcome = await host.api.imports.read({ files });
  const [{ name, error, notes }] = outcome.files;
  const largest = outcome.job?.parts.toSorted((a, b) => regionArea(b) - regionArea(a))[0];
  if (!largest) throw new UserError(about(name, error ?? NO_OUTLINE));
  for (const { kind, text } of notes) if (kind === 'warning') notices.show('warning', about(name, text));
  const { minX, minY } = boundsOf(largest.outline);
  const region = placeRegion(largest, { x: -minX, y: -minY, rotation: 0, mirrored: false });
  return makeStock({ id: largest.id, kind: 'shape', ...region });
}
