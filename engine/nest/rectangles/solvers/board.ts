import type { Random } from '../../random.ts';
import type { Size } from '../box.ts';
import type { Piece } from '../plan.ts';
import type { Work } from '../task.ts';

/** What lies in one field while it is being rearranged. A board never changes: each step gives a new one. */
export interface Board {
  /** The places where one more box could go. */
  readonly spaces: readonly Size[];
  /** What it took to make this board. */
  readonly work: Work;
  with(space: number, kind: number, turn: number): Board;
  /** Takes out some neighbouring pieces, and adds their kinds to `removed`. */
  ruined(random: Random, removed: number[]): Board;
  pieces(): Piece[];
}
