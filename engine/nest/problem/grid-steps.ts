import { sizeOf } from '../../geometry/bounds.ts';
import { boundsOf } from '../../geometry/ring.ts';
import type { Job, Part } from '../../model/job.ts';
import { UserError, withNumbers } from '../../model/message.ts';
import { sumOf } from '../../model/numbers.ts';
import { TUNING } from '../search/tuning.ts';
import type { Size } from './orientations.ts';
import { roomsOf, usableSize } from './site.ts';

/** Grid steps in millimetres. Each is the one before divided by a power of two, so positions carry over exactly. */
export interface GridSteps {
  /** For a first layout in a hurry. */
  first: number;
  explore: number;
  finish: number;
}

/** Tables hold offsets in 16 bits. */
const MOST_STEPS_ACROSS_A_SHAPE = 15_000;
const MOST_ROWS = 50_000;
/** Parts × rows that a first layout may take on to stay aligned with the parts' unit. */
const MOST_ALIGNED_ROW_VISITS = 1e6;
const MOST_TILING_SIDES = 12;

export function chooseSteps(job: Job, precision?: number): GridSteps {
  const parts = job.parts.filter((part) => part.quantity > 0);
  const rooms = roomsOf(job);
  const sizes = parts.map((part) => sizeOf(boundsOf(part.outline)));
  const width = rooms.reduce((widest, room) => Math.max(widest, room[1]), 0) || 1;
  const least = Math.max(longestShape(job, sizes) / MOST_STEPS_ACROSS_A_SHAPE, width / MOST_ROWS);
  if (precision !== undefined) return fixedSteps(precision, least);

  const copies = sumOf(parts, ({ quantity }) => quantity);
  const boxArea = parts.reduce((sum, part, i) => sum + part.quantity * sizes[i][0] * sizes[i][1], 0);
  const typical = Math.min(Math.sqrt(boxArea / copies) || width, width / 3);
  const unit = commonUnit(job.gap, parts, sizes, Math.max(least, typical / 4096));
  const base = unit ?? width;
  const near = (wanted: number): number =>
    base * 2 ** Math.max(Math.round(Math.log2(wanted / base)), Math.ceil(Math.log2(least / base)));

  // Tables grow with the square of the number of shapes, and a part that turns finely takes several.
  const shapes = sumOf(parts, ({ rotations }) => (Array.isArray(rotations) ? 1 : 6));
  let explore = near(typical / Math.max(TUNING.leastStepsAcross, TUNING.stepsAcross / Math.sqrt(1 + shapes / 50)));
  let first = Math.max(explore, near(typical / 48));
  if (unit !== undefined) {
    if (unit * 4 >= explore || mayTile(job.gap, sizes, rooms)) explore = Math.min(explore, unit);
    if (unit >= explore && (copies * width) / unit <= MOST_ALIGNED_ROW_VISITS) first = Math.min(first, unit);
  }
  return { first, explore, finish: Math.min(near(explore / TUNING.finishRefinement), unit ?? Infinity) };
}

/** Whether a few parts have sides that add up exactly to a side of the stock. That is worth a much finer grid. */
function mayTile(gap: number, sizes: Size[], rooms: Size[]): boolean {
  const sides = [...new Set(sizes.flat())].map((side) => side + gap);
  if (sides.length > MOST_TILING_SIDES) return false;
  const spans = sides.flatMap((a) => [a, ...sides.flatMap((b) => [a + b, a + 2 * b])]);
  const divides = (span: number, whole: number): boolean => Math.abs(whole / span - Math.round(whole / span)) < 1e-9;
  return rooms.flat().some((room) => spans.some((span) => divides(span, room + gap)));
}

function fixedSteps(precision: number, least: number): GridSteps {
  if (precision >= least) return { first: precision, explore: precision, finish: precision };
  const finest = Math.ceil(least * 1000) / 1000;
  throw new UserError(
    withNumbers({
      en: (n) => `precision: ${n(precision)} mm is too fine for this job; use ${n(finest)} mm or more`,
      es: (n) => `precisión: ${n(precision)} mm es demasiado fina para este trabajo; use ${n(finest)} mm o más`,
    }),
  );
}

/** The diagonal of the largest part or obstacle that can come into a table. */
function longestShape(job: Job, partSizes: Size[]): number {
  const diagonal = (size: Size): number => Math.hypot(...size);
  const reach = job.stock.reduce((most, stock) => Math.max(most, diagonal(usableSize(stock, 0))), 0);
  const obstacles = job.stock.flatMap((stock) => [...stock.zones, ...(stock.kind === 'shape' ? [stock] : [])]);
  const lengths = [
    ...partSizes.map((size) => Math.min(diagonal(size), 1.5 * reach)),
    ...obstacles.map(({ outline }) => diagonal(sizeOf(boundsOf(outline)))),
  ];
  return lengths.reduce((most, length) => Math.max(most, length), 0) + 4 * job.gap;
}

/** A length that divides every measure of the parts, or failing that their boxes. A grid on it finds exact fits. */
function commonUnit(gap: number, parts: Part[], sizes: Size[], least: number): number | undefined {
  const boxUnit = commonDivisor([...sizes.flat(), gap], least);
  if (boxUnit === undefined) return undefined;
  const measures = parts.flatMap(({ outline, holes }) =>
    outline.concat(...holes).flatMap(([x, y]) => [x - outline[0][0], y - outline[0][1]]),
  );
  return commonDivisor([boxUnit, ...measures], least) ?? boxUnit;
}

function commonDivisor(lengths: number[], least: number): number | undefined {
  const noise = least * 1e-6;
  let divisor = 0;
  for (const length of lengths) {
    const whole = Math.abs(length);
    for (let rest = whole; rest > noise;)
      [divisor, rest] = [rest, Math.abs(divisor - rest * Math.round(divisor / rest))];
    if (whole <= noise) continue;
    if (divisor < least) return undefined;
    // Remainders gather rounding errors; a fresh division sheds them.
    divisor = whole / Math.round(whole / divisor);
  }
  return divisor || undefined;
}
