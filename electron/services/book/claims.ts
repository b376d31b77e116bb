import type { Database } from 'better-sqlite3';
import { lookUp, type Layout, type NestedJob, type Stock } from '../../../engine/model/job.ts';
import { UserError, type Message } from '../../../engine/model/message.ts';
import { toNanometre } from '../../../engine/model/numbers.ts';
import { layoutSummarizer } from '../../../engine/nest/summary.ts';
import { layoutFaults } from '../../../engine/nest/verify/layout-faults.ts';
import { pieceOfStock, type Piece } from '../../../engine/remnants/pieces.ts';
import { holdersOf, reservedByOthers } from '../../store/reservations.ts';
import { editionOf, findStock, readPiece, type StockItem } from '../../store/stock.ts';
import { amountAtHand } from './shelf.ts';

/** What one layout needs from the stock book. */
export interface Claim {
  /** Index into the result's layouts. */
  layout: number;
  /** Absent for stock that is not from the book. */
  item?: StockItem;
  /** As it is on the shelf, with the flaws that were marked in the job. */
  piece: Piece;
  partArea: number;
  usedLength: number;
  /** To reserve: one piece, or millimetres of a roll. */
  amount: number;
  /** Why the layout cannot be cut from it. */
  problem?: Message;
}

/** The verifier lets a part overshoot the end of a roll by less than this. */
const LENGTH_TOLERANCE = 0.01;

/** The claims of some layouts, served in the order given. What the history's entry `holder` has reserved counts as free. */
export function claimsOf(db: Database, job: NestedJob, layouts: readonly number[], holder?: string): Claim[] {
  const [stockOf, measure] = [lookUp(job.stock), layoutSummarizer(job)];
  const taken = reservedByOthers(db, holder);
  return layouts.map((index) => {
    const layout = job.result.layouts[index];
    const [stock, { partArea, usedLength }] = [stockOf(layout.stock), measure(layout)];
    const claim = { layout: index, piece: pieceOfStock(stock, usedLength), partArea, usedLength, amount: 0 };
    if (job.material === undefined || stock.code === undefined) return claim;
    const item = findStock(db, stock.code);
    if (!item || item.quantity === 0) return { ...claim, problem: gone(stock.code) };

    const shelved = readPiece(db, item.id);
    const isUnchanged =
      stock.edition === item.edition && editionOf({ ...claim.piece, zones: shelved.zones }) === item.edition;
    if (!isUnchanged && !fitsOn(job, layout, stock, shelved)) return { ...claim, problem: changed(item.id) };
    const piece = isUnchanged ? { ...shelved, zones: stock.zones } : shelved;

    const needed = item.kind === 'roll' ? toNanometre(usedLength) : 1;
    const free = amountAtHand(item) - (taken.get(item.id) ?? 0);
    if (needed > free + LENGTH_TOLERANCE) return { ...claim, problem: shortage(db, item, holder) };
    // Another job's cut would move a roll's flaws under this layout, so a flawed roll is held whole.
    const amount = item.kind === 'roll' && piece.zones.length > 0 ? free : Math.min(needed, free);
    taken.set(item.id, (taken.get(item.id) ?? 0) + amount);
    return { ...claim, item, piece, amount };
  });
}

export function assertServed(claims: readonly Claim[]): void {
  const unserved = claims.find(({ problem }) => problem);
  if (!unserved?.problem) return;
  throw new UserError({
    en: `layout ${unserved.layout + 1}: ${unserved.problem.en} Nest the job again.`,
    es: `trazado ${unserved.layout + 1}: ${unserved.problem.es} Anide el trabajo de nuevo.`,
  });
}

function fitsOn(job: NestedJob, layout: Layout, { id, remnant }: Stock, piece: Piece): boolean {
  for (const { kind } of layoutFaults({ ...job, stock: [{ ...piece, id, remnant }] }, layout)) {
    if (kind === 'outside' || kind === 'zone') return false;
  }
  return true;
}

function gone(code: string): Message {
  return {
    en: `its stock ${code} is no longer in the stock book.`,
    es: `su material ${code} ya no está en existencias.`,
  };
}

function changed(code: string): Message {
  return {
    en: `its stock ${code} has changed, and the parts no longer fit.`,
    es: `su material ${code} ha cambiado y las piezas ya no caben.`,
  };
}

function shortage(db: Database, { id: code }: StockItem, holder: string | undefined): Message {
  const others = holdersOf(db, code).filter(({ id }) => id !== holder);
  const names = others.map(({ id, name }) => (name ? `"${name}" (${id})` : id)).join(', ');
  return names
    ? { en: `its stock ${code} is reserved for ${names}.`, es: `su material ${code} está reservado para ${names}.` }
    : { en: `too little of its stock ${code} is left.`, es: `no queda bastante de su material ${code}.` };
}
