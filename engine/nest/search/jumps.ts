import type { Arrangement } from '../grid/arrangement.ts';
import type { Shape } from '../grid/shape.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Kind } from '../problem/kind.ts';
import type { Random } from '../random.ts';
import { Clearings } from './clearings.ts';
import { TUNING } from './tuning.ts';

const VACANCIES = 6;

/** Looks for a place elsewhere on the board, in any orientation, from which a part might descend. */
export class Jumps {
  readonly clearings: Clearings;
  /** Where the place that `find` returned is. */
  x = 0;
  y = 0;
  /** The axis along which it was searched; −1 for neither. */
  axis = -1;
  private readonly arrangement: Arrangement;
  private readonly random: Random;
  private readonly kernel: Kernel;
  /** x, y of the latest places that parts have jumped away from, in a ring. */
  private readonly vacancies = new Int32Array(2 * VACANCIES);
  private vacated = 0;
  /** The line being tried: its lowest x and y, then its highest. */
  private readonly line = new Int32Array(4);

  constructor(arrangement: Arrangement, kernel: Kernel, random: Random) {
    this.arrangement = arrangement;
    this.random = random;
    this.kernel = kernel;
    this.clearings = new Clearings(arrangement.grid, random);
  }

  /** The shape of the cheapest place that some tries come upon. On lines, only places below `bound` count. */
  find(slot: number, tries: number, bound: number): Shape | undefined {
    const { kind } = this.arrangement.shapes[slot];
    const isSurveyed =
      this.clearings.matterFor(kind, this.arrangement.site) && this.random.next() < TUNING.clearingShare;
    return isSurveyed ? this.amongClearings(slot, kind, 2 * tries) : this.alongLines(slot, kind, tries, bound);
  }

  noteVacancy(x: number, y: number): void {
    const at = 2 * (this.vacated++ % VACANCIES);
    this.vacancies[at] = x;
    this.vacancies[at + 1] = y;
  }

  private amongClearings(slot: number, kind: Kind, tries: number): Shape | undefined {
    const { arrangement, clearings, kernel } = this;
    clearings.extend(kind, arrangement.site);
    let found: Shape | undefined;
    for (let k = 0, least = Infinity; k < tries && least > 0; k++) {
      const place = clearings.pick(kind, arrangement.site);
      if (!place || place.x > arrangement.mostX(place.shape)) continue;
      kernel.focus(slot, place.shape, place.x, place.y, place.x, place.y);
      const cost = kernel.costAt(place.x, place.y);
      if (cost < least) [found, least, this.x, this.y, this.axis] = [place.shape, cost, place.x, place.y, -1];
    }
    return found;
  }

  private alongLines(slot: number, kind: Kind, tries: number, bound: number): Shape | undefined {
    const { arrangement, random, kernel, line } = this;
    let found: Shape | undefined;
    for (let k = 0, least = bound; k < tries && least > 0; k++) {
      const shape = arrangement.grid.shape(kind, kind.main[random.below(kind.main.length)]);
      if (!arrangement.admits(shape)) continue;
      const axis = random.next() < TUNING.rowShare ? 0 : 1;
      this.drawLine(slot, shape, axis);
      kernel.focus(slot, shape, line[0], line[1], line[2], line[3]);
      kernel.scan(axis);
      if (kernel.cost >= least) continue;
      least = kernel.cost;
      found = shape;
      this.x = kernel.x;
      this.y = kernel.y;
      this.axis = axis;
    }
    return found;
  }

  /** Through the part's place or a recent vacancy, along an edge, or anywhere. A long row is searched only in part. */
  private drawLine(slot: number, shape: Shape, axis: number): void {
    const { arrangement, random, line } = this;
    line[0] = arrangement.leastX(shape);
    line[1] = arrangement.leastY(shape);
    line[2] = arrangement.mostX(shape);
    line[3] = arrangement.mostY(shape);
    const across = 1 - axis;
    const length = shape.box.maxX - shape.box.minX;
    const chance = random.next();
    if (chance < TUNING.vacancyShare + TUNING.homeShare) {
      const isHome = chance < TUNING.homeShare || this.vacated === 0;
      const at = 2 * random.below(Math.min(this.vacated, VACANCIES));
      const x = isHome ? arrangement.xOf(slot) : this.vacancies[at];
      const y = isHome ? arrangement.yOf(slot) : this.vacancies[at + 1];
      this.narrow(0, x, axis === 0 ? 2 * length : 0);
      if (axis === 0) this.narrow(1, y, 0);
      return;
    }
    const isEdge = chance > 1 - TUNING.edgeShare;
    this.narrow(across, isEdge ? line[across + 2 * random.below(2)] : this.anywhere(across), 0);
    const longest = (TUNING.longestLine * Math.max(arrangement.width, length)) | 0;
    if (axis === 0) this.narrow(0, random.next() < 0.5 ? arrangement.xOf(slot) : this.anywhere(0), longest);
  }

  private anywhere(axis: number): number {
    return this.line[axis] + this.random.below(this.line[2 + axis] - this.line[axis] + 1);
  }

  /** Cuts the line's range on an axis down to `span`, as nearly about `middle` as it allows. */
  private narrow(axis: number, middle: number, span: number): void {
    const { line } = this;
    line[axis] = Math.max(line[axis], Math.min(line[2 + axis] - span, middle - (span >> 1)));
    line[2 + axis] = Math.min(line[2 + axis], line[axis] + span);
  }
}
