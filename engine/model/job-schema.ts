import { z } from 'zod';
import { jobBookingFields, stockBookingFields } from './booking.ts';
import { drawnDetailsFields } from './drawn-details.ts';
import { count, distance, identifier, ring, size } from './fields.ts';
import type { Job, Stock } from './job.ts';
import { sumOf } from './numbers.ts';
import { parseInput, problem } from './parse-input.ts';
import { MAX_ANGLES, QUARTER_TURNS } from './rotations.ts';
import { sawLimitsFields, sawPlanFields } from './saw-plan.ts';
import type { Ring } from './shape.ts';

// Objects are loose, so that fields added by other programs survive opening and saving.

export const JOB_VERSION = 1;
export const MAX_COPIES = 100_000;

function enclosesArea(points: Ring): boolean {
  const [x0, y0] = points[0] ?? [0, 0];
  const other = points.find(([x, y]) => x !== x0 || y !== y0);
  return other !== undefined && points.some(([x, y]) => (other[0] - x0) * (y - y0) !== (other[1] - y0) * (x - x0));
}

const regionFields = {
  outline: ring.refine(enclosesArea, problem('encloses no area', 'no encierra ningún área')),
  holes: z.array(ring).default(() => []),
};

const angleRange = z
  .object({ from: z.number(), to: z.number(), step: z.number().positive() })
  .refine(({ from, to }) => to >= from, problem('"to" is less than "from"', '"to" es menor que "from"'))
  .refine(
    ({ from, to, step }) => (to - from) / step <= MAX_ANGLES,
    problem(`has over ${MAX_ANGLES} steps; use "any"`, `tiene más de ${MAX_ANGLES} pasos; use "any"`),
  );

export const rotationsSchema = z.union([z.array(z.number()).min(1), angleRange, z.literal('any')], {
  error: 'a list of angles, { "from", "to", "step" } or "any"',
});

const partSchema = z.looseObject({
  id: identifier,
  ...regionFields,
  quantity: count.max(MAX_COPIES).default(1),
  rotations: rotationsSchema.default(() => [...QUARTER_TURNS]),
  mirror: z.enum(['never', 'allowed', 'pairs']).default('never'),
  priority: z.number().default(0),
  minQuality: z.number().optional(),
  ...drawnDetailsFields,
});

export const zoneSchema = z.looseObject({ quality: z.number(), ...regionFields });

const stockFields = {
  id: identifier,
  quantity: count.optional(),
  cost: z.number().nonnegative().optional(),
  remnant: z.boolean().default(false),
  zones: z.array(zoneSchema).default(() => []),
  ...stockBookingFields,
};

export const stockSchema = z.discriminatedUnion('kind', [
  z.looseObject({ kind: z.literal('roll'), ...stockFields, width: size, length: size.optional() }),
  z.looseObject({ kind: z.literal('sheet'), ...stockFields, length: size, width: size }),
  z.looseObject({ kind: z.literal('shape'), ...stockFields, ...regionFields }),
]);

const placement = z.looseObject({
  part: identifier,
  x: z.number(),
  y: z.number(),
  rotation: z.number().default(0),
  mirrored: z.boolean().default(false),
  pinned: z.boolean().optional(),
});

const unplaced = z.looseObject({
  part: identifier,
  quantity: count,
  reason: z.string().default(''),
  translations: z.object({ es: z.string() }).optional(),
});

const result = z.looseObject({
  layouts: z.array(z.looseObject({ stock: identifier, placements: z.array(placement), ...sawPlanFields })),
  unplaced: z.array(unplaced).default(() => []),
});

const jobFields = z.looseObject({
  format: z.literal('retazo').default('retazo'),
  version: z.literal(JOB_VERSION).default(JOB_VERSION),
  name: z.string().default(''),
  gap: distance.default(0),
  margin: distance.default(0),
  guillotine: z.boolean().default(false),
  remnantsFirst: z.boolean().default(true),
  ...sawLimitsFields,
  ...jobBookingFields,
  parts: z.array(partSchema),
  stock: z.array(stockSchema).default(() => []),
  result: result.optional(),
});

function checkAcrossFields(job: Job, context: z.RefinementCtx): void {
  const complain = (path: (string | number)[], en: string, es: string): void =>
    context.addIssue({ code: 'custom', path, ...problem(en, es) });
  const idsOf = (field: 'parts' | 'stock'): Set<string> => {
    const ids = new Set<string>();
    job[field].forEach(({ id }, index) => {
      if (ids.has(id)) complain([field, index, 'id'], `"${id}" is used twice`, `"${id}" está repetido`);
      ids.add(id);
    });
    return ids;
  };
  const [partIds, stockIds] = [idsOf('parts'), idsOf('stock')];
  const mustExist = (ids: Set<string>, id: string, ...path: (string | number)[]): void => {
    if (!ids.has(id)) complain(['result', ...path], `"${id}" is not in the job`, `"${id}" no está en el trabajo`);
  };
  job.result?.layouts.forEach(({ stock, placements }, layout) => {
    mustExist(stockIds, stock, 'layouts', layout, 'stock');
    placements.forEach(({ part }, index) => mustExist(partIds, part, 'layouts', layout, 'placements', index, 'part'));
  });
  job.result?.unplaced.forEach(({ part }, index) => mustExist(partIds, part, 'unplaced', index, 'part'));
  if (sumOf(job.parts, (part) => part.quantity) > MAX_COPIES) {
    complain(['parts'], `the quantities add up to over ${MAX_COPIES}`, `las cantidades suman más de ${MAX_COPIES}`);
  }
}

/** A job as a file may spell it, with its defaults left out. */
export type JobInput = z.input<typeof jobFields>;

export const jobSchema: z.ZodType<Job, JobInput | Job> = jobFields.superRefine(checkAcrossFields);

/** Fills in the defaults, or throws a UserError that names the field at fault. */
export function makeJob(input: JobInput | Job): Job {
  return parseInput(jobSchema, input);
}

export function makeStock(input: z.input<typeof stockSchema> | Stock): Stock {
  return parseInput(stockSchema, input);
}
