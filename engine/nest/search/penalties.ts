import { sumOf } from '../../model/numbers.ts';
import type { Arrangement } from '../grid/arrangement.ts';
import type { Grid } from '../grid/grid.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { TUNING } from './tuning.ts';

const HEAVIEST = 1e18;

/** What an overlap costs: the pair's weight × a factor for each one's size × a concave function of the depth. */
export class Penalties {
  private readonly kernel: Kernel;
  private readonly kindFactors: number[] = [];
  private readonly weights: Float32Array;
  private shift = 0;
  private mask = 0;
  /** The pairs whose weight is above 1, each by the lower of its two indices. */
  private readonly raised: number[] = [];

  constructor({ problem, step }: Grid, kernel: Kernel) {
    this.kernel = kernel;
    this.weights = kernel.weights.fill(1);
    const { byDepth } = kernel;
    const { kinds } = problem;
    const largest = kinds.reduce((most, kind) => Math.max(most, kind.hullArea), 0);
    const meanArea =
      sumOf(kinds, ({ hullArea, copies }) => hullArea * copies.length) / sumOf(kinds, ({ copies }) => copies.length);
    const entry = (TUNING.entryDepth * Math.sqrt(meanArea)) / step;
    for (let depth = 1; depth < byDepth.length; depth++) byDepth[depth] = (depth + entry) ** TUNING.depthPower;
    for (const kind of kinds) this.kindFactors[kind.index] = (kind.hullArea / largest) ** TUNING.sizePower;
  }

  /** Sets every weight back to 1, for the parts that are now on the board. */
  reset(arrangement: Arrangement): void {
    const { kernel, kindFactors } = this;
    const { count, firstPart, shapes } = arrangement;
    for (const pair of this.raised) this.setWeight(pair, 1);
    this.raised.length = 0;
    kernel.begin(arrangement);
    this.shift = kernel.weightShift;
    this.mask = (1 << this.shift) - 1;
    for (let slot = 0; slot < count; slot++) {
      kernel.sizeFactors[slot] = slot < firstPart ? TUNING.obstacleFactor : kindFactors[shapes[slot].kind.index];
    }
  }

  /** `luck`, from 0 to 1, decides how much; that measures denser than even growth. Call `decay` after each round. */
  raise(a: number, b: number, luck: number): void {
    const { mask, shift } = this;
    const pair = (Math.min(a & mask, b & mask) << shift) | Math.max(a & mask, b & mask);
    const weight = this.weights[pair];
    if (weight === 1) this.raised.push(pair);
    const growth = TUNING.leastGrowth + (TUNING.mostGrowth - TUNING.leastGrowth) * luck ** TUNING.luckPower;
    this.setWeight(pair, Math.min(HEAVIEST, (weight * growth) / TUNING.decay));
  }

  decay(): void {
    const { raised, weights } = this;
    let kept = 0;
    for (let k = 0; k < raised.length; k++) {
      const pair = raised[k];
      const weight = weights[pair] * TUNING.decay;
      const staysRaised = weight > 1.001;
      this.setWeight(pair, staysRaised ? weight : 1);
      if (staysRaised) raised[kept++] = pair;
    }
    raised.length = kept;
  }

  private setWeight(pair: number, weight: number): void {
    this.weights[pair] = weight;
    this.weights[((pair & this.mask) << this.shift) | (pair >> this.shift)] = weight;
  }
}
