import type { Arrangement } from '../grid/arrangement.ts';
import type { Random } from '../random.ts';
import { Descent } from './descent.ts';
import { Jumps } from './jumps.ts';
import type { Penalties } from './penalties.ts';
import { TUNING, type MoveStyle } from './tuning.ts';

/** Moves one part to where it overlaps least: nearby, after a jump, or at a slightly different angle. */
export class Mover {
  style: MoveStyle = TUNING.exploring;
  readonly jumps: Jumps;
  private readonly arrangement: Arrangement;
  private readonly random: Random;
  private best: Descent;
  private rival: Descent;

  constructor(arrangement: Arrangement, penalties: Penalties, random: Random) {
    this.arrangement = arrangement;
    this.random = random;
    this.jumps = new Jumps(arrangement, penalties, random);
    this.best = new Descent(arrangement, penalties);
    this.rival = new Descent(arrangement, penalties);
  }

  move(slot: number, lines = this.style.lines): void {
    const { arrangement, random } = this;
    const shape = arrangement.shapes[slot];
    arrangement.grid.tables.trim();
    this.best.start(slot, shape, arrangement.xOf(slot), arrangement.yOf(slot), TUNING.reach);
    if (this.best.cost === 0) return;
    this.best.alternate(random.below(2), 0);
    if (this.best.cost > 0 && lines > 0) this.jump(slot, lines);
    if (this.best.cost > 0 && shape.kind.turnsFinely && random.next() < this.style.nudging) this.nudge(slot);
    const { best } = this;
    arrangement.put(slot, best.shape ?? shape, best.x, best.y);
  }

  private jump(slot: number, lines: number): void {
    const { arrangement, jumps, rival } = this;
    const shape = jumps.find(slot, lines);
    if (!shape) return;
    rival.start(slot, shape, jumps.x, jumps.y, TUNING.reach);
    rival.alternate(jumps.axis === 0 ? 1 : 0, jumps.axis < 0 ? 0 : 1);
    if (this.keepTheBetter()) jumps.noteVacancy(arrangement.xOf(slot), arrangement.yOf(slot));
  }

  /** Turns the best place so far a little about its centre. */
  private nudge(slot: number): void {
    const { arrangement, random, best, rival } = this;
    if (!best.shape) return;
    const { kind, orientation, centre } = best.shape;
    const steps = (1 + Math.floor(random.next() ** 2 * this.style.nudgeSteps)) * (random.next() < 0.5 ? -1 : 1);
    const shape = arrangement.grid.shape(kind, kind.turnedBy(orientation, steps, this.style.nudgeStep));
    if (shape === best.shape || !arrangement.admits(shape)) return;
    const x = arrangement.clampX(shape, Math.round(best.x + centre[0] - shape.centre[0]) | 0);
    const y = arrangement.clampY(shape, Math.round(best.y + centre[1] - shape.centre[1]) | 0);
    rival.start(slot, shape, x, y, TUNING.nudgeReach);
    rival.alternate(random.below(2), 0);
    this.keepTheBetter();
  }

  /** Answers whether that was the rival. */
  private keepTheBetter(): boolean {
    const { best, rival } = this;
    if (rival.cost >= best.cost) return false;
    this.best = rival;
    this.rival = best;
    return true;
  }
}
