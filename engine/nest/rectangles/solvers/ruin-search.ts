import type { Random } from '../../random.ts';
import type { Field } from '../fields.ts';
import type { Piece } from '../plan.ts';
import { gainOf, kindsIn, totalOf, type Packing, type Search, type Task, type Work } from '../task.ts';
import { footprintsOf } from '../worth.ts';
import type { Board } from './board.ts';

/** One round looks at no more boards, waiting kinds and copies of each, so its cost does not grow with the job. */
const MOST = { boards: 40, kinds: 12, copies: 6 };
const MOST_RUINS = 3;
/** The chance that a place is overlooked. */
const BLINK = 0.05;
/** In typical footprints. Where some copies may stay out, swaps among them need more heat. */
const TEMPERATURE = { needsAll: 0.025, most: 0.08 };
/** A round is given up once it has lost this many typical footprints. */
const BEARABLE_LOSS = 0.5;
/** What a unit of area in a board's largest space counts for, beside one of a placed copy. */
const ROOM_WORTH = 0.8;
/** The share of its worth by which a waiting copy grows more urgent each round, and the share of that which fades. */
const URGENCY = { rise: 3e-4, fade: 1.5e-5 };

/** A place costs the area it makes hard to use, and one of these shares of its whole space. */
const SPACE_SHARES = [0, 0.1, 1];

/**
 * Takes a few pieces off a few boards and puts the waiting copies back where they fit best, keeping the outcome
 * by simulated annealing (after the goal-driven ruin and recreate of Gardeyn and Wauters, 2022).
 */
export class RuinSearch implements Search {
  best: Packing;
  private readonly task: Task;
  private readonly random: Random;
  private readonly indices: number[];
  private readonly urgency: number[];
  /** The footprint of a typical copy. */
  private readonly typical: number;
  private readonly temperature: number;
  private boards: Board[];
  private left: number[];
  private waiting: number[];
  private work = 0;

  constructor(task: Task, random: Random, boardOf: (field: Field, pieces: Piece[]) => Board) {
    const pieces = task.start ?? task.fields.map(() => []);
    this.task = task;
    this.random = random;
    this.boards = task.fields.map((field, index) => boardOf(field, pieces[index]));
    this.indices = [...task.fields.keys()];
    this.left = [...task.wanted];
    for (const { kind } of pieces.flat()) this.left[kind]--;
    this.waiting = kindsIn(this.left);
    this.urgency = [...task.worth];
    this.best = { pieces, left: this.left };
    const copies = task.wanted.reduce((sum, count) => sum + count, 0);
    this.typical = totalOf(task.wanted, footprintsOf(task.problem)) / copies;
    this.temperature = TEMPERATURE[task.needsAll ? 'needsAll' : 'most'] * this.typical * 2 ** (2 * random.next() - 1);
  }

  step(): Work {
    const { random, task } = this;
    const boards = this.boards.slice();
    const left = this.left.slice();
    this.work = 100 + left.length + boards.length;
    if (task.needsAll) this.raiseUrgency();
    const nearby = this.someBoards();
    const removed = this.ruin(boards, nearby);
    for (const kind of removed) left[kind]++;
    if (!this.recreate(boards, nearby, left, removed)) return this.work;
    if (gainOf(left, this.best.left, task.worth) > 0) this.best = { pieces: boards.map((each) => each.pieces()), left };
    let gain = gainOf(left, this.left, this.urgency);
    for (const at of nearby) {
      if (boards[at] !== this.boards[at]) gain += this.roomOn(boards[at]) - this.roomOn(this.boards[at]);
    }
    if (gain >= this.temperature * Math.log(random.next())) {
      this.boards = boards;
      this.left = left;
      this.waiting = kindsIn(left);
    }
    return this.work;
  }

  private someBoards(): number[] {
    const { indices, random } = this;
    if (indices.length <= MOST.boards) return indices;
    if (random.next() < 0.1) random.shuffle(indices);
    return indices.slice(0, MOST.boards);
  }

  private ruin(boards: Board[], nearby: number[]): number[] {
    const removed: number[] = [];
    for (let ruins = 1 + this.random.below(MOST_RUINS); ruins > 0; ruins--) {
      const at = this.random.pick(nearby);
      boards[at] = boards[at].ruined(this.random, removed);
      this.work += boards[at].work;
    }
    return removed;
  }

  /** Puts back the urgent ones first, more or less. False where too much is lost to go on. */
  private recreate(boards: Board[], nearby: number[], left: number[], removed: number[]): boolean {
    const { random, waiting, urgency } = this;
    const kinds = removed.slice();
    let bearable = BEARABLE_LOSS * this.typical;
    random.shuffle(waiting);
    for (const kind of waiting.slice(0, MOST.kinds)) {
      for (let copy = Math.min(this.left[kind], MOST.copies); copy > 0; copy--) {
        kinds.push(kind);
        bearable += urgency[kind];
      }
    }
    const noise = 1.5 * random.next();
    const queue = kinds.map((kind) => ({ kind, rank: urgency[kind] * (1 + noise * random.next()) ** 2 }));
    const spaceShare = random.pick(SPACE_SHARES);
    const failed: number[] = [];
    this.work += 30 * queue.length;
    for (const { kind } of queue.sort((a, b) => b.rank - a.rank)) {
      if (!failed.includes(kind) && this.insert(boards, nearby, kind, spaceShare)) left[kind]--;
      else {
        failed.push(kind);
        bearable -= urgency[kind];
        if (bearable < 0) return false;
      }
    }
    return true;
  }

  private insert(boards: Board[], nearby: number[], kind: number, spaceShare: number): boolean {
    const { turns, minQuality } = this.task.problem.kinds[kind];
    let best: { at: number; space: number; turn: number } | undefined;
    let bestCost = Infinity;
    for (const at of nearby) {
      if (this.task.fields[at].quality < minQuality) continue;
      const { spaces } = boards[at];
      this.work += 2 + 2 * spaces.length;
      for (let space = 0; space < spaces.length; space++) {
        const { length, width } = spaces[space];
        for (let turn = 0; turn < turns.length; turn++) {
          const size = turns[turn];
          if (size.length > length || size.width > width) continue;
          const sliver = Math.min((length - size.length) * size.width, (width - size.width) * size.length);
          const cost = sliver + spaceShare * length * width;
          if (cost >= bestCost || (best && this.random.next() < BLINK)) continue;
          best = { at, space, turn };
          bestCost = cost;
        }
      }
    }
    if (!best) return false;
    boards[best.at] = boards[best.at].with(best.space, kind, best.turn);
    this.work += boards[best.at].work;
    return true;
  }

  /** Free room is worth more in one large space than in many small ones. */
  private roomOn({ spaces }: Board): number {
    let largest = 0;
    for (const { length, width } of spaces) largest = Math.max(largest, length * width);
    return (ROOM_WORTH * largest * largest) / (largest + this.typical);
  }

  private raiseUrgency(): void {
    const { urgency, waiting, typical } = this;
    const { worth } = this.task;
    for (const kind of waiting) urgency[kind] += URGENCY.rise * (worth[kind] + 0.1 * typical);
    const kind = this.random.below(worth.length);
    urgency[kind] -= (urgency[kind] - worth[kind]) * URGENCY.fade * worth.length;
  }
}
