import type { Job } from '../../model/job.ts';
import { UserError, type Language, type Message } from '../../model/message.ts';
import type { Curve, Drawing } from '../curves/drawing.ts';
import { newJob, newPart } from '../new-job.ts';
import { places } from '../places.ts';
import type { Reading } from '../reading.ts';
import { partFields, type Figure } from './figure.ts';
import { Figures, markOf } from './figures.ts';
import { chooseLayerRoles } from './layer-roles.ts';
import { mergeEqual } from './merge-equal.ts';
import { nestLoops, type NestedLoop } from './nest-loops.ts';
import { describeOpen, gapOf, withoutOrphans, withoutRetraces } from './open-outlines.ts';
import { checkPlausibleSize } from './plausibility.ts';
import { traceLoops } from './trace-loops.ts';

/** A preview of more would show nothing more. */
const MOST_OPEN_OUTLINES_REPORTED = 5000;

/** The step that every drawing format shares: from curves on layers to parts with holes and marks. */
export function jobFromDrawing(drawing: Drawing, reading: Reading): Job {
  const roles = chooseLayerRoles(drawing, reading);
  const { cut = [], mark = [] } = Object.groupBy(drawing.curves, ({ layer }) => roles.get(layer) ?? 'cut');
  for (const { points } of cut) if (points.length === 1) drawing.skip({ en: 'points', es: 'puntos' });
  tellSkipped(drawing, reading);

  const { nested, open } = findLoops(cut, reading);
  if (nested.length === 0) throw new UserError(whyNoOutline(open, drawing, cut));
  const figures = new Figures(nested);
  attachOpenLines(figures, open, reading);
  const strays = mark.filter((curve) => !figures.attach(markOf(curve)));
  if (strays.length > 0) {
    const where = places(strays.map(({ points }) => points[0]));
    reading.note('skipped', {
      en: `marks that lie on no part, ${where.en}`,
      es: `marcas fuera de toda pieza, ${where.es}`,
    });
  }
  checkForFrame(nested, reading);
  checkPlausibleSize(figures.all, reading);
  return mergedJob(figures.all, reading);
}

function findLoops(curves: Curve[], reading: Reading): { nested: NestedLoop[]; open: Curve[] } {
  const { loops, open: unclosed, repairs } = traceLoops(curves, reading.options.joinGap);
  const open = withoutRetraces(unclosed, loops);
  repairs.doubled += unclosed.length - open.length;
  const all = nestLoops(loops, repairs);
  const nested = withoutOrphans(all, open);
  for (const { kind, text } of repairs.notes()) reading.note(kind, text);
  if (nested.length < all.length) {
    reading.note('warning', {
      en: `closed shapes left out because they seem to be the holes of an open outline: ${all.length - nested.length}`,
      es: `formas cerradas omitidas porque parecen huecos de un contorno abierto: ${all.length - nested.length}`,
    });
  }
  const shown = open.slice(0, MOST_OPEN_OUTLINES_REPORTED);
  reading.report.openOutlines = shown.map((curve) => ({ points: curve.points, gap: gapOf(curve) }));
  return { nested, open };
}

function tellSkipped({ skipped }: Drawing, reading: Reading): void {
  if (skipped.size === 0) return;
  const list = (language: Language): string =>
    [...skipped.values()].map(({ what, count }) => `${what[language]} (${count})`).join(', ');
  reading.note('skipped', { en: list('en'), es: list('es') });
}

function whyNoOutline(open: Curve[], { curves }: Drawing, cut: Curve[]): Message {
  if (open.length > 0) {
    const { en, es } = describeOpen(open);
    return {
      en: `no closed outline: ${en}. Close the outline in the drawing, or join wider gaps`,
      es: `no hay ningún contorno cerrado: ${es}. Cierre el contorno en el dibujo o permita unir aberturas mayores`,
    };
  }
  if (cut.length < curves.length) {
    return {
      en: 'no closed outline on the layers that are cut; set another layer to cut',
      es: 'no hay ningún contorno cerrado en las capas que se cortan; ponga otra capa en cortar',
    };
  }
  return {
    en: 'no closed outline in the drawing. Text, pictures and fills must be converted to outlines first',
    es: 'el dibujo no tiene ningún contorno cerrado. Los textos, imágenes y rellenos deben convertirse antes en contornos',
  };
}

/** An open line within a part cannot be cut out, but is kept as a mark; any other is lost, and both are told. */
function attachOpenLines(figures: Figures, open: Curve[], reading: Reading): void {
  const { kept, lost } = Object.groupBy(open, (curve) => (figures.liesOnOnePart(markOf(curve)) ? 'kept' : 'lost'));
  if (kept) {
    for (const curve of kept) figures.attach(markOf(curve));
    const { en, es } = describeOpen(kept);
    reading.note('warning', {
      en: `open lines inside parts will be marked, not cut (${kept.length}): ${en}`,
      es: `las líneas abiertas dentro de las piezas se marcarán y no se cortarán (${kept.length}): ${es}`,
    });
  }
  if (lost) {
    const { en, es } = describeOpen(lost);
    reading.note(
      'warning',
      {
        en: `open outlines were left out (${lost.length}): ${en}`,
        es: `se omitieron contornos abiertos (${lost.length}): ${es}`,
      },
      'joinGap',
    );
  }
}

/** A border drawn around the parts turns them into holes, and their holes into parts. */
function checkForFrame(nested: NestedLoop[], reading: Reading): void {
  const frame = nested.find(
    ({ depth, loop, children }) =>
      depth === 0 && loop.ring.length === 4 && children.some((hole) => hole.children.length > 0),
  );
  if (!frame) return;
  const where = places([frame.loop.ring[0]]);
  reading.note(
    'warning',
    {
      en: `the rectangle ${where.en} was taken as a part; if it is only a border around the parts, ignore its layer or delete it`,
      es: `el rectángulo ${where.es} se tomó como pieza; si solo es un marco alrededor de las piezas, ignore su capa o bórrelo`,
    },
    'layers',
  );
}

function mergedJob(figures: Figure[], reading: Reading): Job {
  const { title, options, report } = reading;
  const kinds = mergeEqual(figures, options.rotations);
  const idOf = (index: number): string => (kinds.length === 1 ? title : `${title}-${index + 1}`);
  const parts = kinds.map(({ figure, poses }, i) => newPart(idOf(i), partFields(figure), { quantity: poses.length }));
  report.drawn = kinds.flatMap(({ poses }, i) => poses.map((pose) => ({ part: idOf(i), ...pose })));
  const turned = report.drawn.filter(({ rotation }) => rotation !== 0).length;
  if (turned > 0) {
    reading.note(
      'assumed',
      {
        en: `copies that are drawn turned were counted with their equals, as if the material had no grain: ${turned}`,
        es: `las copias dibujadas giradas se contaron con sus iguales, como si el material no tuviera hilo ni veta: ${turned}`,
      },
      'rotations',
    );
  }
  return newJob(title, parts);
}
