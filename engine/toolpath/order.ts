import { endOf, middleOf } from '../geometry/polyline.ts';
import type { Point } from '../model/shape.ts';
import { OPERATIONS } from './machine.ts';
import type { Piece } from './pieces.ts';
import type { Stroke } from './stroke.ts';
import { shortTour } from './tour.ts';

/** Pen, drills and notches, a tool at a time. They come first, while every part is still held by the material. */
export function orderMarks(pieces: readonly Piece[], start: Point): Stroke[] {
  const marks = pieces.flatMap((piece) => piece.marks);
  let position = start;
  return OPERATIONS.flatMap((operation) => {
    const strokes = marks.filter((mark) => mark.operation === operation);
    const tour = orderStrokes(strokes, position);
    if (tour.length > 0) position = endOf(endOf(tour).points);
    return tour;
  });
}

function orderStrokes(strokes: readonly Stroke[], start: Point): Stroke[] {
  return shortTour(strokes, (stroke) => middleOf(stroke.points), start);
}

/** Finishes each part before the next: the parts in its holes, then its holes, then its outline. */
export function orderPartByPart(pieces: readonly Piece[], start: Point): Stroke[] {
  const present = new Set(pieces.map((piece) => piece.placement));
  const inside = Map.groupBy(pieces, ({ host }) => (host !== undefined && present.has(host) ? host : undefined));
  const cuts: Stroke[] = [];
  const position = (): Point => (cuts.length > 0 ? middleOf(endOf(cuts).points) : start);
  const cutAllIn = (host: number | undefined): void => {
    for (const piece of shortTour(inside.get(host) ?? [], ({ centre }) => centre, position())) {
      cutAllIn(piece.placement);
      for (const hole of orderStrokes(piece.holes, position())) cuts.push(hole);
      cuts.push(...piece.outline);
    }
  };
  cutAllIn(undefined);
  return cuts;
}

/** Where parts touch, their neighbours' outlines free them too. So at each depth, every hole precedes any outline. */
export function orderHolesFirst(pieces: readonly Piece[], start: Point): Stroke[] {
  const levels = [...Map.groupBy(pieces, (piece) => piece.depth)].sort(([a], [b]) => b - a);
  let position = start;
  return levels
    .flatMap(([, level]) => [level.flatMap((piece) => piece.holes), level.flatMap((piece) => piece.outline)])
    .flatMap((strokes) => {
      const tour = orderStrokes(strokes, position);
      if (tour.length > 0) position = middleOf(endOf(tour).points);
      return tour;
    });
}
