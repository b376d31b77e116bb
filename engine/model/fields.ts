import { z } from 'zod';
import { MAX_COORDINATE } from './numbers.ts';
import type { Ring } from './shape.ts';

export const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
export const size = z.number().positive().max(MAX_COORDINATE);
export const distance = z.number().nonnegative().max(MAX_COORDINATE);
export const count = z.number().int().nonnegative();
export const identifier = z.string().min(1);
export const point = z.tuple([coordinate, coordinate]);

const checkedRing = z.array(point).min(3);
const isCoordinate = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
const isPoint = (value: unknown): boolean => Array.isArray(value) && value.length === 2 && value.every(isCoordinate);

/** Jobs hold up to millions of points, so the full schema runs only to say what is wrong with a ring. */
export const ring = z.custom<Ring>().superRefine((value, context) => {
  if (Array.isArray(value) && value.length >= 3 && value.every(isPoint)) return;
  for (const issue of checkedRing.safeParse(value, { reportInput: true }).error?.issues ?? []) {
    context.addIssue({ ...issue, continue: false });
  }
});
