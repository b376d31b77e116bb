import type { Database } from 'better-sqlite3';
import { lookUp, type Job, type NestedJob } from '../../../engine/model/job.ts';
import { UserError } from '../../../engine/model/message.ts';
import type { NestOptions } from '../../../engine/nest/options.ts';
import { summarize } from '../../../engine/nest/summary.ts';
import { remainderOf } from '../../../engine/remnants/remainder.ts';
import { cutsOfJob, type CutRecord } from '../../store/cuts.ts';
import { insertRun, insertSend } from '../../store/job-events.ts';
import { entryOf, findJob, markCancelled, newJobId, readJob, writeJob, type JobRow } from '../../store/jobs.ts';
import { releaseJob, reserve } from '../../store/reservations.ts';
import { fingerprintOf } from '../../store/text-keys.ts';
import { assertServed, claimsOf, type Claim } from './claims.ts';
import { materialOfJob } from './materials.ts';
import { offerStock } from './offer.ts';
import type { SendRecord } from './send-log.ts';

// A job's entry in the history, and the stock that it holds until it is cut or cancelled.

export function requireJob(db: Database, id: string): JobRow {
  const entry = findJob(db, id);
  if (entry) return entry;
  throw new UserError({ en: `the history has no job "${id}".`, es: `el historial no tiene ningún trabajo "${id}".` });
}

/** Changes with whatever would change the cut, and not with a pin or the order of the parts. */
export function layoutFingerprint(job: NestedJob, index: number): string {
  const { stock, placements } = job.result.layouts[index];
  const poses = placements.map(({ part, x, y, rotation, mirrored }) =>
    JSON.stringify([part, x, y, rotation, mirrored]),
  );
  return fingerprintOf([lookUp(job.stock)(stock).code ?? stock, poses.sort()]);
}

/** Whether the job still has the layouts that were confirmed under its entry. */
export function hasLayoutsOf(job: NestedJob, cuts: readonly CutRecord[]): boolean {
  const { length } = job.result.layouts;
  return cuts.every(({ layout, fingerprint }) => layout < length && layoutFingerprint(job, layout) === fingerprint);
}

export function uncutLayouts(job: NestedJob, cuts: readonly CutRecord[]): number[] {
  const cut = new Set(cuts.map(({ layout }) => layout));
  return [...job.result.layouts.keys()].filter((index) => !cut.has(index));
}

/** Writes the entry, and reserves stock for the uncut layouts as far as there is any. */
export function planJob(db: Database, id: string, job: NestedJob): Claim[] {
  writeJob(db, id, job, materialOfJob(db, job)?.id ?? null);
  releaseJob(db, id);
  const claims = claimsOf(db, job, uncutLayouts(job, cutsOfJob(db, id)), id);
  for (const { layout, item, amount } of claims) if (item) reserve(db, id, layout, item.id, amount);
  return claims;
}

/** Only a job on a material is given an id, so that any other job's file is the same on every run. */
export function recordNest(db: Database, job: NestedJob, run: { options?: NestOptions; seconds?: number }): Job {
  const isOnMaterial = job.material !== undefined;
  const entry = isOnMaterial && job.id === undefined ? undefined : entryOf(db, job);
  const wasCut = entry !== undefined && entry.layoutsCut > 0;
  const id = (wasCut ? undefined : (entry?.id ?? job.id)) ?? newJobId(db);
  assertServed(planJob(db, id, job));
  const { layouts, unplaced, density, cost } = summarize(job, job.result);
  const { gap, margin } = job;
  insertRun(db, id, { ...run, gap, margin, layouts: layouts.length, unplaced, yield: density, cost });
  if (isOnMaterial) return { ...job, id };
  return wasCut ? { ...job, id: undefined } : job;
}

/** The job may have been edited since it was nested, so its entry is brought up to date with what was sent. */
export function recordSend(db: Database, { job, layout, machine, status, bytesSent, detail }: SendRecord): void {
  const entry = entryOf(db, job);
  const id = entry?.id ?? job.id ?? newJobId(db);
  if (entry?.status !== 'cancelled' && hasLayoutsOf(job, cutsOfJob(db, id))) planJob(db, id, job);
  insertSend(db, id, { layout: layout + 1, machine, status, bytes: bytesSent, detail: detail ?? null });
}

/** Frees the job's stock. Layouts that were cut stay cut. */
export function cancelJob(db: Database, id: string): JobRow {
  const entry = requireJob(db, id);
  if (entry.status === 'cut') {
    throw new UserError({
      en: 'this job has been cut, so it cannot be cancelled. Undo its confirmation first.',
      es: 'este trabajo ya se cortó y no puede cancelarse. Deshaga primero su confirmación.',
    });
  }
  releaseJob(db, entry.id);
  markCancelled(db, entry.id);
  return requireJob(db, entry.id);
}

/** A new job with the same parts and settings, on the stock that is at hand now. */
export function repeatJob(db: Database, entry: string): Job {
  const { id, result, ...job } = readJob(db, requireJob(db, entry).id);
  return offerStock(db, job, false);
}

/** The parts that are still to be cut, on the stock that is at hand now. A partly cut job ends here. */
export function restOfJob(db: Database, job: NestedJob): Job {
  const entry = entryOf(db, job);
  const cuts = entry ? cutsOfJob(db, entry.id) : [];
  const cutLayouts = hasLayoutsOf(job, cuts) ? cuts.map(({ layout }) => layout) : [];
  if (entry && cutLayouts.length > 0) cancelJob(db, entry.id);
  const rest = remainderOf(job, cutLayouts);
  return offerStock(db, cuts.length > 0 ? { ...rest, id: undefined } : rest, false);
}
