import { z } from 'zod';
import { count } from '../../../engine/model/fields.ts';
import { jobSchema } from '../../../engine/model/job-schema.ts';
import type { Job } from '../../../engine/model/job.ts';
import { KEEPING } from '../../../engine/remnants/leftovers.ts';
import type { Piece } from '../../../engine/remnants/pieces.ts';
import type { Material } from '../../store/materials.ts';
import { stockAtHand, type StockItem } from '../../store/stock.ts';
import { procedure, type Procedure } from '../procedure.ts';
import { confirmCuts, remnantTaskOf, type Confirmation } from './confirm.ts';
import type { Ledger } from './ledger.ts';
import { materialChange, materialName, materialOverviews, removeMaterial, requireMaterial } from './materials.ts';
import { saveMaterial, type MaterialOverview } from './materials.ts';
import { nestedJobSchema } from './nested-job.ts';
import { offerStock } from './offer.ts';
import { restOfJob } from './planning.ts';
import type { Leftover, RemnantTask } from './remnant-task.ts';
import { addition, addStock, correction, correctStock, detailsOf, requireStock, scrapStock } from './shelf.ts';
import { type StockChange, type StockDetails } from './shelf.ts';
import { statusOf, type CutStatus } from './status.ts';
import { undoCuts } from './undo.ts';

const keeping = z.enum(KEEPING).default('shape');
const layouts = z.array(count).optional();

const inputs = {
  removeMaterial: z.object({ name: materialName }),
  list: z.object({ material: materialName.optional() }),
  details: z.object({ codes: z.array(z.string()) }),
  scrap: z.object({ code: z.string(), quantity: count.min(1).optional() }),
  offer: z.object({ job: jobSchema, withDefaults: z.boolean().default(false) }),
  nested: z.object({ job: nestedJobSchema }),
  leftovers: z.object({ job: nestedJobSchema, layout: count, keeping }),
  confirm: z.object({
    job: nestedJobSchema,
    layouts,
    keeping,
    /** For one layout. */
    discard: z.array(count).default(() => []),
    location: z.string().trim().optional(),
  }),
  undo: z.object({ id: z.string(), layouts }),
};

type Call<Name extends keyof typeof inputs, Output> = Procedure<z.input<(typeof inputs)[Name]>, Output>;

export interface ShelfProcedures {
  materials: Procedure<void, MaterialOverview[]>;
  saveMaterial: Procedure<z.input<typeof materialChange>, Material>;
  removeMaterial: Call<'removeMaterial', void>;
  /** What is at hand, without outlines. */
  list: Call<'list', StockItem[]>;
  /** By typed or scanned codes; finds stock that is used up, too. */
  details: Call<'details', StockDetails[]>;
  add: Procedure<z.input<typeof addition>, StockItem[]>;
  correct: Procedure<z.input<typeof correction>, StockChange>;
  scrap: Call<'scrap', StockChange>;
  /** Fills the job's stock from its material; `withDefaults` also applies the material's gap, margin and grain. */
  offer: Call<'offer', Job>;
  /** Which layouts are cut, and which have lost their stock. */
  status: Call<'nested', CutStatus>;
  /** The parts not yet cut, on the stock at hand, to be nested again. */
  rest: Call<'nested', Job>;
  /** The remnants that confirming a layout would add. */
  leftovers: Call<'leftovers', Piece[]>;
  /** Books layouts as cut, in one transaction. Those booked before are left alone. */
  confirm: Call<'confirm', Confirmation>;
  /** Takes confirmations back, and answers the layouts undone. */
  undo: Call<'undo', number[]>;
}

export function stockProcedures(
  { read, write }: Ledger,
  findRemnants: (task: RemnantTask) => Promise<Leftover[]>,
): ShelfProcedures {
  return {
    materials: procedure(z.void(), () => read(materialOverviews)),
    saveMaterial: procedure(materialChange, (change) => write((db) => saveMaterial(db, change))),
    removeMaterial: procedure(inputs.removeMaterial, ({ name }) => write((db) => removeMaterial(db, name))),
    list: procedure(inputs.list, ({ material }) =>
      read((db) => stockAtHand(db, material === undefined ? undefined : requireMaterial(db, material).id)),
    ),
    details: procedure(inputs.details, ({ codes }) =>
      read((db) => codes.map((code) => detailsOf(db, requireStock(db, code)))),
    ),
    add: procedure(addition, (input) => write((db) => addStock(db, input))),
    correct: procedure(correction, (change) => write((db) => correctStock(db, change))),
    scrap: procedure(inputs.scrap, ({ code, quantity }) => write((db) => scrapStock(db, code, quantity))),
    offer: procedure(inputs.offer, ({ job, withDefaults }) =>
      job.material === undefined ? job : read((db) => offerStock(db, job, withDefaults)),
    ),
    status: procedure(inputs.nested, ({ job }) => read((db) => statusOf(db, job))),
    rest: procedure(inputs.nested, ({ job }) => write((db) => restOfJob(db, job))),
    leftovers: procedure(inputs.leftovers, async ({ job, layout, keeping }) => {
      const leftovers = await findRemnants(await read((db) => remnantTaskOf(db, job, [layout], keeping)));
      return leftovers.flatMap(({ remnants }) => remnants);
    }),
    confirm: procedure(inputs.confirm, async ({ job, layouts, keeping, ...choices }) => {
      const leftovers = await findRemnants(await read((db) => remnantTaskOf(db, job, layouts, keeping)));
      return write((db) => confirmCuts(db, job, leftovers, choices));
    }),
    undo: procedure(inputs.undo, ({ id, layouts }) => write((db) => undoCuts(db, id, layouts))),
  };
}
