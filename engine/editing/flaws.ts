import { convexHull, ringContains } from '../geometry/ring.ts';
import { lookUp, type Job, type NestedJob, type Stock, type Zone } from '../model/job.ts';
import { directionOf } from '../model/pose.ts';
import type { Point, Ring } from '../model/shape.ts';
import { piecesAtHand } from '../model/stock.ts';
import { withSawPlan } from '../nest/rectangles/saw-plan.ts';

const FLAW_QUALITY = 0;
const PEN_CORNERS = 16;

export function isFlaw(zone: Zone): boolean {
  return zone.quality <= FLAW_QUALITY;
}

/** A flaw that the operator marked on this job, unlike one that came with the stock. */
export function isMarked(zone: Zone): boolean {
  return 'marked' in zone && zone.marked === true;
}

/** What a round pen of this radius encloses when drawn along the points: a spot, a scratch or a loop. */
export function flawOutline(points: Point[], radius: number): Ring {
  const reach = radius / Math.cos(Math.PI / PEN_CORNERS);
  const pen = Array.from({ length: PEN_CORNERS }, (_, corner) => directionOf((360 * corner) / PEN_CORNERS));
  return convexHull(points.flatMap(([x, y]) => pen.map(([dx, dy]): Point => [x + reach * dx, y + reach * dy])));
}

/** Marks an area that no part may lie on, on the one piece of stock under a layout. */
export function markFlaw(job: NestedJob, layout: number, outline: Ring): NestedJob {
  const quality = job.parts.reduce((low, { minQuality = Infinity }) => Math.min(low, minQuality - 1), FLAW_QUALITY);
  const flaw = { quality, outline, holes: [], marked: true };
  return changeZones(job, layout, (zones) => [...zones, flaw]);
}

export function removeFlaws(job: NestedJob, layout: number, flaws: Zone[]): NestedJob {
  return changeZones(job, layout, (zones) => zones.filter((zone) => !flaws.includes(zone)));
}

export function markAt(stock: Stock, point: Point): Zone | undefined {
  return stock.zones.findLast((zone) => isMarked(zone) && ringContains(zone.outline, point));
}

/** Whether a version of a job has every flaw that is marked in `latest`. If not, its layouts may lie on one. */
export function knowsFlawsOf(version: Job, latest: Job): boolean {
  const flawsOf = ({ stock }: Job): string[] =>
    stock.flatMap(({ id, zones }) => zones.filter(isMarked).map(({ outline }) => JSON.stringify([id, outline])));
  const known = new Set(flawsOf(version));
  return flawsOf(latest).every((flaw) => known.has(flaw));
}

/** Where the stock stands for several pieces, the layout's own becomes an entry of its own. */
function changeZones(job: NestedJob, index: number, change: (zones: Zone[]) => Zone[]): NestedJob {
  const layout = job.result.layouts[index];
  const stock = lookUp(job.stock)(layout.stock);
  const [position, pieces, zones] = [job.stock.indexOf(stock), piecesAtHand(stock), change(stock.zones)];
  const piece = pieces > 1 ? { ...stock, id: unusedId(job, stock.id), quantity: 1, zones } : { ...stock, zones };
  const rest = pieces > 1 ? [pieces === Infinity ? stock : { ...stock, quantity: pieces - 1 }] : [];
  const changed = { ...job, stock: job.stock.toSpliced(position, 1, piece, ...rest) };
  const layouts = job.result.layouts.with(index, withSawPlan(changed, { ...layout, stock: piece.id }));
  return { ...changed, result: { ...job.result, layouts } };
}

function unusedId({ stock }: Job, base: string): string {
  const taken = new Set(stock.map(({ id }) => id));
  let number = 2;
  while (taken.has(`${base}~${number}`)) number++;
  return `${base}~${number}`;
}

/**
 * The job as it is handed to the search. A flawed piece in use lies on the table already, and the operator wants the
 * parts laid around its flaw; the search would sooner take a sound one. So it is offered as a remnant, to be used first.
 */
export function withFlawedPiecesFirst(job: Job): Job {
  const inUse = new Set(job.result?.layouts.map((layout) => layout.stock));
  const onTable = (stock: Stock): boolean =>
    inUse.has(stock.id) && piecesAtHand(stock) === 1 && stock.zones.some(isMarked);
  if (!job.stock.some(onTable)) return job;
  const stock = job.stock.map((item) => ({ ...item, remnant: onTable(item) || (job.remnantsFirst && item.remnant) }));
  return { ...job, stock, remnantsFirst: true };
}
