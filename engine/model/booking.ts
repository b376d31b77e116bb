import { z } from 'zod';
import { distance, identifier } from './fields.ts';
import type { Message } from './message.ts';

/** What ties a job to the stock book and the history. */
export interface JobBooking {
  /** The job's entry in the history. */
  id?: string;
  /** The material whose stock it is nested on. */
  material?: string;
  /** What that material kept when its stock was offered, so that a machine cuts out the remnants that are booked. */
  leastRemnant?: { minRemnantArea: number; minRemnantWidth: number };
}

/** What ties a piece of a job's stock to the stock book. */
export interface StockBooking {
  /** The book's short code for it, as written on a remnant. Several entries of a job may share one. */
  code?: string;
  /** Changes when its outline or zones change in the book. */
  edition?: string;
}

export const jobBookingFields = {
  id: identifier.optional(),
  material: z.string().optional(),
  leastRemnant: z.object({ minRemnantArea: z.number().nonnegative(), minRemnantWidth: distance }).optional(),
};
export const stockBookingFields = { code: z.string().optional(), edition: z.string().optional() };

export const JOB_STATUSES = ['planned', 'partly-cut', 'cut', 'cancelled'] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

export const STATUS_NAMES: Record<JobStatus, Message> = {
  planned: { en: 'Planned', es: 'Planificado' },
  'partly-cut': { en: 'Partly cut', es: 'Cortado en parte' },
  cut: { en: 'Cut', es: 'Cortado' },
  cancelled: { en: 'Cancelled', es: 'Cancelado' },
};

/** A code as it was typed or scanned, in the form in which it is stored. */
export function readCode(typed: string): string {
  const bare = typed.toUpperCase().replace(/[^0-9A-Z]/g, '');
  return bare.replaceAll('O', '0').replace(/[IL]/g, '1');
}
