import type { Grid } from '../grid/grid.ts';
import type { Supply } from '../problem/problem.ts';
import type { Random } from '../random.ts';
import type { Incumbent } from './incumbent.ts';
import type { Separator } from './separator.ts';

/** What each phase of the search works with. A phase starts from the incumbent, and submits what it finds. */
export interface Search {
  grid: Grid;
  incumbent: Incumbent;
  separator: Separator;
  random: Random;
  /** The stock that may be used. */
  supplies: readonly Supply[];
}
