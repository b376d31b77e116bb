import type { NestedJob } from '../../../engine/model/job.ts';

export interface SendRecord {
  job: NestedJob;
  /** Index into the result's layouts. */
  layout: number;
  /** The machine's name, or its address where it has no profile. */
  machine: string;
  /** Never "cut": a machine does not tell. */
  status: 'sent' | 'failed' | 'cancelled';
  bytesSent: number;
  /** Why it failed, or which parts a partial send held. */
  detail?: string;
}

/** How the cutters write to the history. */
export interface SendLog {
  record(send: SendRecord): Promise<void>;
}
