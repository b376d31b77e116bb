import type { Arrangement } from '../grid/arrangement.ts';
import type { Item } from '../grid/board.ts';
import type { Shape } from '../grid/shape.ts';
import type { Kind } from '../problem/kind.ts';
import type { Random } from '../random.ts';
import { Clearings } from './clearings.ts';
import { Descent } from './descent.ts';
import { LineSearch, NOWHERE } from './line-search.ts';
import type { Penalties } from './penalties.ts';
import { TUNING } from './tuning.ts';

/** How widely a move looks. */
export interface MoveStyle {
  /** Random lines tried for a jump to another place or orientation. */
  lines: number;
  /** The chance of trying a nearby angle, for a part that turns finely. */
  nudging: number;
  /** A nudge takes up to `nudgeSteps` steps of `nudgeStep` degrees. Few distinct angles mean few tables. */
  nudgeStep: number;
  nudgeSteps: number;
  /** Where above 0, jumps take the multiples of this angle too, and not only such a part's main ones. */
  jumpStep: number;
}

const MOST_ORIENTATIONS_TRIED = 800;

/** Moves one part to where it overlaps least. */
export class Mover {
  style: MoveStyle = { lines: 0, nudging: 0, nudgeStep: 1, nudgeSteps: 1, jumpStep: 0 };
  readonly clearings: Clearings;
  private readonly arrangement: Arrangement;
  private readonly random: Random;
  private readonly lines: LineSearch;
  private best: Descent;
  private rival: Descent;

  constructor(arrangement: Arrangement, penalties: Penalties, random: Random) {
    this.arrangement = arrangement;
    this.random = random;
    this.lines = new LineSearch(arrangement, penalties);
    this.clearings = new Clearings(arrangement.grid, random);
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
    if (this.best.cost > 0 && lines > 0) {
      if (this.clearings.matterFor(shape.kind, arrangement.site) && random.next() < TUNING.clearingShare)
        this.jumpToClearing(slot, shape.kind, lines);
      else this.jump(slot, shape, lines);
    }
    if (this.best.cost > 0 && shape.kind.turnsFinely && random.next() < this.style.nudging) this.nudge(slot);
    const { best } = this;
    if (best.cost > 0 && best.slide(random)) best.alternate(random.below(2), 0);
    arrangement.put(slot, best.shape ?? shape, best.x, best.y);
  }

  /** A random orientation of the kind that has room on the board, a main one if possible. */
  fittingShape(kind: Kind): Shape | undefined {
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

  /** Searches a few random lines, and descends from the best position on any of them. */
  private jump(slot: number, current: Shape, lineCount: number): void {
    const { arrangement, random, lines } = this;
    let found: Shape | undefined;
    let foundAxis = 0;
    let foundLine = 0;
    let foundPosition = 0;
    let least = this.best.cost * TUNING.jumpBound;
    for (let k = 0; k < lineCount && least > 0; k++) {
      const shape = this.randomShape(current.kind);
      let minX = arrangement.leastX(shape);
      let maxX = arrangement.mostX(shape);
      let minY = arrangement.leastY(shape);
      let maxY = arrangement.mostY(shape);
      if (minX > maxX || minY > maxY) continue;
      const longest = (TUNING.longestLine * Math.max(arrangement.width, shape.box.maxX - shape.box.minX)) | 0;
      const axis = random.next() < TUNING.rowShare ? 0 : 1;
      if (axis === 0) {
        minY = maxY = this.randomLine(minY, maxY, arrangement.yOf(slot));
        if (maxX - minX > longest) {
          const middle = random.next() < TUNING.nearShare ? arrangement.xOf(slot) : minX + random.below(maxX - minX);
          minX = Math.max(minX, Math.min(maxX - longest, middle - (longest >> 1)));
          maxX = minX + longest;
        }
      } else {
        minX = maxX = this.randomLine(minX, maxX, arrangement.xOf(slot));
      }
      lines.focus(slot, shape, minX, minY, maxX, maxY);
      const position = axis === 0 ? lines.along(0, minY, minX, maxX, least) : lines.along(1, minX, minY, maxY, least);
      if (position === NOWHERE) continue;
      least = lines.cost;
      found = shape;
      foundAxis = axis;
      foundLine = axis === 0 ? minY : minX;
      foundPosition = position;
    }
    if (!found) return;
    if (foundAxis === 0) this.rival.start(slot, found, foundPosition, foundLine, TUNING.reach);
    else this.rival.start(slot, found, foundLine, foundPosition, TUNING.reach);
    this.rival.alternate(foundAxis ^ 1, 1);
    this.keepTheBetter();
  }

  /** Descends from the cheapest of a few places that are clear of obstacles. */
  private jumpToClearing(slot: number, kind: Kind, tries: number): void {
    const { arrangement, clearings, lines } = this;
    clearings.extend(kind, arrangement.site);
    let found: Item | undefined;
    let least = Infinity;
    for (let k = 0; k < tries * TUNING.clearingTries && least > 0; k++) {
      const place = clearings.pick(kind, arrangement.site);
      if (!place || place.x > arrangement.mostX(place.shape)) continue;
      lines.focus(slot, place.shape, place.x, place.y, place.x, place.y);
      const cost = lines.costAt(place.x, place.y, least);
      if (cost < least) [found, least] = [place, cost];
    }
    if (!found) return;
    this.rival.start(slot, found.shape, found.x, found.y, TUNING.reach);
    this.rival.alternate(this.random.below(2), 0);
    this.keepTheBetter();
  }

  /** Along an edge of the stock, through where the part is, or anywhere. */
  private randomLine(least: number, most: number, current: number): number {
    const chance = this.random.next();
    if (chance < TUNING.edgeShare) return chance < TUNING.edgeShare / 2 ? least : most;
    if (chance < TUNING.edgeShare + TUNING.throughShare) return Math.max(least, Math.min(most, current));
    return least + this.random.below(most - least + 1);
  }

  private randomShape(kind: Kind): Shape {
    const { random } = this;
    const { jumpStep } = this.style;
    const main = kind.main[random.below(kind.main.length)];
    const isAside = kind.turnsFinely && jumpStep > 0 && random.next() < TUNING.strideShare;
    const orientation = isAside ? kind.turnedBy(main, random.below(360 / jumpStep), jumpStep) : main;
    return this.arrangement.grid.shape(kind, orientation);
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

  private keepTheBetter(): void {
    const { best, rival } = this;
    if (rival.cost >= best.cost) return;
    this.best = rival;
    this.rival = best;
  }
}
