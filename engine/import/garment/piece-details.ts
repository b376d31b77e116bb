import { pointsOfMark, type Mark } from '../../model/drawn-details.ts';
import type { Figure } from '../parts/figure.ts';
import { Figures, markOf } from '../parts/figures.ts';
import type { Loop } from '../parts/loop.ts';
import { nestLoops } from '../parts/nest-loops.ts';
import { traceLoops } from '../parts/trace-loops.ts';
import type { Reading } from '../reading.ts';
import { notchAt } from './notch.ts';
import { roleOfLayer, type PieceLine } from './piece-lines.ts';
import type { Tell } from './piece-notes.ts';
import { NOTCH_LAYERS } from './pieces.ts';

/** A boundary with its cut-outs, slits, notches, drills and drawn lines. */
export function withDetails(boundary: Loop, details: PieceLine[], reading: Reading, tell: Tell): Figure | undefined {
  const { cut = [], mark = [] } = Object.groupBy(details, ({ layer }) => roleOfLayer(layer, reading) ?? 'mark');
  const { loops: cutOuts, open: slits, repairs } = traceLoops(cut, reading.options.joinGap);
  const nested = nestLoops([boundary, ...cutOuts], repairs);
  // The halves of a cut-out on the fold touch without crossing, and must become one hole.
  for (const node of nested) node.isEntangled ||= cutOuts.length > 1;
  const figures = new Figures(nested);
  if (figures.all.length > 1) {
    tell('warning', {
      en: 'cut-outs that do not lie within the boundary were left out',
      es: 'se omitieron recortes que no quedan dentro del contorno',
    });
  }
  const marks = mark.map((line) => markOfLine(line, boundary));
  const found = [
    ...marks.filter((made) => made !== undefined),
    ...slits.map(({ points }): Mark => ({ kind: 'notch', points })),
  ];
  const lost = withoutRepeats(found).filter((made) => !figures.attach(made));
  if (lost.length > 0 || marks.includes(undefined)) {
    tell('skipped', {
      en: 'notches off the boundary, or lines off the piece',
      es: 'piquetes fuera del contorno o líneas fuera de la pieza',
    });
  }
  return figures.all[0];
}

function markOfLine(line: PieceLine, boundary: Loop): Mark | undefined {
  const { points, layer, size } = line;
  if (NOTCH_LAYERS.includes(layer)) return points.length === 1 ? notchAt(line, boundary) : { kind: 'notch', points };
  return points.length === 1 && size > 0 ? { kind: 'drill', at: points[0], diameter: size } : markOf(line);
}

/** A notch between two stretches of the boundary is written once for each. */
function withoutRepeats(marks: Mark[]): Mark[] {
  const keyOf = (mark: Mark): string => {
    const tenths = pointsOfMark(mark).map(([x, y]) => [Math.round(10 * x), Math.round(10 * y)]);
    return `${mark.kind} ${tenths.join()}`;
  };
  return [...new Map(marks.map((mark) => [keyOf(mark), mark])).values()];
}
