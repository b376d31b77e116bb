import { boundsOf } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout } from '../model/job.ts';
import type { Bounds, Point, Region } from '../model/shape.ts';
import { withSawPlan } from '../nest/rectangles/saw-plan.ts';
import { labelPlace, type LabelPlace } from '../toolpath/label-place.ts';
import { labelOf, laidParts, materialOf, type LaidPart } from '../toolpath/laid-parts.ts';
import { oneLine } from './formats.ts';

export type Figure =
  | { kind: 'line'; points: Point[]; closed: boolean }
  | { kind: 'drill'; at: Point; diameter?: number }
  | ({ kind: 'text'; text: string } & LabelPlace);

/** Laser and router programs tell operations apart by colour, so each role has its own, as RGB and as AutoCAD's. */
const COLOURS = {
  STOCK: ['#808080', 8],
  ZONES: ['#ff7f00', 30],
  MARKS: ['#00a000', 3],
  LABELS: ['#00a0a0', 4],
  DRILLS: ['#ff00ff', 6],
  NOTCHES: ['#ff0000', 1],
  HOLES: ['#0000ff', 5],
  OUTLINES: ['#000000', 7],
  SAW: ['#7f3f00', 34],
} as const;

export interface Layer {
  name: string;
  colour: string;
  colourIndex: number;
  figures: Figure[];
}

const TALLEST_LABEL = 20;

/** A layout as the layers of a drawing, in the order of work. Drawn lines keep the layers that they came on. */
export function layersOf(job: Job, layout: Layout): Layer[] {
  const parts = laidParts(job, layout);
  const marks = parts.flatMap((part) => part.marks);
  const drawn = marks.filter((mark) => mark.kind === 'line');
  const notches = marks.filter((mark) => mark.kind === 'notch');
  const drills = marks.filter((mark) => mark.kind === 'drill');
  const layer = (role: keyof typeof COLOURS, figures: Figure[], name: string = role): Layer => {
    const [colour, colourIndex] = COLOURS[role];
    return { name, colour, colourIndex, figures };
  };
  const layers = [
    layer('STOCK', ringsOf(materialOf(job, layout))),
    layer('ZONES', lookUp(job.stock)(layout.stock).zones.flatMap(ringsOf)),
    ...[...Map.groupBy(drawn, (mark) => markLayerName(mark.layer))].map(([name, lines]) =>
      layer(
        'MARKS',
        lines.map(({ points, closed }) => line(points, closed)),
        name,
      ),
    ),
    layer('LABELS', parts.map(labelFigure)),
    layer('DRILLS', drills),
    layer(
      'NOTCHES',
      notches.map(({ points }) => line(points)),
    ),
    layer(
      'HOLES',
      parts.flatMap(({ holes }) => holes.map((hole) => line(hole, true))),
    ),
    layer(
      'OUTLINES',
      parts.map(({ outline }) => line(outline, true)),
    ),
    layer(
      'SAW',
      (withSawPlan(job, layout).cuts ?? []).map(({ from, to }) => line([from, to])),
    ),
  ];
  return layers.filter(({ figures }) => figures.length > 0);
}

export function extentOf(layers: readonly Layer[]): Bounds {
  const figures = layers.flatMap((layer) => layer.figures);
  return boundsOf(figures.flatMap((figure) => (figure.kind === 'line' ? figure.points : [figure.at])));
}

function line(points: Point[], closed = false): Figure {
  return { kind: 'line', points, closed };
}

function ringsOf({ outline, holes }: Region): Figure[] {
  return [outline, ...holes].map((ring) => line(ring, true));
}

/** The prefix keeps a drawn line off a layer that is cut, whatever its own layer was called. */
function markLayerName(drawnOn = ''): string {
  const name = drawnOn.toUpperCase().replace(/[^\p{L}\p{N}-]+/gu, '_');
  return name === '' ? 'MARKS' : `MARKS_${[...name].slice(0, 60).join('')}`;
}

function labelFigure(laid: LaidPart): Figure {
  const text = oneLine(labelOf(laid.part));
  const { at, angle, height } = labelPlace(laid, Math.max(1, text.length), TALLEST_LABEL);
  return { kind: 'text', at, angle, height: Math.max(height, 0.01), text };
}
