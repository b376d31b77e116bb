import { z } from 'zod';

/** 1,000 km: room for drawings on a survey grid, yet exact to a nanometre in a double. */
export const MAX_COORDINATE = 1e9;

export const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
export const size = z.number().positive().max(MAX_COORDINATE);
export const distance = z.number().nonnegative().max(MAX_COORDINATE);
export const count = z.number().int().nonnegative();
export const identifier = z.string().min(1);
export const point = z.tuple([coordinate, coordinate]);
export const ring = z.array(point).min(3);
