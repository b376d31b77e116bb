import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { repair } from '../../../engine/geometry/clipping.ts';
import { readCode } from '../../../engine/model/booking.ts';
import { count, ring, size } from '../../../engine/model/fields.ts';
import { zoneSchema } from '../../../engine/model/job-schema.ts';
import { UserError } from '../../../engine/model/message.ts';
import { problem } from '../../../engine/model/parse-input.ts';
import { pieceSize, type Piece } from '../../../engine/remnants/pieces.ts';
import { findMaterial, setMaterialRemoved } from '../../store/materials.ts';
import { holdersOf, trimReservations, type Holder } from '../../store/reservations.ts';
import { editionOf, findStock, insertStock, noteAdjustment, readPiece, setLocation } from '../../store/stock.ts';
import { setQuantity, stockAtHand, writePiece, type StockItem } from '../../store/stock.ts';
import { materialName, saveMaterial } from './materials.ts';

// What the operator does to stock by hand: adding, correcting and scrapping.

const MOST_PIECES = 1_000_000;
/** Each roll gets a line of its own, because each gets shorter on its own. */
const MOST_ROLLS_AT_ONCE = 1000;

const zones = z.array(zoneSchema.strip()).default(() => []);
const location = z.string().trim().max(200);
const shape = z
  .object({ kind: z.literal('shape'), outline: ring, holes: z.array(ring).default(() => []), zones })
  .refine(
    (region) => region.outline.length < 3 || repair(region).length > 0,
    problem('the outline encloses no material', 'el contorno no encierra material'),
  );
const piece = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('sheet'), length: size, width: size, zones }),
  z.object({ kind: z.literal('roll'), length: size, width: size, zones }),
  shape,
]);
const line = z
  .object({ piece, quantity: count.min(1).max(MOST_PIECES).default(1) })
  .refine(
    (entry) => entry.piece.kind !== 'roll' || entry.quantity <= MOST_ROLLS_AT_ONCE,
    problem(`at most ${MOST_ROLLS_AT_ONCE} rolls at a time`, `como mucho ${MOST_ROLLS_AT_ONCE} rollos a la vez`),
  );

export const addition = z.object({
  material: materialName,
  pieces: z.array(line).min(1),
  remnant: z.boolean().default(false),
  location: location.default(''),
});

export const correction = z.object({
  code: z.string(),
  quantity: count.max(MOST_PIECES).optional(),
  location: location.optional(),
  piece: piece.optional(),
  /** Takes one piece off a stack and changes that alone, under a code of its own. */
  onlyOne: z.boolean().optional(),
  /** The edition that `piece` was edited from; the change is refused if the stock has moved on. */
  edition: z.string().optional(),
});

export interface StockDetails extends StockItem {
  piece: Piece;
  /** The planned jobs that count on it. */
  holders: Holder[];
}

export interface StockChange {
  item: StockItem;
  /** Planned jobs that lost their stock by this change. */
  displaced: Holder[];
}

export function requireStock(db: Database, code: string): StockItem {
  const item = findStock(db, readCode(code));
  if (item) return item;
  throw new UserError({
    en: `no stock has the code "${code}". Check it against the label.`,
    es: `no hay existencias con el código "${code}". Compárelo con la etiqueta.`,
  });
}

export function detailsOf(db: Database, item: StockItem): StockDetails {
  return { ...item, piece: readPiece(db, item.id), holders: holdersOf(db, item.id) };
}

/** Pieces; of a roll, millimetres. Reservations count in the same unit. */
export function amountAtHand({ kind, quantity, length }: StockItem): number {
  return kind === 'roll' ? quantity * length : quantity;
}

/** Makes the material if it is new. Plain sheets join a line of the same size on the same shelf. */
export function addStock(
  db: Database,
  { material, pieces, remnant, location }: z.output<typeof addition>,
): StockItem[] {
  const materialId = (findMaterial(db, material) ?? saveMaterial(db, { name: material })).id;
  const stacks = stockAtHand(db, materialId).filter((item) => !item.remnant && item.location === location);
  const stackOf = new Map(stacks.map((item) => [item.edition, item.id]));
  const addLine = (piece: Piece, quantity: number): string => {
    const isStackable = piece.kind === 'sheet' && piece.zones.length === 0 && !remnant;
    const stack = isStackable ? stackOf.get(editionOf(piece)) : undefined;
    const code = stack ?? insertStock(db, { materialId, piece, quantity, remnant, location });
    if (stack) setQuantity(db, stack, requireStock(db, stack).quantity + quantity);
    if (isStackable) stackOf.set(editionOf(piece), code);
    noteAdjustment(db, code, 'added', quantity * pieceSize(piece).area);
    return code;
  };
  const codes = pieces.flatMap(({ piece, quantity }) =>
    piece.kind === 'roll' ? Array.from({ length: quantity }, () => addLine(piece, 1)) : [addLine(piece, quantity)],
  );
  return [...new Set(codes)].map((code) => requireStock(db, code));
}

export function correctStock(db: Database, change: z.output<typeof correction>): StockChange {
  const before = requireStock(db, change.code);
  const isShorterNow = change.piece?.kind === 'roll' && change.piece.length > before.length;
  if (change.edition !== undefined && (change.edition !== before.edition || isShorterNow)) {
    throw new UserError({
      en: `${before.id} was changed elsewhere while you edited it. Open it again.`,
      es: `${before.id} se cambió en otro lugar mientras lo editaba. Ábralo de nuevo.`,
    });
  }
  if (change.onlyOne && before.quantity > 1) return correctOne(db, before, change);
  const isRoll = before.kind === 'roll';
  if ((change.piece && (change.piece.kind === 'roll') !== isRoll) || (isRoll && (change.quantity ?? 1) > 1)) {
    throw new UserError({
      en: `${before.id}: a roll has a line of its own, and stays a roll. Add new stock instead.`,
      es: `${before.id}: cada rollo tiene su propia línea y sigue siendo un rollo. Añada existencias nuevas.`,
    });
  }
  if (change.piece) writePiece(db, before.id, change.piece);
  // A roll that was used to its end is back in stock once it is given a length, and not before.
  const isUsedUp = isRoll && before.length === 0;
  const quantity = isUsedUp ? Number(change.piece !== undefined) : change.quantity;
  if (quantity !== undefined) setQuantity(db, before.id, quantity);
  if (change.location !== undefined) setLocation(db, before.id, change.location);
  return settle(db, before, 'corrected');
}

/** Scraps all of a line, or `quantity` of its pieces. */
export function scrapStock(db: Database, code: string, quantity?: number): StockChange {
  const before = requireStock(db, code);
  if (before.quantity < (quantity ?? 1)) {
    throw new UserError({
      en: `${before.id}: only ${before.quantity} in stock, so nothing was scrapped.`,
      es: `${before.id}: solo hay ${before.quantity} en existencias, así que no se desechó nada.`,
    });
  }
  setQuantity(db, before.id, before.quantity - (quantity ?? before.quantity));
  return settle(db, before, 'scrapped');
}

function correctOne(db: Database, stack: StockItem, change: z.output<typeof correction>): StockChange {
  const single = insertStock(db, { ...stack, piece: readPiece(db, stack.id), quantity: 1 });
  noteAdjustment(db, single, 'corrected', stack.area);
  const { displaced } = correctStock(db, { code: stack.id, quantity: stack.quantity - 1 });
  return { ...correctStock(db, { ...change, code: single }), displaced };
}

/** Books the difference that a change made, and takes away the reservations that it no longer covers. */
function settle(db: Database, before: StockItem, reason: 'corrected' | 'scrapped'): StockChange {
  const after = requireStock(db, before.id);
  noteAdjustment(db, after.id, reason, after.area * after.quantity - before.area * before.quantity);
  if (after.quantity > 0) setMaterialRemoved(db, after.materialId, false);
  return { displaced: trimReservations(db, after.id, amountAtHand(after)), item: requireStock(db, after.id) };
}
