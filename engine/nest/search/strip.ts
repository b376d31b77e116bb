import type { Budget } from '../budget.ts';
import { reachOf, type Board } from '../grid/board.ts';
import type { Random } from '../random.ts';
import type { Separator } from './separator.ts';
import { TUNING } from './tuning.ts';

/** A board without overlaps, and the length that it takes, in steps. */
export interface Strip {
  board: Board;
  length: number;
  /** Whether the board repeats at that length. */
  repeats?: boolean;
}

export function stripOf(board: Board): Strip {
  return { board, length: reachOf(board.items) };
}

const MOST_FAILURES_KEPT = 200;

/** Makes one board shorter: cuts a slice out of it, and separates the parts again. */
export class Shortener {
  private readonly separator: Separator;
  private readonly random: Random;
  private exploringCut = TUNING.firstCut;
  private finishingCut = TUNING.firstFinishingCut;

  constructor(separator: Separator, random: Random) {
    this.separator = separator;
    this.random = random;
  }

  /** The next shorter strip, however different. Undefined when the budget ends, or no part could be any shorter. */
  explore(strip: Strip, budget: Budget): Strip | undefined {
    const { separator, random } = this;
    const { leastCut } = TUNING;
    if (!budget.step()) return undefined;
    for (; this.exploringCut > leastCut; this.exploringCut = Math.max(leastCut, this.exploringCut / 2)) {
      if (this.cut(strip, this.exploringCut) && separator.separate(TUNING.quickEffort, budget)) return this.current();
      if (!budget.remains()) return undefined;
    }
    if (!this.cut(strip, leastCut)) return undefined;
    const length = separator.arrangement.period || separator.arrangement.length;
    const failures: { board: Board; loss: number }[] = [];
    while (!separator.separate(TUNING.fullEffort, budget)) {
      if (!budget.remains()) return undefined;
      failures.push({ board: separator.arrangement.toBoard(), loss: separator.overlaps.total });
      failures.sort((a, b) => a.loss - b.loss).splice(MOST_FAILURES_KEPT);
      const chosen = failures[Math.floor(random.next() ** TUNING.greed * failures.length)];
      chosen.loss *= TUNING.aging;
      this.load({ ...strip, length, board: chosen.board });
      this.swapLargeParts();
    }
    return this.current();
  }

  /** The next slightly shorter strip, with the same arrangement of parts. */
  finish(strip: Strip, budget: Budget): Strip | undefined {
    while (budget.step()) {
      const isCut = this.cut(strip, this.finishingCut);
      if (isCut && this.separator.separate(TUNING.finishingEffort, budget)) return this.current();
      if (!isCut && this.finishingCut <= TUNING.leastFinishingCut) break;
      if (budget.remains()) this.finishingCut = Math.max(TUNING.leastFinishingCut, this.finishingCut * 0.7);
    }
    return undefined;
  }

  private current(): Strip {
    const { arrangement } = this.separator;
    const board = arrangement.toBoard();
    return arrangement.period > 0 ? { board, length: arrangement.period, repeats: true } : stripOf(board);
  }

  private load({ board, length, repeats }: Strip): void {
    const { arrangement } = this.separator;
    arrangement.load(board);
    if (repeats) arrangement.period = length;
    else arrangement.length = length;
  }

  /** Takes a share of the length out at a random place. False where a part then has no room at all. */
  private cut(strip: Strip, share: number): boolean {
    const { separator, random } = this;
    const { arrangement } = separator;
    const slice = Math.max(1, Math.round(share * Math.min(strip.length, TUNING.longestStretch * arrangement.width)));
    const length = strip.length - slice;
    const place = random.next() * strip.length;
    this.load({ ...strip, length });
    for (let slot = arrangement.firstPart; slot < arrangement.count; slot++) {
      const { centre, box } = arrangement.shapes[slot];
      let x = arrangement.xOf(slot);
      if (x + centre[0] > place) x -= slice;
      // Parts cannot cross the seam of a repeating strip, so the seam moves instead.
      if (strip.repeats) x = (x + length + Math.floor(place)) % length;
      if (strip.repeats && box.maxX - box.minX > length) return false;
      if (!separator.putWithin(slot, x, arrangement.yOf(slot))) return false;
    }
    return true;
  }

  /** Swaps a large part with a nearby one of another kind, to leave a dead end. */
  private swapLargeParts(): void {
    const { separator, random } = this;
    const { arrangement } = separator;
    const { shapes, firstPart, count } = arrangement;
    const slots = Array.from({ length: count - firstPart }, (_, k) => firstPart + k);
    slots.sort((a, b) => shapes[b].kind.hullArea - shapes[a].kind.hullArea);
    const large = slots.slice(0, Math.ceil(slots.length * TUNING.largeShare));
    const slot = random.pick(large);
    const unlike = (some: number[]): number[] => some.filter((other) => shapes[other].kind !== shapes[slot].kind);
    const partners = [unlike(large), unlike(slots)].find(({ length }) => length > 0) ?? slots;
    const offers = Array.from({ length: TUNING.partners }, () => {
      const other = random.pick(partners);
      const dx = Math.round(
        arrangement.xOf(other) + shapes[other].centre[0] - arrangement.xOf(slot) - shapes[slot].centre[0],
      );
      const dy = Math.round(
        arrangement.yOf(other) + shapes[other].centre[1] - arrangement.yOf(slot) - shapes[slot].centre[1],
      );
      return { other, dx, dy };
    });
    const [{ other, dx, dy }] = offers.sort((a, b) => Math.hypot(a.dx, a.dy) - Math.hypot(b.dx, b.dy));
    separator.putWithin(slot, arrangement.xOf(slot) + dx, arrangement.yOf(slot) + dy);
    separator.putWithin(other, arrangement.xOf(other) - dx, arrangement.yOf(other) - dy);
  }
}
