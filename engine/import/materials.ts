import { UserError } from '../model/message.ts';
import type { Reading } from './reading.ts';
import { firstFew, folded, quoted } from './text.ts';

/** The items of the materials that were asked for. A job is one material, so a mixture gets a warning. */
export function ofChosenMaterials<Item extends { material?: string }>(items: Item[], reading: Reading): Item[] {
  const materialsOf = (some: Item[]): string[] => [...new Set(some.flatMap(({ material }) => material ?? []))];
  reading.report.materials = materialsOf(items);
  const wanted = reading.options.materials?.map(folded);
  const taken = wanted ? items.filter(({ material = '' }) => wanted.includes(folded(material))) : items;
  const names = firstFew(materialsOf(taken.length > 0 ? taken : items).map(quoted));
  if (taken.length === 0) {
    throw new UserError({
      en: `nothing is of the chosen material; the file names ${names || 'none'}`,
      es: `no hay nada del material elegido; el archivo nombra ${names || 'ninguno'}`,
    });
  }
  if (taken.length < items.length) {
    const count = items.length - taken.length;
    reading.note('skipped', { en: `parts of other materials: ${count}`, es: `piezas de otros materiales: ${count}` });
  } else if (!wanted && reading.report.materials.length > 1) {
    reading.note(
      'warning',
      {
        en: `the parts are of several materials (${names}) and will be nested together, unless you choose one`,
        es: `las piezas son de varios materiales (${names}) y se anidarán juntas, salvo que elija uno`,
      },
      'materials',
    );
  }
  return taken;
}
