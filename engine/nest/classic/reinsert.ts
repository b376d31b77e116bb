import type { Method } from '../method.ts';
import { endOf, fitsIn, overlaps, reachOf, type Box } from '../rectangles/box.ts';
import { spacesAmong, spacesAround } from '../rectangles/free-spaces.ts';
import type { Piece } from '../rectangles/plan.ts';
import type { Work } from '../rectangles/task.ts';
import { pinRefusal, sawRefusal } from '../refusals.ts';
import { runArranger, type Assignment } from './arranging.ts';
import { bottomLeft } from './bottom-left.ts';

/** Lozano's search: random boxes go into the lowest opening, and evict what they cover. */
export const reinsertMethod: Method = {
  refusal: (job) => sawRefusal(job, 'reinsert') ?? pinRefusal(job),
  run: (job, context) => runArranger(job, context, reinsertWithRestarts),
};

/** A start is given up after this many draws for each box without getting shorter. */
const PATIENCE = 30;

function* reinsertWithRestarts(assignment: Assignment): Generator<Work, void> {
  for (;;) {
    const table = new Table(assignment);
    yield* table.deal();
    for (let draws = 0; draws < PATIENCE * assignment.copies.length; draws++) {
      if (table.isComplete) {
        if (!table.shorten()) break;
        draws = 0;
      }
      yield table.draw();
    }
  }
}

/** The boxes that lie on the field, and the pool of those that wait. */
class Table {
  private readonly assignment: Assignment;
  private readonly pool: number[];
  private pieces: Piece[] = [];
  private room: Box;
  private spaces: Box[];

  constructor(assignment: Assignment) {
    this.assignment = assignment;
    this.pool = [...assignment.copies];
    this.room = { x: 0, y: 0, length: assignment.field.length, width: assignment.field.width };
    this.spaces = [this.room];
  }

  get isComplete(): boolean {
    return this.pool.length === 0;
  }

  /** Every box is drawn once, by priority, and goes in only where it evicts nothing. */
  *deal(): Generator<Work, void> {
    const { problem, random, offer } = this.assignment;
    random.shuffle(this.pool);
    for (const kind of this.pool.splice(0).sort((a, b) => problem.kinds[a].tier - problem.kinds[b].tier)) {
      const piece = bottomLeft(problem, this.spaces, kind, random.pick(this.turnsOf(kind)));
      if (piece) this.lay(piece);
      else this.pool.push(kind);
      yield 20 + 8 * this.spaces.length;
    }
    offer([...this.pieces]);
  }

  /** Moves the end of the field in front of the last box. False where some box would then fit nowhere. */
  shorten(): boolean {
    const length = reachOf(this.pieces) - 1;
    this.room = { ...this.room, length };
    this.evict((piece) => endOf(piece, 0) > length);
    return this.pool.every((kind) => this.turnsOf(kind).length > 0);
  }

  /** A random box, randomly turned, goes into the lowest opening and evicts what it covers. */
  draw(): Work {
    const { random, offer } = this.assignment;
    const [kind] = this.pool.splice(random.below(this.pool.length), 1);
    const turn = random.pick(this.turnsOf(kind));
    const piece = this.atLowestOpening(kind, turn);
    const isInTheWay = (other: Piece): boolean => overlaps(other, piece);
    const evicts = this.pieces.some(isInTheWay);
    if (evicts) this.evict(isInTheWay);
    this.lay(piece);
    offer([...this.pieces]);
    return 20 + (evicts ? 20 + 4 * this.spaces.length : 10) * this.pieces.length;
  }

  /** A crack that takes less than half of the box is no opening. Where there is none, it lands on another box. */
  private atLowestOpening(kind: number, turn: number): Piece {
    const { length, width } = this.assignment.problem.kinds[kind].turns[turn];
    const openings = this.spaces.filter(
      (space) => 2 * Math.min(space.length, length) * Math.min(space.width, width) >= length * width,
    );
    const [{ x, y } = this.assignment.random.pick([this.room, ...this.pieces])] = openings.sort(
      (a, b) => a.x - b.x || a.y - b.y,
    );
    return {
      x: Math.min(x, this.room.length - length),
      y: Math.min(y, this.room.width - width),
      length,
      width,
      kind,
      turn,
    };
  }

  private turnsOf(kind: number): number[] {
    const { turns } = this.assignment.problem.kinds[kind];
    return [...turns.keys()].filter((turn) => fitsIn(turns[turn], this.room));
  }

  private lay(piece: Piece): void {
    this.pieces.push(piece);
    this.spaces = spacesAround(this.spaces, piece, this.assignment.problem.least);
  }

  private evict(isInTheWay: (piece: Piece) => boolean): void {
    for (const { kind } of this.pieces.filter(isInTheWay)) this.pool.push(kind);
    this.pieces = this.pieces.filter((piece) => !isInTheWay(piece));
    this.spaces = spacesAmong(this.room, this.pieces, this.assignment.problem.least);
  }
}
