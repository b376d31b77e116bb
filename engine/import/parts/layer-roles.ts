import type { Drawing } from '../curves/drawing.ts';
import type { LayerRole } from '../options.ts';
import type { Reading } from '../reading.ts';
import type { LayerReport } from '../report.ts';
import { firstFew, folded, quoted } from '../text.ts';

const wordIn = (words: string): RegExp => new RegExp(`(^|[^a-z])(${words})($|[^a-z])`);
const CUTTING = wordIn('cuts?|cutting|cortes?|cortar|outlines?|contornos?');
const MARKING = wordIn(
  'marks?|marking|engrav(e|ed|ing)|etch(ing)?|scor(e|ing)|bend(lines)?|fold(lines)?|marcas?|marcado|grabado|grabar|pliegues?',
);
const DRAFTING = wordIn(
  'defpoints|dims?|dimensions?|cotas?|construction|construccion|centerlines?|centrelines?|ejes|title.?block|cajetin',
);

/** The layers of a layout that Retazo exported, which always has one named OUTLINES. */
const EXPORTED_ROLES = new Map<string, LayerRole>([
  ['STOCK', 'ignore'],
  ['ZONES', 'ignore'],
  ['LABELS', 'ignore'],
  ['SAW', 'ignore'],
  ['DRILLS', 'mark'],
  ['NOTCHES', 'mark'],
]);

/** Gives each layer the role that the operator chose, or else the one that its state and name suggest. */
export function chooseLayerRoles(drawing: Drawing, reading: Reading): Map<string, LayerRole> {
  const counts = new Map<string, number>();
  for (const { layer } of drawing.curves) counts.set(layer, (counts.get(layer) ?? 0) + 1);
  const chosen = new Map(Object.entries(reading.options.layers).map(([name, role]) => [folded(name), role]));
  const isHidden = (name: string): boolean => drawing.hiddenLayers.has(name);
  const settled = (name: string): LayerRole | undefined =>
    chosen.get(folded(name)) ?? (isHidden(name) ? 'ignore' : undefined);
  const suggested = (name: string): LayerRole =>
    (counts.has('OUTLINES') && EXPORTED_ROLES.get(name)) || roleByName(name);
  // A name is only a hint: it never leaves a drawing with nothing to cut.
  const trustsNames = [...counts.keys()].some((name) => (settled(name) ?? suggested(name)) === 'cut');
  const layers = [...counts].map(([name, curves]) => ({
    name,
    curves,
    role: settled(name) ?? (trustsNames ? suggested(name) : 'cut'),
  }));
  reading.report.layers = layers;

  const unasked = layers.filter(({ name, role }) => role !== 'cut' && !chosen.has(folded(name)));
  const { hidden = [], guessed = [] } = Object.groupBy(unasked, ({ name }) => (isHidden(name) ? 'hidden' : 'guessed'));
  tellRoles(reading, hidden, guessed);
  const known = new Set(layers.map(({ name }) => folded(name)));
  for (const name of Object.keys(reading.options.layers).filter((name) => !known.has(folded(name)))) {
    const names = firstFew(layers.map((layer) => quoted(layer.name)));
    reading.note('warning', {
      en: `nothing is drawn on a layer ${quoted(name)}; the layers are ${names}`,
      es: `no hay nada dibujado en una capa ${quoted(name)}; las capas son ${names}`,
    });
  }
  return new Map(layers.map(({ name, role }) => [name, role]));
}

function roleByName(layer: string): LayerRole {
  const name = folded(layer);
  if (CUTTING.test(name)) return 'cut';
  return MARKING.test(name) ? 'mark' : DRAFTING.test(name) ? 'ignore' : 'cut';
}

function tellRoles(reading: Reading, hidden: LayerReport[], guessed: LayerReport[]): void {
  if (hidden.length > 0) {
    const names = firstFew(hidden.map(({ name }) => quoted(name)));
    reading.note('skipped', { en: `hidden layers: ${names}`, es: `capas ocultas: ${names}` }, 'layers');
  }
  for (const { name, role } of guessed) {
    reading.note(
      'assumed',
      {
        en: `going by its name, layer ${quoted(name)} is ${role === 'mark' ? 'marked, not cut' : 'ignored'}`,
        es: `por su nombre, la capa ${quoted(name)} ${role === 'mark' ? 'se marca y no se corta' : 'se ignora'}`,
      },
      'layers',
    );
  }
}
