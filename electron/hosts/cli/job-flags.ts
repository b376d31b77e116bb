import { InvalidArgumentError, Option, type Command } from 'commander';
import { LAYER_ROLES, type LayerRole } from '../../../engine/import/options.ts';
import { UNITS, type Unit } from '../../../engine/import/units.ts';
import { MAX_COORDINATE } from '../../../engine/model/numbers.ts';
import { rotationsSchema } from '../../../engine/model/job-schema.ts';
import type { Rotations } from '../../../engine/model/job.ts';
import {
  decimal,
  numberBetween,
  parseCount,
  parseSheetSize,
  parseSize,
  repeated,
  type SheetSize,
} from './flag-values.ts';

export interface JobOptions {
  sheet?: SheetSize[];
  roll?: number;
  material?: string;
  gap?: number;
  margin?: number;
  rotations?: Rotations;
  guillotine?: boolean;
  maxStages?: number;
  remnantsFirst?: boolean;
  quantity?: number;
  units?: Unit;
  forceUnits?: Unit;
  sizes?: string;
  only?: string[];
  layer?: Record<string, LayerRole>;
  tolerance?: number;
  joinGap?: number;
}

/** The flags that `import` and `nest` share. */
export function addJobOptions(command: Command): Command {
  const material = new Option('--material <name>', 'take the stock from the stock book').conflicts(['sheet', 'roll']);
  return command
    .option('--sheet <LxW>', 'sheets of this size in mm; may be repeated', repeated(parseSheetSize))
    .option('--roll <width>', 'a roll of this width in mm', parseSize)
    .addOption(material)
    .option('--gap <mm>', 'least distance between parts', numberBetween(0, MAX_COORDINATE))
    .option('--margin <mm>', "least distance to the stock's edge", numberBetween(0, MAX_COORDINATE))
    .option('--rotations <angles>', 'angles such as 0,180, a range FROM:TO:STEP, or any', parseRotations)
    .option('--guillotine', 'every cut runs edge to edge')
    .option('--max-stages <n>', 'the most stages that the saw can make', parseCount)
    .option('--no-remnants-first', 'use remnants only where they save material')
    .option('--quantity <n>', 'complete sets: multiplies every quantity', parseCount)
    .addOption(new Option('--units <unit>', 'for a file that names none').choices(UNITS))
    .addOption(new Option('--force-units <unit>', 'in place of the units that a file names').choices(UNITS))
    .option('--sizes <list>', 'garment sizes: all, S,M or a ratio such as "2 S,3 M,1 L"; default: the sample size')
    .option('--only <material>', 'only the garment pieces or rows of this material; may be repeated', repeated(String))
    .option('--layer <name=role>', 'cut, mark or ignore a layer; may be repeated', parseLayer)
    .option('--tolerance <mm>', 'how far a chord may lie from its curve; default: 0.02', numberBetween(0.0005, 10))
    .option('--join-gap <mm>', 'join loose ends up to this far apart; default: 0.25', numberBetween(0, 50));
}

function parseRotations(text: string): Rotations {
  if (text.trim().toLowerCase() === 'any') return 'any';
  const range = text.split(':').map(decimal);
  const [from, to, step] = range;
  const parsed = rotationsSchema.safeParse(range.length === 3 ? { from, to, step } : text.split(',').map(decimal));
  if (parsed.success) return parsed.data;
  throw new InvalidArgumentError('Give angles such as 0,180, a range such as 0:355:5, or any.');
}

function parseLayer(text: string, earlier: Record<string, LayerRole> = {}): Record<string, LayerRole> {
  const role = LAYER_ROLES.find((name) => text.toLowerCase().endsWith(`=${name}`));
  if (!role) throw new InvalidArgumentError('Give NAME=cut, NAME=mark or NAME=ignore.');
  return { ...earlier, [text.slice(0, -role.length - 1)]: role };
}
