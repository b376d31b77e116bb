import type { Random } from '../../random.ts';
import { areaOf, type Size } from '../box.ts';
import type { Field } from '../fields.ts';
import { leastOf } from '../kinds.ts';
import type { Piece } from '../plan.ts';
import { emptyPacking, gainOf, kindsIn, totalOf, type Packing, type Search, type Task, type Work } from '../task.ts';
import { footprintsOf } from '../worth.ts';
import { Skyline } from './skyline.ts';

/** Some copies of a kind in one of their turns: an entry in the order that is searched. */
interface Entry extends Size {
  readonly kind: number;
  readonly turn: number;
  /** Entries of the same copies share a lot. */
  readonly lot: number;
}

/** Where there are more copies than this, equal ones move through the order together. */
const MOST_LOTS = 250;
/** Of the side of a typical box. */
const MOST_TOLERANCE = 0.04;
const ORDERS: readonly ((size: Size) => number)[] = [
  areaOf,
  ({ length, width }) => length + width,
  ({ length, width }) => Math.max(length, width),
  ({ length, width }) => length + width + Math.hypot(length, width),
];

/**
 * Fills the lowest opening of a skyline with the box that leaves it smoothest, the earliest among equals, and
 * searches the order by swaps (after Leung, Zhang and Sim, 2011). The result may need cuts that stop midway.
 */
export class SkylineSearch implements Search {
  best: Packing;
  private readonly task: Task;
  private readonly random: Random;
  private readonly lots: number[] = [];
  private readonly order: Entry[] = [];
  private readonly least: Size;
  private readonly skyline: Skyline;
  /** Edges this close count as level; where sizes are fine-grained, few ever match exactly. */
  private readonly tolerance: number;
  /** Fields are filled along y instead of x. */
  private readonly isTransposed: boolean;
  private current: readonly number[];
  private waiting: Entry[] = [];
  private work = 0;

  constructor(task: Task, random: Random) {
    this.task = task;
    this.random = random;
    this.best = emptyPacking(task);
    this.current = task.wanted;
    const [{ length, width }] = task.fields;
    this.isTransposed = random.next() < (width > length ? 0.6 : 0.2);
    const copies = task.wanted.reduce((sum, count) => sum + count, 0);
    for (const kind of kindsIn(task.wanted)) this.addLots(kind, Math.ceil(copies / MOST_LOTS));
    const measure = random.pick(ORDERS);
    const urgency = (entry: Entry): number =>
      (measure(entry) * task.worth[entry.kind]) / task.problem.kinds[entry.kind].footprint;
    this.order.sort((a, b) => urgency(b) - urgency(a) || b.width - a.width);
    this.least = leastOf([{ turns: this.order }]);
    this.skyline = new Skyline(copies);
    this.tolerance =
      MOST_TOLERANCE * random.next() * Math.sqrt(totalOf(task.wanted, footprintsOf(task.problem)) / copies);
  }

  step(): Work {
    const { order, random, task } = this;
    const isFirst = this.current === task.wanted;
    const [a, b] = isFirst ? [0, 0] : [random.below(order.length), random.below(order.length)];
    [order[a], order[b]] = [order[b], order[a]];
    this.work = 50 + 3 * order.length + task.wanted.length;
    const left = this.decode();
    if (gainOf(left, this.current, task.worth) >= 0) this.current = left;
    else [order[a], order[b]] = [order[b], order[a]];
    if (gainOf(left, this.best.left, task.worth) > 0) {
      const pieces = task.fields.map((): Piece[] => []);
      this.best = { left: this.decode(pieces), pieces };
    }
    return this.work;
  }

  private addLots(kind: number, lotSize: number): void {
    const { problem, wanted } = this.task;
    for (let rest = wanted[kind]; rest > 0; rest -= lotSize) {
      const lot = this.lots.push(Math.min(rest, lotSize)) - 1;
      problem.kinds[kind].turns.forEach((size, turn) => {
        const { length, width } = this.oriented(size);
        this.order.push({ length, width, kind, turn, lot });
      });
    }
  }

  private oriented(size: Size): Size {
    return this.isTransposed ? { length: size.width, width: size.length } : size;
  }

  /** Packs in the current order, and gives the copies left. */
  private decode(pieces?: Piece[][]): number[] {
    const { skyline, task } = this;
    const [left, lots] = [[...task.wanted], [...this.lots]];
    this.waiting = [...this.order];
    task.fields.forEach((field, index) => {
      const { length, width } = this.oriented(field);
      skyline.reset(length, width);
      while (!skyline.isFull && this.waiting.length > 0) {
        const entry = this.bestFit(field, length - skyline.x, lots);
        if (!entry) {
          skyline.abandon();
          continue;
        }
        const isBelow = skyline.wallBelow >= skyline.wallAbove;
        pieces?.[index].push(this.pieceOf(entry, isBelow));
        skyline.place(entry.length, entry.width, isBelow);
        left[entry.kind]--;
        lots[entry.lot]--;
      }
    });
    return left;
  }

  /** Also drops the entries of spent lots from those waiting. */
  private bestFit({ quality }: Field, room: number, lots: number[]): Entry | undefined {
    const { waiting, tolerance, least } = this;
    const { width: opening, wallBelow, wallAbove } = this.skyline;
    this.work += 15;
    if (opening < least.width || room < least.length) return undefined;
    const { kinds } = this.task.problem;
    const tall = Math.max(wallBelow, wallAbove);
    const short = Math.min(wallBelow, wallAbove);
    let best: Entry | undefined;
    let bestFit = -Infinity;
    let kept = 0;
    for (let i = 0; i < waiting.length; i++) {
      const entry = waiting[i];
      if (lots[entry.lot] === 0) continue;
      waiting[kept++] = entry;
      const { length, width } = entry;
      if (width > opening || length > room) continue;
      let fit = length <= tall && length >= tall - tolerance ? 1 : 0;
      if (width >= opening - tolerance) fit += length <= short && length >= short - tolerance ? 3 : 2;
      else if (opening - width < least.width) fit -= 2;
      if (room - length < least.length && room - length > tolerance) fit -= 2;
      if (fit <= bestFit || quality < kinds[entry.kind].minQuality) continue;
      best = entry;
      bestFit = fit;
    }
    this.work += waiting.length;
    waiting.length = kept;
    return best;
  }

  private pieceOf(entry: Entry, isBelow: boolean): Piece {
    const { skyline } = this;
    const across = isBelow ? skyline.y : skyline.y + skyline.width - entry.width;
    const [x, y] = this.isTransposed ? [across, skyline.x] : [skyline.x, across];
    const { length, width } = this.oriented(entry);
    return { x, y, length, width, kind: entry.kind, turn: entry.turn };
  }
}
