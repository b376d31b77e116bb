import { z } from 'zod';
import { size } from '../model/fields.ts';
import { problem } from '../model/parse-input.ts';

/** In the order in which they are done. */
export const OPERATIONS = ['pen', 'drill', 'notch', 'cut'] as const;
export type Operation = (typeof OPERATIONS)[number];

/** Where the machine's zero is, on a table seen as the layout is drawn. `layout` leaves coordinates as they are. */
export const ORIGINS = ['lower-left', 'lower-right', 'upper-left', 'upper-right', 'centre', 'layout'] as const;

export const LARGEST_COORDINATE = 2 ** 30 - 1;
export const RAW_PORT = 9100;
export const LPD_PORT = 515;
/** A larger error is a wrong unit or a misread ruler, not a machine out of true. */
export const CALIBRATION_LIMIT = 0.1;
/** The side of the calibration square. */
export const USUAL_SQUARE = 200;

const tool = z.object({
  /** The number after `SP`. */
  number: z.number().int().min(1).max(255),
  /** In mm/s. Where it or the force is absent, the machine's panel decides. */
  speed: z.number().positive().max(10_000).optional(),
  force: z.number().int().positive().max(32_767).optional(),
});

const commands = z
  .string()
  .max(1000)
  .refine((text) => /^[ -~\r\n]*$/.test(text), problem('may hold only ASCII text', 'solo admite texto ASCII'));

const host = z
  .string()
  .trim()
  .max(253)
  .refine((name) => /^[\w.:%-]*$/.test(name), problem('is not a network address', 'no es una dirección de red'));
const port = z.number().int().min(1).max(65_535);
const queue = z
  .string()
  .trim()
  .refine((name) => /^[!-~]{1,100}$/.test(name), problem('must be one word', 'debe ser una sola palabra'));

const connection = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('tcp'), host: host.default(''), port: port.default(RAW_PORT) }),
  z.object({
    kind: z.literal('lpd'),
    host: host.default(''),
    port: port.default(LPD_PORT),
    queue: queue.default('lp'),
  }),
  z.object({ kind: z.literal('folder'), folder: z.string().trim().default('') }),
]);

const factor = z
  .number()
  .min(1 - CALIBRATION_LIMIT)
  .max(1 + CALIBRATION_LIMIT);
const seconds = z.number().positive().max(86_400);

const machineFields = z.object({
  name: z.string().trim().min(1).max(80),
  connection: connection.prefault({ kind: 'tcp' }),
  connectSeconds: seconds.default(10),
  /** A machine with a full buffer takes nothing until it has cut some more, which can be minutes. */
  stallSeconds: seconds.default(300),

  unitsPerMm: z.number().min(1).max(10_000).default(40),
  /** Multiplies distances along and across the material. */
  calibration: z.object({ length: factor.default(1), width: factor.default(1) }).prefault({}),
  origin: z.enum(ORIGINS).default('lower-left'),
  /** The machine's X runs across the material. */
  swapAxes: z.boolean().default(false),
  /** No limit where a side is absent. */
  table: z.object({ length: z.number().min(10).max(1e6).optional(), width: size.optional() }).prefault({}),
  maxCoordinate: z.number().int().positive().max(LARGEST_COORDINATE).default(LARGEST_COORDINATE),

  /** An operation without a tool is left out. */
  tools: z
    .object({ cut: tool, notch: tool.optional(), drill: tool.optional(), pen: tool.optional() })
    .prefault({ cut: { number: 1 }, notch: { number: 1 }, pen: { number: 2 }, drill: { number: 3 } }),
  speedUnit: z.enum(['cm/s', 'mm/s']).default('cm/s'),
  /** Moves go in a `PA` of their own, after a bare `PU` or `PD`. */
  separateMoves: z.boolean().default(false),
  opening: commands.default('IN;'),
  closing: commands.default('SP0;PG;'),
  /** Advances the material by `{distance}` units or `{mm}`. Without it, a layout must fit the table. */
  feed: commands
    .refine(
      (text) => text.trim() === '' || /\{(distance|mm)\}/.test(text),
      problem('must say how far, with {distance} or {mm}', 'debe indicar cuánto, con {distance} o {mm}'),
    )
    .default(''),

  kerf: z.number().min(0).max(50).default(0),
  knifeOffset: z.number().min(0).max(10).default(0),
  overcut: z.number().min(0).max(50).default(0),
  sharedEdges: z.boolean().default(false),
  labels: z.boolean().default(false),
  remnantCut: z.boolean().default(false),
  /** Off: a guillotine layout is cut round each part, like any other. */
  sawCuts: z.boolean().default(true),
});

export const machineSchema = machineFields.refine(
  ({ origin, table }) => origin !== 'centre' || (table.length !== undefined && table.width !== undefined),
  {
    path: ['table'],
    ...problem('an origin in the centre needs its length and width', 'un origen en el centro necesita largo y ancho'),
  },
);

/** A machine's profile. `docs/machines.md` describes each field. */
export type Machine = z.output<typeof machineSchema>;
export type Connection = Machine['connection'];
export type Tool = Machine['tools']['cut'];

/** What is used where no machine is named. */
export const PLAIN_HPGL: Machine = machineSchema.parse({ name: 'HPGL', origin: 'layout' });

/** Empty while the address is not filled in. */
export function addressOf(connection: Connection): string {
  if (connection.kind === 'folder') return connection.folder;
  if (connection.host === '') return '';
  return `${connection.host.includes(':') ? `[${connection.host}]` : connection.host}:${connection.port}`;
}

/** Reads `HOST`, `HOST:PORT`, or an IPv6 address in brackets. Undefined where the text is none of them. */
export function parseAddress(text: string): { host: string; port?: number } | undefined {
  const match = /^(?:\[([\w.:%]+)\]|([\w.-]+))(?::(\d+))?$/.exec(text.trim());
  if (!match) return undefined;
  const address = { host: match[1] ?? match[2], port: match[3] === undefined ? undefined : Number(match[3]) };
  return port.optional().safeParse(address.port).success ? address : undefined;
}
