import type { Database } from 'better-sqlite3';
import type { NestedJob } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import { remnantsOf, shortenRoll, type Keeping } from '../../../engine/remnants/leftovers.ts';
import { pieceSize, type Piece } from '../../../engine/remnants/pieces.ts';
import { cutsOfJob, insertCut, type RollCut } from '../../store/cuts.ts';
import { entryOf, newJobId } from '../../store/jobs.ts';
import { worthOf, type Material } from '../../store/materials.ts';
import { editionOf, insertStock, readPiece, setQuantity, writePiece } from '../../store/stock.ts';
import { assertServed, claimsOf, type Claim } from './claims.ts';
import { materialOfJob } from './materials.ts';
import { hasLayoutsOf, layoutFingerprint, planJob, uncutLayouts } from './planning.ts';
import { requireStock } from './shelf.ts';
import { CUT_OTHERWISE, statusOf, type CutStatus } from './status.ts';

export interface ConfirmChoices {
  /** Indexes into the result's layouts; all when absent. */
  layouts?: number[];
  keeping: Keeping;
  /** Remnants not worth keeping, by their place in the preview of one layout. */
  discard: number[];
  /** The shelf for the new remnants; their parent's when absent. */
  location?: string;
}

export interface Confirmation extends CutStatus {
  /** The layouts that this call booked; none where all were booked before. */
  confirmed: number[];
}

/** Books layouts as cut. To be called in one transaction. */
export function confirmCuts(db: Database, job: NestedJob, choices: ConfirmChoices): Confirmation {
  for (const layout of choices.layouts ?? []) assertHasLayout(job, layout);
  const id = entryOf(db, job)?.id ?? job.id ?? newJobId(db);
  const cuts = cutsOfJob(db, id);
  if (!hasLayoutsOf(job, cuts)) throw new UserError(CUT_OTHERWISE);
  const due = uncutLayouts(job, cuts).filter((layout) => choices.layouts?.includes(layout) ?? true);
  if (due.length > 0) {
    const claims = claimsOf(db, job, due, id);
    assertServed(claims);
    // A cut belongs to an entry, and what the entry then reserves depends on its cuts.
    planJob(db, id, job);
    const material = materialOfJob(db, job);
    for (const claim of claims) bookCut(db, id, job, claim, material, choices);
    planJob(db, id, job);
  }
  return { ...statusOf(db, job), confirmed: due };
}

/** The remnants that confirming a layout would add, without adding them. */
export function previewRemnants(db: Database, job: NestedJob, layout: number, keeping: Keeping): Piece[] {
  assertHasLayout(job, layout);
  const claims = claimsOf(db, job, [layout], entryOf(db, job)?.id);
  assertServed(claims);
  return remnantsOfClaim(job, claims[0], materialOfJob(db, job), keeping);
}

function assertHasLayout({ result: { layouts } }: NestedJob, layout: number): void {
  if (layout < layouts.length) return;
  throw new UserError({
    en: `there is no layout ${layout + 1}; this job has ${layouts.length}.`,
    es: `no existe el trazado ${layout + 1}; este trabajo tiene ${layouts.length}.`,
  });
}

function remnantsOfClaim(job: NestedJob, claim: Claim, material: Material | undefined, keeping: Keeping): Piece[] {
  if (!material || claim.piece.kind === 'roll') return [];
  return remnantsOf(job, job.result.layouts[claim.layout], claim.piece, keeping, material);
}

function bookCut(
  db: Database,
  id: string,
  job: NestedJob,
  claim: Claim,
  material: Material | undefined,
  { keeping, discard, location }: ConfirmChoices,
): void {
  const { layout, item, partArea } = claim;
  const remnants = remnantsOfClaim(job, claim, material, keeping).filter((_, index) => !discard.includes(index));
  const keptArea = remnants.reduce((sum, remnant) => sum + pieceSize(remnant).area, 0);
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
