import type { Budget } from '../budget.ts';
import { Arrangement } from '../grid/arrangement.ts';
import type { Board } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
import type { Shape } from '../grid/shape.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Kind } from '../problem/kind.ts';
import type { Random } from '../random.ts';
import { Mover } from './mover.ts';
import { Overlaps } from './overlaps.ts';
import { Penalties } from './penalties.ts';
import type { Effort } from './tuning.ts';

/** Progress is real when the overlap falls to this share of its least. */
const REAL_PROGRESS = 0.98;
const MOST_ORIENTATIONS_TRIED = 800;
const MOVES_BETWEEN_CHECKS = 16;

/**
 * Guided overlap minimisation, after Umetani and Murakami (arXiv 2104.04525) and Gardeyn (arXiv 2509.13329):
 * overlapping parts move in turn, and pairs that go on overlapping grow more costly until something gives way.
 */
export class Separator {
  readonly arrangement: Arrangement;
  readonly mover: Mover;
  readonly overlaps: Overlaps;
  private readonly penalties: Penalties;
  private readonly random: Random;
  private readonly keptShapes: Shape[] = [];
  private readonly keptPositions: number[] = [];

  /** The grid keeps its tables in the kernel. */
  constructor(grid: Grid, kernel: Kernel, board: Board, random: Random) {
    this.arrangement = new Arrangement(grid, board, kernel);
    this.penalties = new Penalties(grid, kernel);
    this.mover = new Mover(this.arrangement, kernel, random);
    this.overlaps = new Overlaps(this.arrangement, kernel);
    this.random = random;
  }

  /** Answers whether nothing overlaps any more. Either way, the board is left in the best state that was seen. */
  separate({ patience, strikes }: Effort, budget: Budget): boolean {
    const { overlaps } = this;
    let least = this.measure();
    this.keep();
    for (let strike = 0; least > 0 && strike < strikes && budget.remains();) {
      const before = least;
      for (let idle = 0; idle < patience && budget.step();) {
        this.round(budget);
        if (overlaps.total === 0) return true;
        if (overlaps.total >= least) {
          idle++;
          continue;
        }
        if (overlaps.total < least * REAL_PROGRESS) idle = 0;
        least = overlaps.total;
        this.keep();
      }
      strike = least < before * REAL_PROGRESS ? 0 : strike + 1;
      this.restore();
    }
    return least === 0;
  }

  /** The loss of the board as it lies. Weights start afresh. */
  measure(): number {
    this.penalties.reset(this.arrangement);
    this.overlaps.measureAll();
    return this.overlaps.total;
  }

  /** Adds a part where it overlaps least, as far as `lines` random lines can tell. False where it is too large. */
  insert(kind: Kind, lines: number): boolean {
    const { arrangement, random } = this;
    const shape = this.fittingShape(kind);
    if (!shape) return false;
    const between = (least: number, most: number): number => least + random.below(most - least + 1);
    const x = between(arrangement.leastX(shape), arrangement.mostX(shape));
    const slot = arrangement.add(shape, x, between(arrangement.leastY(shape), arrangement.mostY(shape)));
    this.penalties.reset(arrangement);
    this.mover.move(slot, lines);
    return true;
  }

  /** Moves a part to the nearest position within the board's limits, turning it if need be. False where it has none. */
  putWithin(slot: number, x: number, y: number): boolean {
    const { arrangement } = this;
    const current = arrangement.shapes[slot];
    const shape = arrangement.admits(current) ? current : this.fittingShape(current.kind);
    if (shape) arrangement.put(slot, shape, arrangement.clampX(shape, x), arrangement.clampY(shape, y));
    return shape !== undefined;
  }

  /** A random orientation of the kind that has room on the board, a main one if possible. */
  private fittingShape(kind: Kind): Shape | undefined {
    return (
      this.fittingAmong(kind, kind.main) ??
      (kind.turnsFinely ? this.fittingAmong(kind, [...kind.orientations.keys()]) : undefined)
    );
  }

  private fittingAmong(kind: Kind, orientations: readonly number[]): Shape | undefined {
    const { arrangement } = this;
    const first = this.random.below(orientations.length);
    for (let k = 0; k < Math.min(orientations.length, MOST_ORIENTATIONS_TRIED); k++) {
      const shape = arrangement.grid.shape(kind, orientations[(first + k) % orientations.length]);
      if (arrangement.admits(shape)) return shape;
    }
    return undefined;
  }

  private round(budget: Budget): void {
    const { overlaps, penalties } = this;
    const { parts } = overlaps;
    this.random.shuffle(parts);
    for (let k = 0; k < parts.length; k++) {
      this.mover.move(parts[k]);
      if (k % MOVES_BETWEEN_CHECKS === MOVES_BETWEEN_CHECKS - 1 && !budget.remains()) break;
    }
    overlaps.measureAgain();
    const { pairs } = overlaps;
    for (let k = 0; k < pairs.length; k += 2) penalties.raise(pairs[k], pairs[k + 1], this.random.next());
    penalties.decay();
  }

  private keep(): void {
    const { arrangement, keptShapes, keptPositions } = this;
    for (let slot = arrangement.firstPart, k = 0; slot < arrangement.count; slot++, k++) {
      keptShapes[k] = arrangement.shapes[slot];
      keptPositions[2 * k] = arrangement.xOf(slot);
      keptPositions[2 * k + 1] = arrangement.yOf(slot);
    }
  }

  private restore(): void {
    const { arrangement, keptShapes, keptPositions } = this;
    for (let slot = arrangement.firstPart, k = 0; slot < arrangement.count; slot++, k++) {
      arrangement.put(slot, keptShapes[k], keptPositions[2 * k], keptPositions[2 * k + 1]);
    }
    this.overlaps.measureAll();
  }
}
