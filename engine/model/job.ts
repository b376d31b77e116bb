import type { JobBooking, StockBooking } from './booking.ts';
import type { DrawnDetails } from './drawn-details.ts';
import type { SawLimits, SawPlan } from './saw-plan.ts';
import type { Region } from './shape.ts';

export type Rotations = number[] | { from: number; to: number; step: number } | 'any';

export interface Part extends Region, DrawnDetails {
  id: string;
  /** Copies wanted in all; 0 keeps the part in the job without cutting it. */
  quantity: number;
  rotations: Rotations;
  /** With `pairs`, half of the copies, rounded down, are mirrored. */
  mirror: 'never' | 'allowed' | 'pairs';
  /** Where stock runs out, higher is placed first. */
  priority: number;
  /** The part may lie on zones of this quality or higher; without it, on none. */
  minQuality?: number;
}

export interface Zone extends Region {
  quality: number;
}

interface StockBase extends StockBooking {
  id: string;
  /** Pieces at hand; `piecesAtHand` knows the default. */
  quantity?: number;
  /** Of one piece; for a roll, of one metre. */
  cost?: number;
  remnant: boolean;
  zones: Zone[];
}

export interface Roll extends StockBase {
  kind: 'roll';
  width: number;
  /** What is left on the roll; endless when absent. */
  length?: number;
}

export interface Sheet extends StockBase {
  kind: 'sheet';
  length: number;
  width: number;
}

export interface ShapedStock extends StockBase, Region {
  kind: 'shape';
}

export type Stock = Roll | Sheet | ShapedStock;

/** Mirrors the part (x to −x), turns it counter-clockwise about (0, 0), then moves it by x, y. */
export interface Pose {
  x: number;
  y: number;
  rotation: number;
  mirrored: boolean;
}

export interface Placement extends Pose {
  part: string;
  /** Nesting again leaves this copy where it is. */
  pinned?: boolean;
}

/** One physical piece of stock and what lies on it. */
export interface Layout extends SawPlan {
  stock: string;
  placements: Placement[];
}

export interface Unplaced {
  part: string;
  quantity: number;
  /** In English. */
  reason: string;
  translations?: { es: string };
}

export interface Result {
  layouts: Layout[];
  unplaced: Unplaced[];
}

/** A job with every default filled in. `docs/job-file.md` describes the file. */
export interface Job extends JobBooking, SawLimits {
  format: 'retazo';
  version: 1;
  name: string;
  /** Least distance between two parts. */
  gap: number;
  /** Least distance from a part to the stock's edge or a hole in it. */
  margin: number;
  guillotine: boolean;
  /** Use remnants before fresh stock, even where that takes more material. */
  remnantsFirst: boolean;
  parts: Part[];
  stock: Stock[];
  result?: Result;
}

export type NestedJob = Job & { result: Result };

export function isNested(job: Job): job is NestedJob {
  return job.result !== undefined;
}

/** Finds parts or stock by id. The job's schema has made sure that every id in a result exists. */
export function lookUp<Item extends { id: string }>(items: readonly Item[]): (id: string) => Item {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (id) => {
    const item = byId.get(id);
    if (!item) throw new Error(`The job has nothing with the id "${id}"`);
    return item;
  };
}
