import type { Random } from '../../random.ts';
import { otherAxis, type Axis, type Size } from '../box.ts';
import { stagesAfterCut, type Field } from '../fields.ts';
import { leastOf } from '../kinds.ts';
import type { Piece } from '../plan.ts';
import { emptyPacking, gainOf, kindsIn, type Packing, type Search, type Task, type Work } from '../task.ts';

/** A grid of equal boxes. */
interface Block {
  kind: number;
  turn: number;
  columns: number;
  rows: number;
}

type Space = Omit<Field, 'quality'>;

/** A choice looks at this many of the kinds that fit, most valuable first. */
const MOST_CANDIDATES = 40;
/** A grid in one strip takes three stages: the strip, its rows, and their boxes. */
const STAGES_OF_A_GRID = 3;

const cubed = (value: number): number => value * value * value;

/**
 * Fills fields greedily with grids of equal boxes, parted by edge-to-edge cuts, so that it takes no longer for
 * thousands of copies than for one. Each choice has a whim that may bend it, and the search changes the whims.
 */
export class BlockSearch implements Search {
  best: Packing;
  private readonly task: Task;
  private readonly random: Random;
  private readonly kinds: number[];
  private readonly least: Size;
  /** 0 leaves a choice greedy. */
  private whims: number[] = [];
  private choices = 0;
  private whim = 0;
  private work = 0;

  constructor(task: Task, random: Random) {
    this.task = task;
    this.random = random;
    this.best = emptyPacking(task);
    this.kinds = kindsIn(task.wanted).sort((a, b) => task.worth[b] - task.worth[a]);
    this.least = leastOf(this.kinds.map((kind) => task.problem.kinds[kind]));
  }

  step(): Work {
    const { random, task } = this;
    const whims = [...this.whims];
    for (let more = whims.length > 0; more; more = random.next() < 0.5) {
      const at = random.below(random.next() < 0.5 ? whims.length : random.below(whims.length) + 1);
      whims[at] = random.next() < 0.2 ? 0 : 1 + random.below(2 ** 30);
      if (random.next() < 0.3) whims.fill(0, at + 1);
    }
    const left = [...task.wanted];
    this.choices = 0;
    this.work = 50 + left.length;
    const blocks = task.fields.map((field) => this.fill(field, left, whims));
    const gain = gainOf(left, this.best.left, task.worth);
    if (gain >= 0) this.whims = Array.from({ length: this.choices }, (_, index) => whims[index] ?? 0);
    if (gain > 0) this.best = { pieces: blocks.map((all) => all.flatMap((at) => this.piecesOf(...at))), left };
    return this.work;
  }

  private fill(field: Field, left: number[], whims: number[]): [Space, Block][] {
    const blocks: [Space, Block][] = [];
    const spaces: Space[] = [{ x: 0, y: 0, length: field.length, width: field.width, stages: field.stages }];
    for (let space = spaces.pop(); space; space = spaces.pop()) {
      if (space.length < this.least.length || space.width < this.least.width) continue;
      this.whim = whims[this.choices] ?? 0;
      const forced = Math.min(...space.stages) < STAGES_OF_A_GRID ? this.axisWithinStages(space) : undefined;
      const block = this.choose(space, field.quality, left, forced);
      if (!block) continue;
      this.choices++;
      left[block.kind] -= block.columns * block.rows;
      blocks.push([space, block]);
      spaces.push(...this.remainders(space, block, forced));
    }
    return blocks;
  }

  /** The next number from 0 to 1 of the current whim. */
  private chance(): number {
    if (this.whim === 0) return 0.5;
    this.whim = (Math.imul(this.whim, 0x2c9277b5) + 0x632be5ab) | 0;
    return (this.whim >>> 8) / 2 ** 24;
  }

  private axisWithinStages({ stages }: Space): Axis {
    const axis = stages[0] >= stages[1] ? 0 : 1;
    return stages[otherAxis(axis)] >= 1 && this.chance() < 0.3 ? otherAxis(axis) : axis;
  }

  private choose(space: Space, quality: number, left: number[], forced: Axis | undefined): Block | undefined {
    const { problem, worth } = this.task;
    const stages = forced === undefined ? Infinity : space.stages[forced];
    const mostAlong = stages === 2 || stages < 1 ? 1 : Infinity;
    const mostAcross = stages < 2 ? 1 : Infinity;
    const noise = 3 * this.chance() ** 2;
    const loveOfGrids = this.chance();
    let best: Block | undefined;
    let bestScore = 0;
    let candidates = 0;
    for (const kind of this.kinds) {
      this.work++;
      if (left[kind] === 0 || quality < problem.kinds[kind].minQuality) continue;
      const { turns } = problem.kinds[kind];
      for (let turn = 0; turn < turns.length; turn++) {
        const size = turns[turn];
        if (size.length > space.length || size.width > space.width) continue;
        let columns = Math.min(Math.floor(space.length / size.length), forced === 1 ? mostAcross : mostAlong);
        let rows = Math.min(Math.floor(space.width / size.width), forced === 1 ? mostAlong : mostAcross);
        if (this.chance() < 0.3) rows = Math.min(rows, Math.floor(left[kind] / columns) || 1);
        else rows = Math.min(rows, left[kind]);
        columns = Math.min(columns, Math.floor(left[kind] / rows));
        const fit = this.fitOf(space, columns * size.length, rows * size.width);
        const bulk = 1 + loveOfGrids * (columns * rows - 1);
        const score = worth[kind] * bulk * fit * cubed(1 + noise * this.chance());
        candidates++;
        if (score <= bestScore) continue;
        best = { kind, turn, columns, rows };
        bestScore = score;
      }
      if (candidates >= MOST_CANDIDATES) break;
    }
    this.work += 40 + 6 * candidates;
    if (best && this.chance() < 0.3) best.columns = Math.ceil(best.columns * this.chance()) || 1;
    if (best && this.chance() < 0.3) best.rows = Math.ceil(best.rows * this.chance()) || 1;
    return best;
  }

  /** Highest where a block leaves nothing beside it, and lowest where it leaves a wide sliver that nothing fits. */
  private fitOf(space: Space, length: number, width: number): number {
    const along = space.length - length < this.least.length ? 1.2 * cubed(length / space.length) : 1;
    return along * (space.width - width < this.least.width ? 1.2 * cubed(width / space.width) : 1);
  }

  /** The rest of the space, and then the rest of the block's strip. */
  private remainders(space: Space, { kind, turn, columns, rows }: Block, forced: Axis | undefined): Space[] {
    const size = this.task.problem.kinds[kind].turns[turn];
    const length = columns * size.length;
    const width = rows * size.width;
    const after = space.length - length;
    const above = space.width - width;
    const keepsLargerWhole = this.chance() > 0.35;
    const isLargerAfter = after * space.width >= above * space.length;
    const axis = forced ?? (isLargerAfter === keepsLargerWhole ? 0 : 1);
    if (space.stages[axis] < 1) return [];
    const stages = stagesAfterCut(space, axis);
    const inStrip = stagesAfterCut({ stages }, otherAxis(axis));
    const [x, y] = [space.x + length, space.y + width];
    const [rest, strip]: Space[] =
      axis === 0
        ? [
            { x, y: space.y, length: after, width: space.width, stages },
            { x: space.x, y, length, width: above, stages: inStrip },
          ]
        : [
            { x: space.x, y, length: space.length, width: above, stages },
            { x, y: space.y, length: after, width, stages: inStrip },
          ];
    return stages[otherAxis(axis)] >= 1 ? [rest, strip] : [rest];
  }

  private piecesOf({ x, y }: Space, { kind, turn, columns, rows }: Block): Piece[] {
    const { length, width } = this.task.problem.kinds[kind].turns[turn];
    this.work += 4 * columns * rows;
    return Array.from({ length: columns * rows }, (_, index) => {
      const [column, row] = [Math.floor(index / rows), index % rows];
      return { x: x + column * length, y: y + row * width, length, width, kind, turn };
    });
  }
}
