import { endOf } from '../../geometry/polyline.ts';
import { distanceBetween } from '../../geometry/ring.ts';
import type { Message } from '../../model/message.ts';
import { placer } from '../../model/pose.ts';
import type { Point } from '../../model/shape.ts';
import type { Curve } from '../curves/drawing.ts';
import { atOrigin, movedFigure, type Figure } from '../parts/figure.ts';
import type { Loop } from '../parts/loop.ts';
import { nestLoops } from '../parts/nest-loops.ts';
import { describeOpen, gapOf, withoutRetraces } from '../parts/open-outlines.ts';
import { traceLoops } from '../parts/trace-loops.ts';
import type { Reading } from '../reading.ts';
import { Fold } from './fold.ts';
import { withDetails } from './piece-details.ts';
import { roleOfLayer, type PieceLine } from './piece-lines.ts';
import type { Tell } from './piece-notes.ts';
import { LAYER } from './pieces.ts';

const NO_FOLD_EDGE: Message = {
  en: 'not unfolded, because no edge lies on the mirror line',
  es: 'sin desplegar, porque ningún borde está en la línea de simetría',
};
const SEVERAL_BOUNDARIES: Message = {
  en: 'the boundary layer has several closed lines, so the largest is cut and the others are only drawn',
  es: 'la capa del contorno tiene varias líneas cerradas, así que se corta la mayor y las demás solo se dibujan',
};
const BOUNDARY_OPEN: Message = {
  en: 'left out, because the boundary is open',
  es: 'omitidas, porque el contorno está abierto',
};
const STRAY_LINES: Message = {
  en: 'open lines on the boundary layer were left out',
  es: 'se omitieron líneas abiertas de la capa del contorno',
};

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
  const [largest, ...others] = boundaryOf(lines, folds, reading, tell);
  if (!largest) return undefined;
  if (others.length > 0) tell('warning', SEVERAL_BOUNDARIES);
  let boundary = largest;
  let details = [
    ...lines.filter(({ layer }) => (roleOfLayer(layer, reading) ?? 'ignore') !== 'ignore'),
    ...others.map(({ ring }): PieceLine => ({ points: ring, closed: true, layer: LAYER.boundary, size: 0 })),
  ];
  for (const fold of folds) {
    if (fold.runsThrough(boundary.ring)) continue;
    const whole = fold.unfold(boundary.ring);
    if (whole) {
      tell('assumed', { en: 'unfolded on the mirror line', es: 'desplegadas por la línea de simetría' });
      [boundary, details] = [whole, details.flatMap((line) => [line, ...reflected(line, fold)])];
    } else tell('warning', NO_FOLD_EDGE);
  }
  const figure = withDetails(boundary, details, reading, tell);
  if (!figure) return undefined;
  const grain = lines.find((line) => line.layer === LAYER.grain && hasDirection(line));
  return { figure: atOrigin(grain ? alongGrain(figure, grain.points) : figure).figure, hasGrain: grain !== undefined };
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
  return nestLoops(loops, repairs).map(({ loop }) => loop);
}

function reflected(line: PieceLine, fold: Fold): PieceLine[] {
  if (line.isOneSided || line.points.every((point) => fold.holds(point))) return [];
  const points = line.points.map((point) => fold.reflect(point));
  if (line.angle === undefined) return [{ ...line, points }];
  const [x, y] = line.points[0];
  const ahead = fold.reflect(placer({ x, y, rotation: line.angle, mirrored: false })([1, 0]));
  return [{ ...line, points, angle: degreesFrom(points[0], ahead) }];
}

function alongGrain(figure: Figure, grain: Point[]): Figure {
  return movedFigure(figure, placer({ x: 0, y: 0, rotation: -degreesFrom(grain[0], endOf(grain)), mirrored: false }));
}

function degreesFrom(from: Point, to: Point): number {
  return (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
}
