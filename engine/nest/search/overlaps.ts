import type { Arrangement } from '../grid/arrangement.ts';
import type { Kernel } from '../kernel/kernel.ts';

/** The overlapping pairs of a board. Only parts that overlapped ever move, so only they need measuring again. */
export class Overlaps {
  /** The slots of the parts that overlap anything. */
  parts: number[] = [];
  /** Two slots for each pair. */
  readonly pairs: number[] = [];
  /** Of each pair, without its weight. */
  private readonly losses: number[] = [];
  total = 0.5;
  /** In grid steps. */
  deepest = 0;
  private readonly arrangement: Arrangement;
  private readonly kernel: Kernel;
  private spare: number[] = [];
  /** By slot: the last measurement that had already looked at the part, and the last that listed it. */
  private seenIn = new Int32Array(0);
  private listedIn = new Int32Array(0);
  private measurement = 0;

  constructor(arrangement: Arrangement, kernel: Kernel) {
    this.arrangement = arrangement;
    this.kernel = kernel;
  }

  measureAll(): void {
    const { firstPart, count } = this.arrangement;
    if (this.seenIn.length < count)
      [this.seenIn, this.listedIn] = [new Int32Array(2 * count), new Int32Array(2 * count)];
    this.parts.length = 0;
    for (let slot = firstPart; slot < count; slot++) this.parts.push(slot);
    this.measureAgain();
  }

  measureAgain(): void {
    const { arrangement, kernel, pairs, losses, seenIn } = this;
    const { byDepth, sizeFactors } = kernel;
    const suspects = this.parts;
    this.parts = this.spare;
    this.spare = suspects;
    this.parts.length = pairs.length = losses.length = 0;
    this.total = this.deepest = 0;
    const measurement = ++this.measurement;
    for (const slot of suspects) {
      const x = arrangement.xOf(slot);
      const y = arrangement.yOf(slot);
      const neighbours = kernel.focus(slot, arrangement.shapes[slot], x, y, x, y);
      seenIn[slot] = measurement;
      for (let k = 0; k < neighbours; k++) {
        const other = kernel.slotOf(k);
        const depth = seenIn[other] === measurement ? 0 : kernel.depthIn(k, x, y);
        if (depth === 0) continue;
        const loss = byDepth[depth] * sizeFactors[slot] * sizeFactors[other];
        pairs.push(slot, other);
        losses.push(loss);
        this.total += loss;
        this.deepest = Math.max(this.deepest, depth);
        this.list(slot);
        if (other >= arrangement.firstPart) this.list(other);
      }
    }
  }

  /** The loss of all the pairs that a part is in. */
  lossOf(slot: number): number {
    const { pairs } = this;
    return this.losses.reduce(
      (sum, loss, k) => (pairs[2 * k] === slot || pairs[2 * k + 1] === slot ? sum + loss : sum),
      0,
    );
  }

  private list(slot: number): void {
    if (this.listedIn[slot] === this.measurement) return;
    this.listedIn[slot] = this.measurement;
    this.parts.push(slot);
  }
}
