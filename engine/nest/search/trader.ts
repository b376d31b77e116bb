import { sumOf } from '../../model/numbers.ts';
import type { Budget } from '../budget.ts';
import { areaOf, type Board, type Item } from '../grid/board.ts';
import type { Kind } from '../problem/kind.ts';
import type { Random } from '../random.ts';
import type { Separator } from './separator.ts';
import { TUNING } from './tuning.ts';

/** A board, and how many steps of its length may be used. */
export interface Bin extends Board {
  readonly limit: number;
}

/** Bins without overlaps, and the parts that are to go on them as well. */
export interface Plan {
  bins: Bin[];
  pool: Kind[];
}

/** A bin that might take a part, and what stays on it if it does. */
interface Offer {
  bin: number;
  staying: Item[];
  leaving: Kind[];
  /** The same for the same parts on the same site. */
  signature: number;
  /** Lower is more promising. */
  doubt: number;
}

const MOST_FAILURES_REMEMBERED = 200_000;
/** Each level of priority is worth this many times the one below. */
const PRIORITY_WORTH = 1000;
const MOST_PRIORITY_LEVELS = 20;

/**
 * Empties a pool of parts onto a fixed set of bins. A part may push out others that are together worth less than it.
 * Its worth starts from its area and grows each time it fails, so awkward parts end up placed, and easy ones move.
 */
export class Trader {
  readonly bins: Bin[];
  private readonly pool: Kind[];
  private readonly separator: Separator;
  private readonly random: Random;
  private readonly worth: number[] = [];
  private readonly tags: number[] = [];
  private readonly failures = new Map<number, number>();

  /** With `byPriority`, no number of parts is likely to be worth one of a higher priority. */
  constructor({ bins, pool }: Plan, separator: Separator, random: Random, byPriority = false) {
    this.bins = [...bins];
    this.pool = [...pool];
    this.separator = separator;
    this.random = random;
    const { kinds } = separator.arrangement.grid.problem;
    const priorities = byPriority ? [...new Set(kinds.map(({ priority }) => priority))].sort((a, b) => b - a) : [];
    for (const kind of kinds) {
      const level = Math.min(priorities.indexOf(kind.priority), MOST_PRIORITY_LEVELS);
      this.worth[kind.index] = kind.area ** (byPriority ? 1 : TUNING.worthPower) / PRIORITY_WORTH ** level;
      this.tags[kind.index] = random.below(2 ** 30);
    }
  }

  get isDone(): boolean {
    return this.pool.length === 0;
  }

  /** Whether some part in the pool is known to fit none of the bins. */
  get isHopeless(): boolean {
    const { clearings } = this.separator.mover.jumps;
    return this.pool.some((kind) => this.bins.every(({ site }) => !clearings.mayFit(kind, site)));
  }

  /** Tries to place one part. Answers whether the bins changed. */
  trade(budget: Budget): boolean {
    const { pool, worth } = this;
    const place = this.pickFromPool();
    const kind = pool[place];
    const offer = budget.step() ? this.bestOffer(kind) : undefined;
    if (offer && this.take(offer, kind, budget)) {
      pool.splice(place, 1, ...offer.leaving);
      return true;
    }
    if (offer) {
      if (this.failures.size > MOST_FAILURES_REMEMBERED) this.failures.clear();
      this.failures.set(offer.signature, (this.failures.get(offer.signature) ?? 0) + 1);
    }
    worth[kind.index] *= TUNING.worthGrowth;
    if (worth[kind.index] > 1e100) worth.forEach((value, index) => (worth[index] = Math.max(1e-100, value / 1e50)));
    return false;
  }

  private worthOf(kinds: readonly Kind[]): number {
    return sumOf(kinds, (kind) => this.worth[kind.index]);
  }

  private pickFromPool(): number {
    const { pool } = this;
    let left = this.random.next() * this.worthOf(pool);
    return Math.max(
      0,
      pool.findIndex((kind) => (left -= this.worth[kind.index]) < 0),
    );
  }

  private bestOffer(kind: Kind): Offer | undefined {
    let best: Offer | undefined;
    for (let tries = 0; tries < TUNING.offers; tries++) {
      const offer = this.randomOffer(kind);
      if (offer && offer.doubt < (best?.doubt ?? Infinity)) best = offer;
    }
    return best;
  }

  private randomOffer(kind: Kind): Offer | undefined {
    const { random, worth } = this;
    const bin = random.below(this.bins.length);
    const { site, items, limit } = this.bins[bin];
    if (!this.separator.mover.jumps.clearings.mayFit(kind, site)) return undefined;
    const { grid } = this.separator.arrangement;
    const capacity = Math.min(site.capacity, limit * grid.sizeOf(site)[1] * grid.step ** 2);
    const staying: Item[] = [];
    const leaving: Kind[] = [];
    let funds = worth[kind.index];
    const pushOut = (other: Kind): boolean =>
      worth[other.index] < funds && ((funds -= worth[other.index]), leaving.push(other) > 0);
    // Crumbs slow the separation down, and find room again by themselves.
    const isCrumb = (other: Kind): boolean =>
      worth[other.index] < worth[kind.index] * TUNING.crumbWorth && other.area < kind.area * TUNING.crumbArea;
    for (const item of items) if (!isCrumb(item.shape.kind) || !pushOut(item.shape.kind)) staying.push(item);
    let area = areaOf(staying) + kind.area;
    for (
      let tries = 0;
      staying.length > 0 && (area > capacity * 1.000001 || random.next() < TUNING.pushOutChance);
      tries++
    ) {
      if (tries > 8 + items.length) return undefined;
      const place = random.below(staying.length);
      const other = staying[place].shape.kind;
      if (!pushOut(other)) continue;
      staying.splice(place, 1);
      area -= other.area;
    }
    if (area > capacity * 1.000001) return undefined;
    const signature = staying.reduce(
      (sum, { shape }) => (sum + this.tags[shape.kind.index]) & 0x3fffffff,
      (this.tags[kind.index] + capacity) & 0x3fffffff,
    );
    const failures = this.failures.get(signature) ?? 0;
    const doubt =
      area / capacity + TUNING.priceDoubt * (1 - funds / worth[kind.index]) + TUNING.failureDoubt * failures;
    return { bin, staying, leaving, signature, doubt };
  }

  private take(offer: Offer, kind: Kind, budget: Budget): boolean {
    const { separator } = this;
    const { arrangement, overlaps } = separator;
    const { site, limit } = this.bins[offer.bin];
    arrangement.load({ site, items: offer.staying });
    arrangement.length = Math.min(arrangement.length, limit);
    if (!separator.insert(kind, TUNING.insertionLines)) return false;
    const nearMiss = (TUNING.nearMiss * Math.sqrt(kind.area)) / arrangement.grid.step;
    let funds = this.worth[kind.index] - this.worthOf(offer.leaving);
    for (let pushedOut = 0; !separator.separate(TUNING.glanceEffort, budget); pushedOut++) {
      if (overlaps.deepest < nearMiss && separator.separate(TUNING.tradeEffort, budget)) break;
      const slot = pushedOut < TUNING.mostPushedOut && budget.remains() ? this.cheapestRelief(funds) : undefined;
      if (slot === undefined) return false;
      const other = arrangement.shapes[slot].kind;
      funds -= this.worth[other.index];
      offer.leaving.push(other);
      arrangement.remove(slot);
    }
    this.bins[offer.bin] = { ...arrangement.toBoard(), limit };
    return true;
  }

  /** The overlapping part whose leaving relieves most for its worth, of those worth less than `funds`. */
  private cheapestRelief(funds: number): number | undefined {
    const { arrangement, overlaps } = this.separator;
    let [best, most]: [number | undefined, number] = [undefined, 0];
    for (const slot of overlaps.parts) {
      const worth = this.worth[arrangement.shapes[slot].kind.index];
      const relief = worth < funds ? overlaps.lossOf(slot) / Math.sqrt(worth) : 0;
      if (relief > most) [best, most] = [slot, relief];
    }
    return best;
  }
}
