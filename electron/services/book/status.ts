import type { Database } from 'better-sqlite3';
import type { NestedJob } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import { cutsOfJob, type CutRecord } from '../../store/cuts.ts';
import { entryOf } from '../../store/jobs.ts';
import { remnantsOfCut } from '../../store/stock.ts';
import { claimsOf } from './claims.ts';
import { hasLayoutsOf, uncutLayouts } from './planning.ts';

export const CUT_OTHERWISE: Message = {
  en: 'this job was already confirmed with other layouts. Undo that confirmation, or nest again to make it a new job.',
  es: 'este trabajo ya se confirmó con otros trazados. Deshaga esa confirmación o anide de nuevo para crear otro trabajo.',
};

export interface CutReport extends Omit<CutRecord, 'id' | 'job' | 'fingerprint' | 'materialId' | 'roll'> {
  /** From 1, as the operator counts. */
  layout: number;
  /** Codes, largest first. */
  remnants: string[];
}

export interface LayoutStatus {
  cut?: CutReport;
  /** Why it cannot be confirmed. */
  problem?: Message;
}

export interface CutStatus {
  /** The job's entry in the history, if it has one. */
  id?: string;
  layouts: LayoutStatus[];
}

export function reportOf(db: Database, { id, job, fingerprint, materialId, roll, ...cut }: CutRecord): CutReport {
  return { ...cut, layout: cut.layout + 1, remnants: remnantsOfCut(db, id).map((remnant) => remnant.id) };
}

/** Which layouts are cut, and which of the others have lost their stock. */
export function statusOf(db: Database, job: NestedJob): CutStatus {
  const id = entryOf(db, job)?.id;
  const cuts = id === undefined ? [] : cutsOfJob(db, id);
  if (!hasLayoutsOf(job, cuts)) return { id, layouts: job.result.layouts.map(() => ({ problem: CUT_OTHERWISE })) };
  const layouts: LayoutStatus[] = [];
  for (const cut of cuts) layouts[cut.layout] = { cut: reportOf(db, cut) };
  for (const { layout, problem } of claimsOf(db, job, uncutLayouts(job, cuts), id)) layouts[layout] = { problem };
  return { id, layouts };
}
