import type { Arrangement } from '../grid/arrangement.ts';
import type { Shape } from '../grid/shape.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Random } from '../random.ts';
import { Jumps } from './jumps.ts';
import { TUNING, type MoveStyle } from './tuning.ts';

/** Moves one part to where it overlaps least: nearby, after a jump, or at a slightly different angle. */
export class Mover {
  style: MoveStyle = TUNING.exploring;
  readonly jumps: Jumps;
  private readonly arrangement: Arrangement;
  private readonly kernel: Kernel;
  private readonly random: Random;
  /** Of the moving part, where it now is. */
  private cost = 0.5;

  constructor(arrangement: Arrangement, kernel: Kernel, random: Random) {
    this.arrangement = arrangement;
    this.kernel = kernel;
    this.random = random;
    this.jumps = new Jumps(arrangement, kernel, random);
  }

  move(slot: number, lines = this.style.lines): void {
    const { arrangement, random } = this;
    const shape = arrangement.shapes[slot];
    arrangement.grid.tables.trim();
    this.cost = Infinity;
    this.tryFrom(slot, shape, arrangement.xOf(slot), arrangement.yOf(slot), TUNING.reach, random.below(2));
    if (this.cost > 0 && lines > 0) this.jump(slot, lines);
    if (this.cost > 0 && shape.kind.turnsFinely && random.next() < this.style.nudging) this.nudge(slot);
  }

  private jump(slot: number, lines: number): void {
    const { arrangement, jumps } = this;
    const shape = jumps.find(slot, lines, this.cost * TUNING.jumpBound);
    if (!shape) return;
    const x = arrangement.xOf(slot);
    const y = arrangement.yOf(slot);
    if (this.tryFrom(slot, shape, jumps.x, jumps.y, TUNING.reach, jumps.axis === 0 ? 1 : 0)) jumps.noteVacancy(x, y);
  }

  /** Turns the part a little about its centre. */
  private nudge(slot: number): void {
    const { arrangement, random } = this;
    const { kind, orientation, centre } = arrangement.shapes[slot];
    const steps = (1 + Math.floor(random.next() ** 2 * this.style.nudgeSteps)) * (random.next() < 0.5 ? -1 : 1);
    const shape = arrangement.grid.shape(kind, kind.turnedBy(orientation, steps, this.style.nudgeStep));
    if (shape === arrangement.shapes[slot] || !arrangement.admits(shape)) return;
    const x = arrangement.clampX(shape, Math.round(arrangement.xOf(slot) + centre[0] - shape.centre[0]) | 0);
    const y = arrangement.clampY(shape, Math.round(arrangement.yOf(slot) + centre[1] - shape.centre[1]) | 0);
    this.tryFrom(slot, shape, x, y, TUNING.nudgeReach, random.below(2));
  }

  /**
   * Descends from x, y within `reach`, a share of the shape's size, and moves the part there if that is its cheapest
   * place so far. Answers whether it was.
   */
  private tryFrom(slot: number, shape: Shape, x: number, y: number, reach: number, firstAxis: number): boolean {
    const { arrangement, kernel } = this;
    const reachX = ((shape.box.maxX - shape.box.minX) * reach + 2) | 0;
    const reachY = ((shape.box.maxY - shape.box.minY) * reach + 2) | 0;
    kernel.focus(
      slot,
      shape,
      Math.max(arrangement.leastX(shape), x - reachX),
      Math.max(arrangement.leastY(shape), y - reachY),
      Math.min(arrangement.mostX(shape), x + reachX),
      Math.min(arrangement.mostY(shape), y + reachY),
    );
    kernel.descend(x, y, firstAxis);
    if (kernel.cost >= this.cost) return false;
    this.cost = kernel.cost;
    const isStill =
      shape === arrangement.shapes[slot] && kernel.x === arrangement.xOf(slot) && kernel.y === arrangement.yOf(slot);
    if (!isStill) arrangement.put(slot, shape, kernel.x, kernel.y);
    return true;
  }
}
