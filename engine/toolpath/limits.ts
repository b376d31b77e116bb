import { boundsOf } from '../geometry/ring.ts';
import type { Job, Layout } from '../model/job.ts';
import { UserError, withNumbers } from '../model/message.ts';
import type { Machine } from './machine.ts';
import type { Frame } from './toolpath.ts';

/** Under half a step of a machine with 40 units a millimetre. */
const SLACK = 0.01;

export function assertKerfFits({ gap }: Job, { placements }: Layout, { kerf, remnantCut }: Machine): void {
  if (kerf <= gap || (placements.length < 2 && !remnantCut)) return;
  throw new UserError(
    withNumbers({
      en: (n) =>
        `the tool cuts ${n(kerf)} mm wide, but the gap between parts is ${n(gap)} mm, so it would cut into them. Nest again with a gap of ${n(kerf)} mm or more.`,
      es: (n) =>
        `la herramienta corta ${n(kerf)} mm de ancho, pero la separación es de ${n(gap)} mm y dañaría las piezas. Anide de nuevo con una separación de ${n(kerf)} mm o más.`,
    }),
  );
}

export function assertWithinTable(frames: readonly Frame[], { table, origin }: Machine): void {
  const { length = Infinity, width = Infinity } = table;
  for (const { start, strokes } of frames) {
    const { minX, minY, maxX, maxY } = boundsOf(strokes.flatMap((stroke) => stroke.points));
    if (maxY > width + SLACK) throw tooWide(maxY, width);
    if (maxX - start > length + SLACK) throw tooLong(maxX - start, length);
    const overhang = -Math.min(minX - start, minY);
    if (origin !== 'layout' && overhang > SLACK) throw overTheEdge(overhang);
  }
}

function tooWide(needed: number, width: number): UserError {
  return new UserError(
    withNumbers({
      en: (n) =>
        `the layout reaches ${n(needed)} mm across, but the table is ${n(width)} mm wide. Nest on narrower material, or choose another machine.`,
      es: (n) =>
        `el trazado llega a ${n(needed)} mm de ancho, pero la mesa mide ${n(width)} mm. Anide en un material más estrecho o elija otra máquina.`,
    }),
  );
}

function tooLong(needed: number, length: number): UserError {
  return new UserError(
    withNumbers({
      en: (n) =>
        `the layout is ${n(needed)} mm long, but the table is ${n(length)} mm long. Nest on shorter material, or give the machine a feed command to cut in frames.`,
      es: (n) =>
        `el trazado mide ${n(needed)} mm de largo, pero la mesa mide ${n(length)} mm. Anide en un material más corto o indique la orden de avance de la máquina para cortar por tramos.`,
    }),
  );
}

function overTheEdge(overhang: number): UserError {
  return new UserError(
    withNumbers({
      en: (n) => `the tool would run ${n(overhang)} mm over the edge of the table. Nest again with a larger margin.`,
      es: (n) => `la herramienta saldría ${n(overhang)} mm del borde de la mesa. Anide de nuevo con un margen mayor.`,
    }),
  );
}
