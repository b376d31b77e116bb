import type { Cut } from '../model/saw-plan.ts';
import { orderHolesFirst, orderMarks } from './order.ts';
import type { Piece } from './pieces.ts';
import { withStartPoints } from './start-points.ts';
import type { Stroke } from './stroke.ts';
import type { TableMap } from './table.ts';

/** The saw frees each part's box; holes, and outlines that are not that box, are cut before it. */
export function sawnStrokes(pieces: readonly Piece[], cuts: readonly Cut[], table: TableMap, first: number): Stroke[] {
  const shaped = pieces.map((piece) => (piece.isBox ? { ...piece, outline: [] } : piece));
  const inner = first > 1 ? [] : [...orderMarks(shaped, [0, 0]), ...orderHolesFirst(shaped, [0, 0])];
  const sawn = cuts
    .slice(first - 1)
    .map(({ from, to }): Stroke => ({ operation: 'cut', points: [from, to].map(table.toTable) }));
  return withStartPoints([...inner, ...sawn], [0, 0]);
}
