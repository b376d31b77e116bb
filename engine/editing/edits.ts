import { lookUp, type Layout, type NestedJob, type Part, type Placement, type Stock } from '../model/job.ts';
import type { Unplaced } from '../model/job.ts';
import { piecesAtHand } from '../model/stock.ts';
import { withSawPlan } from '../nest/rectangles/saw-plan.ts';
import { freeSpot } from './free-spot.ts';
import { Surroundings } from './surroundings.ts';

// Each edit gives a new job that shares all it did not touch. Copies always add up; whether they clash is for the
// verifier to say, because an operator may pass through a clash on the way to a better layout.

/** One copy in a result. */
export interface Address {
  layout: number;
  placement: number;
}

/** A layout of the result, or a fresh piece of the stock with this id. */
export type Destination = { layout: number } | { stock: string };

export interface Arrival {
  job: NestedJob;
  at: Address;
}

const TAKEN_OFF = { reason: 'Taken off by hand.', translations: { es: 'Retirada a mano.' } };

export function placementAt({ result }: NestedJob, at: Address): Placement {
  return result.layouts[at.layout].placements[at.placement];
}

export function surroundingsOf(job: NestedJob, at: Address): Surroundings {
  const part = lookUp(job.parts)(placementAt(job, at).part);
  return new Surroundings(job, job.result.layouts[at.layout], part, at.placement);
}

export function movePart(job: NestedJob, at: Address, placement: Placement): NestedJob {
  const layout = job.result.layouts[at.layout];
  return withLayout(job, at.layout, { ...layout, placements: layout.placements.with(at.placement, placement) });
}

/** Pins or frees the given placements of a layout; by default, all. Nothing moves, so the saw plan stays. */
export function setPinned(job: NestedJob, index: number, pinned: boolean, only?: number): NestedJob {
  const layout = job.result.layouts[index];
  const placements = layout.placements.map((placement, position) => {
    if (only !== undefined && position !== only) return placement;
    const { pinned: _before, ...free } = placement;
    return pinned ? { ...free, pinned } : free;
  });
  return { ...job, result: { ...job.result, layouts: job.result.layouts.with(index, { ...layout, placements }) } };
}

/** A copy of a pair may change hands only while a copy of the other hand is still to be placed. */
export function canFlip(job: NestedJob, at: Address): boolean {
  const { part, mirrored } = placementAt(job, at);
  return mayAdd(job, lookUp(job.parts)(part), !mirrored);
}

/** Lists the copy as unplaced. A layout that is left empty is dropped, so that its stock is not used up. */
export function takeOff(job: NestedJob, at: Address): NestedJob {
  const { part } = placementAt(job, at);
  const { unplaced } = job.result;
  const listed = unplaced.find((entry) => entry.part === part && entry.reason === TAKEN_OFF.reason);
  const longer = listed ? recounted(unplaced, listed, 1) : [...unplaced, { part, quantity: 1, ...TAKEN_OFF }];
  return withUnplaced(without(job, at), longer);
}

/** Places one copy of an entry of the result's `unplaced`. */
export function placeCopy(job: NestedJob, entry: Unplaced, destination: Destination): Arrival {
  const part = lookUp(job.parts)(entry.part);
  const placement = { part: part.id, x: 0, y: 0, rotation: 0, mirrored: !mayAdd(job, part, false) };
  return arrive(withUnplaced(job, recounted(job.result.unplaced, entry, -1)), placement, destination);
}

export function moveToLayout(job: NestedJob, from: Address, destination: Destination): Arrival {
  if ('layout' in destination && destination.layout === from.layout) return { job, at: from };
  const { job: doubled, at } = arrive(job, placementAt(job, from), destination);
  const moved = without(doubled, from);
  const closedUp = moved.result.layouts.length < doubled.result.layouts.length && from.layout < at.layout;
  return { job: moved, at: closedUp ? { ...at, layout: at.layout - 1 } : at };
}

/** The stock of which a piece is left for one more layout. */
export function spareStock({ stock, result }: NestedJob): Stock[] {
  const layoutsOn = Map.groupBy(result.layouts, (layout) => layout.stock);
  return stock.filter((item) => (layoutsOn.get(item.id)?.length ?? 0) < piecesAtHand(item));
}

function mayAdd({ result }: NestedJob, part: Part, mirrored: boolean): boolean {
  if (part.mirror !== 'pairs') return !mirrored || part.mirror === 'allowed';
  const copies = result.layouts.flatMap((layout) => layout.placements);
  const ofThatHand = copies.filter((copy) => copy.part === part.id && copy.mirrored === mirrored).length;
  return ofThatHand < (mirrored ? Math.floor(part.quantity / 2) : Math.ceil(part.quantity / 2));
}

function arrive(job: NestedJob, placement: Placement, destination: Destination): Arrival {
  const { layouts } = job.result;
  const [index, layout] =
    'layout' in destination
      ? [destination.layout, layouts[destination.layout]]
      : [layouts.length, { stock: destination.stock, placements: [] }];
  const spot = freeSpot(new Surroundings(job, layout, lookUp(job.parts)(placement.part)), placement);
  return {
    job: withLayout(job, index, { ...layout, placements: [...layout.placements, spot] }),
    at: { layout: index, placement: layout.placements.length },
  };
}

function without(job: NestedJob, at: Address): NestedJob {
  const layout = job.result.layouts[at.layout];
  return withLayout(job, at.layout, { ...layout, placements: layout.placements.toSpliced(at.placement, 1) });
}

function withLayout(job: NestedJob, index: number, layout: Layout): NestedJob {
  const kept = layout.placements.length > 0 ? [withSawPlan(job, layout)] : [];
  return { ...job, result: { ...job.result, layouts: job.result.layouts.toSpliced(index, 1, ...kept) } };
}

function withUnplaced(job: NestedJob, unplaced: Unplaced[]): NestedJob {
  return { ...job, result: { ...job.result, unplaced } };
}

function recounted(unplaced: Unplaced[], entry: Unplaced, change: number): Unplaced[] {
  return unplaced
    .map((other) => (other === entry ? { ...other, quantity: other.quantity + change } : other))
    .filter(({ quantity }) => quantity > 0);
}
