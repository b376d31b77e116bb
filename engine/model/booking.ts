import { z } from 'zod';
import { identifier } from './fields.ts';

/** What ties a job to the stock book and the history. */
export interface JobBooking {
  /** The job's entry in the history. */
  id?: string;
  /** The material whose stock it is nested on. */
  material?: string;
}

/** What ties a piece of a job's stock to the stock book. */
export interface StockBooking {
  /** The short code written on a remnant. */
  code?: string;
}

export const jobBookingFields = { id: identifier.optional(), material: z.string().optional() };
export const stockBookingFields = { code: z.string().optional() };
