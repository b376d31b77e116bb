import type { Database } from 'better-sqlite3';
import { UserError, type Message } from '../../../engine/model/message.ts';
import { toNanometre } from '../../../engine/model/numbers.ts';
import { cutsOfJob, deleteCut, hasBeenCut, type CutRecord } from '../../store/cuts.ts';
import { readJob } from '../../store/jobs.ts';
import { setMaterialRemoved } from '../../store/materials.ts';
import { holdersOf } from '../../store/reservations.ts';
import { noteAdjustment, remnantsOfCut, setQuantity, writePiece } from '../../store/stock.ts';
import { planJob, requireJob } from './planning.ts';
import { amountAtHand, requireStock } from './shelf.ts';

/** Takes back the confirmation of some layouts, or of all, and answers those that were undone. */
export function undoCuts(db: Database, job: string, layouts?: readonly number[]): number[] {
  const { id, status } = requireJob(db, job);
  const cuts = cutsOfJob(db, id).filter(({ layout }) => layouts?.includes(layout) ?? true);
  for (const cut of cuts.toSorted((a, b) => b.id - a.id)) {
    const obstacle = obstacleTo(db, cut);
    if (obstacle) {
      throw new UserError({
        en: `layout ${cut.layout + 1} cannot be undone: ${obstacle.en}`,
        es: `el trazado ${cut.layout + 1} no puede deshacerse: ${obstacle.es}`,
      });
    }
    giveBack(db, cut);
    deleteCut(db, cut.id);
  }
  if (cuts.length > 0 && status !== 'cancelled') planJob(db, id, readJob(db, id));
  return cuts.map(({ layout }) => layout);
}

function obstacleTo(db: Database, { id, stock, roll }: CutRecord): Message | undefined {
  for (const { id: code } of remnantsOfCut(db, id)) {
    if (hasBeenCut(db, code)) {
      return {
        en: `its remnant ${code} has been cut since. Undo that cut first.`,
        es: `su retazo ${code} ya se ha cortado. Deshaga primero ese corte.`,
      };
    }
    const holder = holdersOf(db, code).at(0);
    if (holder) {
      return {
        en: `its remnant ${code} is reserved for "${holder.name}" (${holder.id}). Cancel that job first.`,
        es: `su retazo ${code} está reservado para "${holder.name}" (${holder.id}). Cancele primero ese trabajo.`,
      };
    }
  }
  if (stock === null || !roll || requireStock(db, stock).edition === roll.editionAfter) return undefined;
  return {
    en: `the flaws or the width of roll ${stock} have changed since. Undo its later cuts first, or correct the roll by hand.`,
    es: `los defectos o el ancho del rollo ${stock} han cambiado. Deshaga primero sus cortes posteriores o corrija el rollo a mano.`,
  };
}

function giveBack(db: Database, { stock, roll, usedArea }: CutRecord): void {
  if (stock === null) return;
  const item = requireStock(db, stock);
  setMaterialRemoved(db, item.materialId, false);
  if (roll) {
    const length = toNanometre(amountAtHand(item) + roll.length);
    writePiece(db, stock, { kind: 'roll', width: item.width, length, zones: roll.zonesBefore });
    setQuantity(db, stock, 1);
  } else {
    setQuantity(db, stock, item.quantity + 1);
    // The line's size may have been corrected since the cut.
    noteAdjustment(db, stock, 'corrected', item.area - usedArea);
  }
}
