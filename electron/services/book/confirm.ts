import type { Database } from 'better-sqlite3';
import type { NestedJob } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import { sumOf } from '../../../engine/model/numbers.ts';
import { shortenRoll, type Keeping } from '../../../engine/remnants/leftovers.ts';
import { pieceSize, type Piece } from '../../../engine/remnants/pieces.ts';
import { cutsOfJob, insertCut, type RollCut } from '../../store/cuts.ts';
import { entryOf, newJobId } from '../../store/jobs.ts';
import { worthOf } from '../../store/materials.ts';
import { editionOf, insertStock, readPiece, setQuantity, writePiece } from '../../store/stock.ts';
import { assertServed, claimsOf, type Claim } from './claims.ts';
import { materialOfJob } from './materials.ts';
import { hasLayoutsOf, layoutFingerprint, planJob, uncutLayouts } from './planning.ts';
import type { Leftover, RemnantTask } from './remnant-task.ts';
import { requireStock } from './shelf.ts';
import { CUT_OTHERWISE, statusOf, type CutStatus } from './status.ts';

export interface ConfirmChoices {
  /** Remnants not worth keeping, by their place in the preview of one layout. */
  discard: number[];
  /** The shelf for the new remnants; their parent's when absent. */
  location?: string;
}

export interface Confirmation extends CutStatus {
  /** The layouts that this call booked; none where all were booked before. */
  confirmed: number[];
}

const CHANGED_MEANWHILE = {
  en: 'its stock was changed at the same moment, so nothing was booked. Confirm again.',
  es: 'su material cambió en ese mismo momento, así que no se anotó nada. Confirme de nuevo.',
};

/** What has to be worked out to confirm some layouts, or all. Those that are already cut are left out. */
export function remnantTaskOf(
  db: Database,
  job: NestedJob,
  layouts: number[] | undefined,
  keeping: Keeping,
): RemnantTask {
  for (const layout of layouts ?? []) assertHasLayout(job, layout);
  const cuts = dueClaims(db, job, layouts).map(({ layout, piece }) => ({ layout, piece }));
  return { job, keeping, least: materialOfJob(db, job), cuts };
}

/** Books layouts as cut. It looks at the book afresh, because another process may have got there first. */
export function confirmCuts(
  db: Database,
  job: NestedJob,
  leftovers: Leftover[],
  choices: ConfirmChoices,
): Confirmation {
  const leftoverOf = new Map(leftovers.map((leftover) => [leftover.layout, leftover]));
  const claims = dueClaims(db, job, [...leftoverOf.keys()]);
  if (claims.length > 0) {
    const id = entryOf(db, job)?.id ?? job.id ?? newJobId(db);
    // A cut belongs to an entry, and what the entry then reserves depends on its cuts.
    planJob(db, id, job);
    for (const claim of claims) {
      const leftover = leftoverOf.get(claim.layout);
      if (!leftover || editionOf(leftover.piece) !== editionOf(claim.piece)) throw new UserError(CHANGED_MEANWHILE);
      const kept = leftover.remnants.filter((_, index) => !choices.discard.includes(index));
      bookCut(db, id, job, claim, kept, choices.location);
    }
    planJob(db, id, job);
  }
  return { ...statusOf(db, job), confirmed: claims.map(({ layout }) => layout) };
}

function dueClaims(db: Database, job: NestedJob, layouts: number[] | undefined): Claim[] {
  const id = entryOf(db, job)?.id;
  const cuts = id === undefined ? [] : cutsOfJob(db, id);
  if (!hasLayoutsOf(job, cuts)) throw new UserError(CUT_OTHERWISE);
  const due = uncutLayouts(job, cuts).filter((layout) => layouts?.includes(layout) ?? true);
  const claims = claimsOf(db, job, due, id);
  assertServed(claims);
  return claims;
}

function assertHasLayout({ result: { layouts } }: NestedJob, layout: number): void {
  if (layout < layouts.length) return;
  throw new UserError({
    en: `there is no layout ${layout + 1}; this job has ${layouts.length}.`,
    es: `no existe el trazado ${layout + 1}; este trabajo tiene ${layouts.length}.`,
  });
}

function bookCut(db: Database, id: string, job: NestedJob, claim: Claim, remnants: Piece[], location?: string): void {
  const { layout, item, partArea } = claim;
  const material = materialOfJob(db, job);
  const keptArea = sumOf(remnants, (remnant) => pieceSize(remnant).area);
  const { usedArea, roll } = useUp(db, claim);
  const worth = (area: number): number => (material && worthOf(material, area)) ?? 0;
  const cut = insertCut(db, {
    job: id,
    layout,
    fingerprint: layoutFingerprint(job, layout),
    materialId: material?.id ?? null,
    stock: item?.id ?? null,
    usedArea,
    partArea,
    keptArea,
    scrapArea: Math.max(usedArea - partArea - keptArea, 0),
    cost: worth(usedArea - keptArea),
    saved: item?.remnant ? worth(partArea) : 0,
    roll,
  });
  if (!material) return;
  const shared = { materialId: material.id, location: location ?? item?.location ?? '', parent: item?.id, cut };
  for (const piece of remnants) insertStock(db, { ...shared, piece, quantity: 1, remnant: true });
}

/** Takes one piece off its line, or the used length off a roll. */
function useUp(db: Database, { item, piece, usedLength }: Claim): { usedArea: number; roll: RollCut | null } {
  if (piece.kind !== 'roll') {
    if (item) setQuantity(db, item.id, requireStock(db, item.id).quantity - 1);
    return { usedArea: pieceSize(piece).area, roll: null };
  }
  if (!item) return { usedArea: usedLength * piece.width, roll: null };
  const [before, zonesBefore] = [requireStock(db, item.id).length, readPiece(db, item.id).zones];
  const rest = shortenRoll({ ...piece, length: before }, usedLength);
  writePiece(db, item.id, rest);
  if (rest.length === 0) setQuantity(db, item.id, 0);
  const length = before - rest.length;
  return { usedArea: length * piece.width, roll: { length, zonesBefore, editionAfter: editionOf(rest) } };
}
