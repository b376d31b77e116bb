import { boundsOf, regionArea, signedArea } from '../../geometry/ring.ts';
import { MAX_COORDINATE } from '../../model/numbers.ts';
import type { Job, Part, Stock } from '../../model/job.ts';
import type { Message } from '../../model/message.ts';
import { listAngles, sameAngle } from '../../model/rotations.ts';
import { piecesAtHand } from '../../model/stock.ts';
import type { Method } from '../method.ts';
import { pinRefusal } from '../refusals.ts';
import { areaOf, boxOf, fitsIn, grown, type Size } from './box.ts';
import { problemOf, type Problem } from './problem.ts';
import { search } from './search.ts';
import { turnsOf } from './turns.ts';
import { extentOf } from './usable.ts';

/** Rounded corners and small notches leave a part a rectangle, if it covers this much of its box. */
const NEARLY_ALL = 0.99;
const ALL = 1 - 1e-9;

/** For every guillotine job, and for rectangles on plain rectangular stock. */
export const rectangleMethod: Method = {
  refusal: (job) => (job.guillotine ? undefined : (pinRefusal(job) ?? trueShapeRefusal(job))),
  run(job, context) {
    const problem = problemOf(job);
    return search(problem, context) && isWholeTruth(problem) ? 'optimal' : 'finished';
  },
};

function trueShapeRefusal(job: Job): Message | undefined {
  const parts = job.parts.filter(({ quantity }) => quantity > 0);
  const smallest = parts.reduce((least, part) => Math.min(least, Math.abs(signedArea(part.outline))), Infinity);
  const shaped = parts.find((part) => !isBoxLike(part, smallest));
  if (shaped) {
    const name = shaped.name ?? shaped.id;
    return { en: `"${name}" is not an upright rectangle`, es: `"${name}" no es un rectángulo derecho` };
  }
  const odd = job.stock.find((stock) => !isPlainRectangle(stock));
  if (odd) {
    return {
      en: `the stock "${odd.id}" is not a plain rectangle`,
      es: `el material "${odd.id}" no es un rectángulo sin defectos`,
    };
  }
  const long = parts.find((part) => !staysUpright(part) && !fitsUpright(job, part));
  if (!long) return undefined;
  const name = long.name ?? long.id;
  return { en: `"${name}" may fit only on the slant`, es: `puede que "${name}" solo quepa inclinada` };
}

/** Whether a part loses next to nothing by counting as its box: no other part could use its corners or holes. */
function isBoxLike(part: Part, smallestPart: number): boolean {
  const [box] = turnsOf(part, [false], () => true);
  const corners = areaOf(box) - Math.abs(signedArea(part.outline));
  const isSnug = corners <= Math.min((1 - NEARLY_ALL) * areaOf(box), smallestPart / 4);
  return isSnug && part.holes.every((hole) => Math.abs(signedArea(hole)) < smallestPart);
}

function isPlainRectangle(stock: Stock): boolean {
  if (stock.zones.length > 0) return false;
  return stock.kind !== 'shape' || regionArea(stock) >= ALL * areaOf(boxOf(boundsOf(stock.outline)));
}

function fitsUpright({ stock, margin }: Job, part: Part): boolean {
  const rooms = stock
    .filter((piece) => piecesAtHand(piece) > 0)
    .map((piece) => grown(extentOf(piece, MAX_COORDINATE), -margin));
  const fits = ({ length, width }: Size): boolean =>
    rooms.some((room) => fitsIn({ length: ALL * length, width: ALL * width }, room));
  return turnsOf(part, [false], fits).some((turn) => regionArea({ ...part, holes: [] }) >= NEARLY_ALL * areaOf(turn));
}

/** Whether every allowed angle gives the part's box the same sides, in one order or the other. */
function staysUpright({ rotations }: Part): boolean {
  if (rotations === 'any') return false;
  const angles = listAngles(rotations);
  return angles.every((angle) => sameAngle(4 * angle, 4 * angles[0]));
}

/**
 * Whether the best plan of boxes is also the best result. It is not where a slant might gain a hair, or, off the
 * saw, a cut corner or a gap measured from corner to corner.
 */
function isWholeTruth({ job, pins }: Problem): boolean {
  const parts = job.parts.filter(({ quantity }) => quantity > 0);
  const isSquare = (part: Part): boolean => regionArea(part) >= ALL * areaOf(turnsOf(part, [false], () => true)[0]);
  const isAsBoxed = job.guillotine || (job.gap === 0 && parts.every(isSquare));
  const hasTwoBoxes = (part: Part): boolean => staysUpright(part) && (part.mirror === 'never' || isSquare(part));
  return isAsBoxed && pins.length === 0 && job.stock.every(isPlainRectangle) && parts.every(hasTwoBoxes);
}
