import { onTestFinished } from 'vitest';
import { createBookService } from '../../electron/services/book/service.ts';
import { makeJob } from '../../engine/model/job-schema.ts';
import { at, rectangle } from '../support/jobs.ts';
import { scratchFolder } from '../support/scratch.ts';

export const MATERIAL = 'Rubber 3 mm';
export const sheetPiece = (length, width, zones = []) => ({ kind: 'sheet', length, width, zones });
export const rollPiece = (width, length, zones = []) => ({ kind: 'roll', length, width, zones });
export const flaw = (...box) => ({ quality: 0, outline: rectangle(...box), holes: [] });

/** The stock book of a data folder, with short ways to stock it and to plan jobs on it. */
export function openShop(folder = scratchFolder()) {
  const book = createBookService({ dataDirectory: folder, emit: () => undefined, log: () => undefined });
  onTestFinished(() => book.close());
  const { stock, history } = book;

  const add = async (piece, quantity = 1, more = {}) =>
    (await stock.add({ material: MATERIAL, pieces: [{ piece, quantity }], ...more }))[0].id;

  const offer = (length, width, more = {}) => {
    const parts = [{ id: 'block', outline: rectangle(length, width), quantity: more.quantity ?? 1 }];
    return stock.offer({ job: makeJob({ name: 'Order', material: MATERIAL, parts, ...more.job }) });
  };

  /** A job with one block in the corner of each of the pieces named. It is not yet in the history. */
  const layOut = async (length, width, codes, job = {}) => ({
    ...(await offer(length, width, { quantity: codes.length, job })),
    result: { layouts: codes.map((code) => ({ stock: code, placements: [at('block', 0, 0)] })), unplaced: [] },
  });

  const plan = async (...args) => history.record({ job: await layOut(...args) });
  const item = async (code) => (await stock.details({ codes: [code] }))[0];
  const remnants = async () => (await stock.list({})).filter(({ remnant }) => remnant);
  return { ...book, folder, add, offer, layOut, plan, item, remnants };
}
