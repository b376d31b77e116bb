import { distanceBetween } from '../../geometry/ring.ts';
import type { Mark } from '../../model/drawn-details.ts';
import type { Message } from '../../model/message.ts';
import { placer } from '../../model/pose.ts';
import type { Point } from '../../model/shape.ts';
import type { Curve } from '../curves/drawing.ts';
import { endOf } from '../curves/polyline.ts';
import { atOrigin, movedFigure, pointsOfMark, type Figure } from '../parts/figure.ts';
import { Figures, markOf } from '../parts/figures.ts';
import { Loop } from '../parts/loop.ts';
import { nestLoops } from '../parts/nest-loops.ts';
import { describeOpen, gapOf, withoutRetraces } from '../parts/open-outlines.ts';
import { traceLoops } from '../parts/trace-loops.ts';
import type { Reading } from '../reading.ts';
import type { Note } from '../report.ts';
import { Fold } from './fold.ts';
import { notchAt } from './notch.ts';
import { roleOfLayer, type PieceLine } from './piece-lines.ts';
import { LAYER, NOTCH_LAYERS } from './pieces.ts';

/** Says something about the piece at hand. */
export type Tell = (kind: Note['kind'], text: Message) => void;

const hasDirection = ({ points }: Curve): boolean => distanceBetween(points[0], endOf(points)) > 0;

/** A piece unfolded, with its grain along x; undefined where its boundary is not closed. */
export function figureOf(
  lines: PieceLine[],
  reading: Reading,
  tell: Tell,
): { figure: Figure; hasGrain: boolean } | undefined {
  const folds = lines
    .filter((line) => line.layer === LAYER.mirror && hasDirection(line))
    .map(({ points }) => new Fold(points));
  let boundary = boundaryOf(lines, folds, reading, tell);
  if (boundary.length === 0) return undefined;
  let details = lines.filter(({ layer }) => (roleOfLayer(layer, reading) ?? 'ignore') !== 'ignore');
  for (const fold of folds.filter((fold) => !fold.runsThrough(boundary[0].ring))) {
    const whole = fold.unfold(boundary[0].ring);
    if (!whole?.length) {
      tell('warning', {
        en: 'not unfolded, because no edge lies on the mirror line',
        es: 'sin desplegar, porque ningún borde está en la línea de simetría',
      });
      continue;
    }
    tell('assumed', { en: 'unfolded on the mirror line', es: 'desplegadas por la línea de simetría' });
    const inner = boundary.slice(1).flatMap((loop) => [loop, new Loop(loop.ring.map((point) => fold.reflect(point)))]);
    boundary = [...whole, ...inner];
    details = details.flatMap((line) => [line, ...reflected(line, fold)]);
  }
  const figure = withDetails(boundary, details, reading, tell);
  const grain = lines.find((line) => line.layer === LAYER.grain && hasDirection(line));
  return (
    figure && {
      figure: atOrigin(grain ? alongGrain(figure, grain.points) : figure).figure,
      hasGrain: grain !== undefined,
    }
  );
}

/** The largest loop comes first. */
function boundaryOf(lines: PieceLine[], folds: Fold[], reading: Reading, tell: Tell): Loop[] {
  const drawn = lines.filter(({ layer }) => layer === LAYER.boundary);
  const { loops, open: unclosed, repairs } = traceLoops(drawn, reading.options.joinGap);
  for (const { kind, text } of repairs.notes()) tell(kind, text);
  const open: Curve[] = [];
  for (const curve of withoutRetraces(unclosed, loops)) {
    const endsOnFold = folds.some((fold) => fold.holds(curve.points[0]) && fold.holds(endOf(curve.points)));
    if (endsOnFold && loops.length === 0) loops.push(...traceLoops([{ ...curve, closed: true }], 0).loops);
    else open.push(curve);
  }
  if (open.length > 0 || loops.length === 0) {
    for (const curve of open) reading.report.openOutlines.push({ points: curve.points, gap: gapOf(curve) });
    const where = open.length > 0 ? describeOpen(open) : { en: 'no area', es: 'sin área' };
    const what = loops.length === 0 ? BOUNDARY_OPEN : STRAY_LINES;
    tell('warning', { en: `${what.en} (${where.en})`, es: `${what.es} (${where.es})` });
  }
  return loops.sort((a, b) => b.area - a.area);
}

const BOUNDARY_OPEN: Message = {
  en: 'left out, because the boundary is open',
  es: 'omitidas, porque el contorno está abierto',
};
const STRAY_LINES: Message = {
  en: 'open lines on the boundary layer were left out',
  es: 'se omitieron líneas abiertas de la capa del contorno',
};

function reflected(line: PieceLine, fold: Fold): PieceLine[] {
  if (line.isOneSided || line.points.every((point) => fold.holds(point))) return [];
  const points = line.points.map((point) => fold.reflect(point));
  if (line.angle === undefined) return [{ ...line, points }];
  const [x, y] = line.points[0];
  const ahead = fold.reflect(placer({ x, y, rotation: line.angle, mirrored: false })([1, 0]));
  return [{ ...line, points, angle: degreesFrom(points[0], ahead) }];
}

function withDetails(boundary: Loop[], details: PieceLine[], reading: Reading, tell: Tell): Figure | undefined {
  const { cut = [], mark = [] } = Object.groupBy(details, ({ layer }) => roleOfLayer(layer, reading) ?? 'ignore');
  const { loops: cutOuts, open: slits, repairs } = traceLoops(cut, reading.options.joinGap);
  const nested = nestLoops([...boundary, ...cutOuts], repairs);
  // The halves of a cut-out on the fold touch without crossing, and must become one hole.
  for (const node of nested) node.isEntangled ||= node.depth === 1 && cutOuts.length > 1;
  const figures = new Figures(nested);
  if (figures.all.length === 0) return undefined;
  if (figures.all.length > 1) {
    tell('warning', {
      en: 'closed lines that are not holes within the boundary were left out',
      es: 'se omitieron líneas cerradas que no son huecos dentro del contorno',
    });
  }
  const marks = [
    ...mark.map((line) => markOfLine(line, boundary[0])),
    ...slits.map(({ points }): Mark => ({ kind: 'notch', points })),
  ];
  const seen = new Set<string>();
  for (const found of marks) {
    const key =
      found &&
      `${found.kind} ${pointsOfMark(found)
        .flat()
        .map((value) => value.toFixed(1))
        .join()}`;
    if (key && seen.has(key)) continue;
    if (key) seen.add(key);
    if (!found || !figures.attach(found)) {
      tell('skipped', {
        en: 'notches off the boundary, or lines off the piece',
        es: 'piquetes fuera del contorno o líneas fuera de la pieza',
      });
    }
  }
  return figures.all[0];
}

function markOfLine(line: PieceLine, boundary: Loop): Mark | undefined {
  const { points, layer, size } = line;
  if (NOTCH_LAYERS.includes(layer)) return points.length === 1 ? notchAt(line, boundary) : { kind: 'notch', points };
  return points.length === 1 && size > 0 ? { kind: 'drill', at: points[0], diameter: size } : markOf(line);
}

function alongGrain(figure: Figure, grain: Point[]): Figure {
  return movedFigure(figure, placer({ x: 0, y: 0, rotation: -degreesFrom(grain[0], endOf(grain)), mirrored: false }));
}

function degreesFrom(from: Point, to: Point): number {
  return (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
}
