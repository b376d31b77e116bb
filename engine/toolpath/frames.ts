import type { Bounds } from '../model/shape.ts';
import type { Piece } from './pieces.ts';
import { clipTo, type Stroke } from './stroke.ts';

const SLACK = 1e-6;

/** What is cut while the material lies still, with `start` at the table's edge. */
export interface Stretch {
  start: number;
  pieces: Piece[];
}

/** Shares pieces out over lengths of the table. Only a piece that is longer than the table is cut in two goes. */
export function stretchesOf(pieces: readonly Piece[], length: number): Stretch[] {
  const stretches: Stretch[] = [];
  const long = new Set(pieces.filter(({ minX, maxX }) => maxX - minX > length).map((piece) => piece.placement));
  let [left, start] = [pieces, 0];
  while (left.length > 0) {
    const end = start + length;
    const now: Piece[] = [];
    const later: Piece[] = [];
    for (const piece of left) {
      if (piece.maxX <= end + SLACK) now.push(piece);
      else if (!long.has(piece.placement) || piece.minX >= end - SLACK) later.push(piece);
      else {
        now.push(clipPiece(piece, { maxX: end }));
        // A hair further on, or a line that runs along the boundary would be cut twice.
        later.push(clipPiece(piece, { minX: end + SLACK }));
      }
    }
    if (now.length > 0) stretches.push({ start, pieces: now });
    left = later;
    start = later.reduce((least, piece) => Math.min(least, piece.minX), Infinity);
  }
  return stretches;
}

const EVERYWHERE = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };

function clipPiece(piece: Piece, limit: Partial<Bounds>): Piece {
  const clip = (strokes: Stroke[]): Stroke[] =>
    strokes.flatMap((stroke) => clipTo({ ...EVERYWHERE, ...limit }, stroke));
  return { ...piece, ...limit, marks: clip(piece.marks), holes: clip(piece.holes), outline: clip(piece.outline) };
}
