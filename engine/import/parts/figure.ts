import { boundsOf } from '../../geometry/ring.ts';
import { movedMark, type Mark } from '../../model/drawn-details.ts';
import { toNanometre } from '../../model/numbers.ts';
import type { Point, Region } from '../../model/shape.ts';

/** A part's geometry with its marks. */
export interface Figure extends Region {
  marks: Mark[];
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
  return {
    figure: movedFigure(figure, (p) => [toNanometre(p[0] - minX), toNanometre(p[1] - minY)]),
    corner: [minX, minY],
  };
}

/** The fields of a part, which has no `marks` where there are none. */
export function partFields({ marks, ...region }: Figure): Region & { marks?: Mark[] } {
  return marks.length > 0 ? { ...region, marks } : region;
}
