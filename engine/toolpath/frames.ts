import type { Point } from '../model/shape.ts';
import type { Piece } from './pieces.ts';
import { keepSpans, type Span, type Stroke } from './stroke.ts';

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
        now.push({ ...clipPiece(piece, end, 'before'), maxX: end });
        later.push({ ...clipPiece(piece, end, 'after'), minX: end });
      }
    }
    if (now.length > 0) stretches.push({ start, pieces: now });
    left = later;
    start = later.reduce((least, piece) => Math.min(least, piece.minX), Infinity);
  }
  return stretches;
}

type Side = 'before' | 'after';

function clipPiece(piece: Piece, x: number, side: Side): Piece {
  const keeps = (point: Point): boolean => point[0] <= x === (side === 'before');
  const spansOf = (a: Point, b: Point): Span[] => {
    if (keeps(a) === keeps(b)) return keeps(a) ? [[0, 1]] : [];
    const crossing = (x - a[0]) / (b[0] - a[0]);
    const span: Span = keeps(a) ? [0, crossing] : [crossing, 1];
    return span[0] < span[1] ? [span] : [];
  };
  const clip = (strokes: Stroke[]): Stroke[] =>
    strokes.flatMap((stroke) => (stroke.points.every(keeps) ? [stroke] : keepSpans(stroke, spansOf)));
  return { ...piece, marks: clip(piece.marks), holes: clip(piece.holes), outline: clip(piece.outline) };
}
