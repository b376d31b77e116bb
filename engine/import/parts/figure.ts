import { boundsOf } from '../../geometry/ring.ts';
import type { Mark } from '../../model/drawn-details.ts';
import type { Point, Region } from '../../model/shape.ts';

/** A part's geometry with its marks. */
export interface Figure extends Region {
  marks: Mark[];
}

export function pointsOfMark(mark: Mark): Point[] {
  return mark.kind === 'drill' ? [mark.at] : mark.points;
}

export function movedMark(mark: Mark, move: (point: Point) => Point): Mark {
  return mark.kind === 'drill' ? { ...mark, at: move(mark.at) } : { ...mark, points: mark.points.map(move) };
}

export function movedFigure({ outline, holes, marks }: Figure, move: (point: Point) => Point): Figure {
  return {
    outline: outline.map(move),
    holes: holes.map((hole) => hole.map(move)),
    marks: marks.map((mark) => movedMark(mark, move)),
  };
}

/** The figure with the lower left corner of its box at (0, 0), to a nanometre; and where that corner was. */
export function atOrigin(figure: Figure): { figure: Figure; corner: Point } {
  const { minX, minY } = boundsOf(figure.outline);
  const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;
  return { figure: movedFigure(figure, (p) => [rounded(p[0] - minX), rounded(p[1] - minY)]), corner: [minX, minY] };
}

/** The fields of a part, which has no `marks` where there are none. */
export function partFields({ marks, ...region }: Figure): Region & { marks?: Mark[] } {
  return marks.length > 0 ? { ...region, marks } : region;
}
