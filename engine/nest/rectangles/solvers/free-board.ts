import type { Random } from '../../random.ts';
import { overlaps, type Box, type Size } from '../box.ts';
import { spacesAmong, spacesAround } from '../free-spaces.ts';
import type { Piece } from '../plan.ts';
import type { Problem } from '../problem.ts';
import type { Work } from '../task.ts';
import type { Board } from './board.ts';

/** A board on which boxes may interlock in any way. Its spaces are the maximal empty rectangles. */
export class FreeBoard implements Board {
  readonly spaces: readonly Box[];
  readonly work: Work;
  private readonly problem: Problem;
  private readonly room: Box;
  private readonly placed: Piece[];

  static of(problem: Problem, { length, width }: Size, pieces: Piece[]): FreeBoard {
    const room = { x: 0, y: 0, length, width };
    const spaces = spacesAmong(room, pieces, problem.least);
    return new FreeBoard(problem, room, pieces, spaces, pieces.length * (60 + 2 * pieces.length));
  }

  private constructor(problem: Problem, room: Box, placed: Piece[], spaces: readonly Box[], work: Work) {
    this.work = 50 + work;
    this.problem = problem;
    this.room = room;
    this.placed = placed;
    this.spaces = spaces;
  }

  with(space: number, kind: number, turn: number): FreeBoard {
    const { problem, spaces } = this;
    const { length, width } = problem.kinds[kind].turns[turn];
    const piece = { x: spaces[space].x, y: spaces[space].y, length, width, kind, turn };
    const placed = [...this.placed, piece];
    return new FreeBoard(problem, this.room, placed, spacesAround(spaces, piece, problem.least), 4 * placed.length);
  }

  /** What stays is often flipped over and pushed into the corner, which gathers the gaps in a new place. */
  ruined(random: Random, removed: number[]): Board {
    if (this.placed.length === 0) return this;
    const { room } = this;
    const { x, y, length, width } = random.pick(this.placed);
    const reach = random.next() < 0.5 ? 0 : random.next();
    const hit = {
      x: x - reach * length * random.below(2),
      y: y - reach * width * random.below(2),
      length: length * (1 + reach),
      width: width * (1 + reach),
    };
    const [flipsX, flipsY] = [random.next() < 0.25, random.next() < 0.25];
    const kept: Slider[] = [];
    for (const piece of this.placed) {
      if (overlaps(piece, hit)) removed.push(piece.kind);
      else kept.push({ ...piece });
    }
    for (const piece of kept) {
      if (flipsX) piece.x = room.length - piece.x - piece.length;
      if (flipsY) piece.y = room.width - piece.y - piece.width;
    }
    return FreeBoard.of(this.problem, room, random.next() < 0.8 ? pushedToCorner(kept) : kept);
  }

  pieces(): Piece[] {
    return pushedToCorner(this.placed.map((piece) => ({ ...piece })));
  }
}

type Slider = Piece & { x: number; y: number };

function pushedToCorner(pieces: Slider[]): Piece[] {
  pieces.sort((a, b) => a.x - b.x);
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i];
    piece.x = 0;
    for (let j = 0; j < i; j++) {
      const { x, y, length, width } = pieces[j];
      if (y < piece.y + piece.width && piece.y < y + width) piece.x = Math.max(piece.x, x + length);
    }
  }
  pieces.sort((a, b) => a.y - b.y);
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i];
    piece.y = 0;
    for (let j = 0; j < i; j++) {
      const { x, y, length, width } = pieces[j];
      if (x < piece.x + piece.length && piece.x < x + length) piece.y = Math.max(piece.y, y + width);
    }
  }
  return pieces;
}
