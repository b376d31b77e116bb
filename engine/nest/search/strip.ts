import type { Budget } from '../budget.ts';
import { reachOf, type Board } from '../grid/board.ts';
import type { Random } from '../random.ts';
import type { Separator } from './separator.ts';
import { swapLargeParts } from './swap.ts';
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

/** A board that could not be separated. */
interface Failure {
  board: Board;
  loss: number;
  /** The slots that still overlap. */
  troubles: number[];
}

const MOST_FAILURES_KEPT = 200;
/** Measuring a larger board several times for each cut would cost more than it gains. */
const MOST_PARTS_COMPARED = 500;

/** Makes one board shorter: cuts a slice out of it, and separates the parts again. */
export class Shortener {
  private readonly separator: Separator;
  private readonly random: Random;
  private quickCut = TUNING.firstCut;
  private fullCut = TUNING.mostFullCut;
  private finishingCut = TUNING.firstFinishingCut;

  constructor(separator: Separator, random: Random) {
    this.separator = separator;
    this.random = random;
  }

  /** The next shorter strip, however different. Undefined when the budget ends, or no part could be any shorter. */
  explore(strip: Strip, budget: Budget): Strip | undefined {
    if (!budget.step()) return undefined;
    for (; this.quickCut > TUNING.mostFullCut; this.quickCut /= 2) {
      if (this.cut(strip, this.quickCut) && this.separator.separate(TUNING.quickEffort, budget)) return this.current();
      if (!budget.remains()) return undefined;
    }
    for (this.fullCut = Math.min(TUNING.mostFullCut, this.fullCut * TUNING.cutRegrowth); ; this.fullCut /= 2) {
      const isLeast = this.fullCut < 2 * TUNING.leastFullCut;
      if (this.persevere(strip, isLeast ? Infinity : TUNING.triesAtACut, budget)) return this.current();
      if (isLeast || !budget.remains()) return undefined;
    }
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

  /** Tries to separate the strip at one shorter length, each time from a new cut or from one of the best failures. */
  private persevere(strip: Strip, tries: number, budget: Budget): boolean {
    const { separator, random } = this;
    const { arrangement, overlaps } = separator;
    if (!this.cut(strip, this.fullCut)) return false;
    const length = arrangement.period || arrangement.length;
    const failures: Failure[] = [];
    for (let tried = 1; !separator.separate(TUNING.fullEffort, budget); tried++) {
      if (tried >= tries || !budget.remains()) return false;
      failures.push({ board: arrangement.toBoard(), loss: overlaps.total, troubles: [...overlaps.parts] });
      failures.sort((a, b) => a.loss - b.loss).splice(MOST_FAILURES_KEPT);
      if (random.next() < TUNING.newCutChance && this.cut(strip, this.fullCut)) continue;
      const chosen = failures[Math.floor(random.next() ** TUNING.greed * failures.length)];
      chosen.loss *= TUNING.aging;
      this.load({ ...strip, length, board: chosen.board });
      const swaps = random.next() < TUNING.secondSwapChance ? 2 : 1;
      for (let k = 0; k < swaps; k++) swapLargeParts(separator, random.pick(chosen.troubles), random);
    }
    return true;
  }

  /** Takes out a share of the length, where of a few places it causes least overlap. False where a part has no room. */
  private cut(strip: Strip, share: number): boolean {
    const { separator, random } = this;
    const stretch = Math.min(
      strip.length,
      TUNING.longestStretch * separator.arrangement.grid.sizeOf(strip.board.site)[1],
    );
    const slice = Math.max(1, Math.round(share * stretch));
    const places = strip.board.items.length > MOST_PARTS_COMPARED ? 1 : TUNING.cutPlaces;
    let best = { place: random.next() * strip.length, loss: Infinity };
    for (let k = 0; k < places && places > 1; k++) {
      const place = random.next() * strip.length;
      const loss = this.cutAt(strip, slice, place) ? separator.measure() : Infinity;
      if (loss < best.loss) best = { place, loss };
    }
    return this.cutAt(strip, slice, best.place);
  }

  private cutAt(strip: Strip, slice: number, place: number): boolean {
    const { separator } = this;
    const { arrangement } = separator;
    const length = strip.length - slice;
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
}
