import { leftHandOf, mirrorsAgainstNap } from '../../editing/nap.ts';
import type { Job, Part } from '../../model/job.ts';
import { UserError } from '../../model/message.ts';
import { sumOf } from '../../model/numbers.ts';
import type { DxfDocument } from '../dxf/document.ts';
import { ofChosenMaterials } from '../materials.ts';
import { newJob, newPart, uniqueIds } from '../new-job.ts';
import { partFields } from '../parts/figure.ts';
import { checkPlausibleSize } from '../parts/plausibility.ts';
import type { Reading } from '../reading.ts';
import { firstFew, folded, quoted } from '../text.ts';
import { MILLIMETRES } from '../units.ts';
import { figureOf } from './piece-figure.ts';
import { PieceLineReader, roleOfLayer, type PieceLine } from './piece-lines.ts';
import { PieceNotes, type Tell } from './piece-notes.ts';
import { fieldsOf, labelOf, NOTCH_LAYERS, type Piece } from './pieces.ts';
import { chooseSizes } from './sizes.ts';

const STYLE_UNITS = new Map([
  ['metric', MILLIMETRES.mm],
  ['mm', MILLIMETRES.mm],
  ['cm', MILLIMETRES.cm],
  ['english', MILLIMETRES.in],
  ['imperial', MILLIMETRES.in],
  ['inches', MILLIMETRES.in],
]);

/** Some programs write centimetres under METRIC; no garment's largest piece is shorter than this. */
const SMALLEST_LIKELY = 120;

/** One part for each piece and chosen size of an AAMA or ASTM file. */
export function readGarment(
  document: DxfDocument,
  all: Piece[],
  headerUnits: number | undefined,
  reading: Reading,
): Job {
  const style = fieldsOf(document.entities);
  const scale = reading.chooseUnits(STYLE_UNITS.get(folded(style.get('units') ?? '')) ?? headerUnits);
  reportLayers(all, reading);
  const sizes = chooseSizes(
    [...new Set(all.map(({ size }) => size))].filter(Boolean),
    style.get('sample size'),
    reading,
  );
  const garments = sumOf([...sizes.values()], (count) => count) || 1;
  const chosen = ofChosenMaterials(
    all.filter(({ size }) => size === '' || sizes.has(size)),
    reading,
  );

  const notes = new PieceNotes();
  const reader = new PieceLineReader(document, scale, reading);
  const parts = chosen.flatMap((piece) =>
    partsOf(piece, reader.linesOf(piece.block), sizes.get(piece.size) ?? garments, reading, notes.about(piece)),
  );
  noteWhatSizesLack(all, chosen, [...sizes.keys()], notes);
  notes.addTo(reading);
  if (parts.length === 0) {
    throw new UserError({
      en: 'no closed outline in any chosen piece',
      es: 'ninguna pieza elegida tiene un contorno cerrado',
    });
  }
  checkPlausibleSize(parts, reading, SMALLEST_LIKELY);
  const unique = uniqueIds();
  return newJob(
    style.get('style name') ?? reading.title,
    parts.map((part) => ({ ...part, id: unique(part.id) })),
  );
}

function partsOf(piece: Piece, lines: PieceLine[], garments: number, reading: Reading, tell: Tell): Part[] {
  const drawn = figureOf(lines, reading, tell);
  if (!drawn) return [];
  if (!drawn.hasGrain)
    tell('warning', {
      en: 'no grain line, so quarter turns are allowed',
      es: 'sin línea de hilo, así que se permiten cuartos de vuelta',
    });
  const { name, size, material } = piece;
  const common = {
    name,
    ...(size && { size }),
    ...(material && { material }),
    ...(drawn.hasGrain && { rotations: [0, 180] }),
  };
  const [right, left] = handsOf(piece, tell).map((count) => count * garments);
  const id = labelOf(piece);
  const part = newPart(id, partFields(drawn.figure), { ...common, quantity: right });
  if (left === 0) return [part];
  const pair: Part = { ...part, quantity: right + left, mirror: 'pairs' };
  const { rotations = pair.rotations } = reading.options;
  if (right === left && !mirrorsAgainstNap({ ...pair, rotations })) return [pair];
  const leftHand = { ...leftHandOf(part), quantity: left };
  return right > 0 ? [part, leftHand] : [{ ...leftHand, id }];
}

/** How many of a piece one garment needs as drawn, and how many mirrored. */
function handsOf(piece: Piece, tell: Tell): [right: number, left: number] {
  const { quantity = '1' } = piece;
  const counts = /^(\d+)(?:\.0*)?(?:\s*,\s*(\d+))?$/.exec(quantity);
  if (!counts) {
    throw new UserError({
      en: `piece ${quoted(labelOf(piece))}: the quantity ${quoted(quantity)} is neither a number nor a pair such as 1,1`,
      es: `pieza ${quoted(labelOf(piece))}: la cantidad ${quoted(quantity)} no es un número ni un par como 1,1`,
    });
  }
  const [right, left] = [Number(counts[1]), Number(counts[2] ?? 0)];
  if (piece.quantity === undefined)
    tell('assumed', { en: 'no quantity, so one each', es: 'sin cantidad, así que una de cada' });
  if (right + left === 0)
    tell('warning', { en: 'the quantity is 0, so none is cut', es: 'la cantidad es 0, así que no se corta ninguna' });
  if (counts[2] !== undefined || right === 0 || right % 2 === 1) return [right, left];
  tell('assumed', {
    en: 'an even quantity was taken as left and right pairs',
    es: 'una cantidad par se tomó como pares de izquierda y derecha',
  });
  return [right / 2, right / 2];
}

function noteWhatSizesLack(all: Piece[], chosen: Piece[], sizes: string[], notes: PieceNotes): void {
  const hasNotches = ({ block }: Piece): boolean => block.entities.some(({ layer }) => NOTCH_LAYERS.includes(layer));
  const notched = new Set(all.filter(hasNotches).map(({ name }) => name));
  for (const piece of chosen.filter((piece) => notched.has(piece.name) && !hasNotches(piece))) {
    notes.about(piece)('warning', {
      en: 'the file has notches only for another size',
      es: 'el archivo solo trae piquetes de otra talla',
    });
  }
  for (const [name, pieces] of Map.groupBy(all, (piece) => piece.name)) {
    for (const size of sizes.filter((size) => !pieces.some((piece) => piece.size === size || piece.size === ''))) {
      notes.about({ name, size })('warning', {
        en: 'not in the file, though other sizes are',
        es: 'faltan en el archivo, aunque hay otras tallas',
      });
    }
  }
}

function reportLayers(pieces: Piece[], reading: Reading): void {
  const entities = pieces.flatMap(({ block }) => block.entities).filter(({ type }) => type !== 'TEXT');
  reading.report.layers = [...Map.groupBy(entities, ({ layer }) => layer)].flatMap(([name, { length }]) => {
    const role = roleOfLayer(name, reading);
    return role ? { name, role, curves: length } : [];
  });
  const ignored = reading.report.layers.filter(({ role }) => role === 'ignore').map(({ name }) => name);
  if (ignored.length > 0)
    reading.note('skipped', { en: `layers ${firstFew(ignored)}`, es: `capas ${firstFew(ignored)}` });
}
