import type { Box } from '../rectangles/box.ts';
import type { Piece } from '../rectangles/plan.ts';
import type { Problem } from '../rectangles/problem.ts';

/** The copy in the space that holds it nearest the start of the stock, and then lowest across it. */
export function bottomLeft({ kinds }: Problem, spaces: readonly Box[], kind: number, turn: number): Piece | undefined {
  const { length, width } = kinds[kind].turns[turn];
  let best: Box | undefined;
  for (const space of spaces) {
    if (length > space.length || width > space.width) continue;
    if (!best || space.x < best.x || (space.x === best.x && space.y < best.y)) best = space;
  }
  return best && { x: best.x, y: best.y, length, width, kind, turn };
}
