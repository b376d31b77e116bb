import { lookUp, type Job, type Layout } from '../model/job.ts';
import { withNumbers, type Message } from '../model/message.ts';
import type { Machine, Operation } from './machine.ts';
import { operationOf, toolRings } from './pieces.ts';
import type { Toolpath } from './toolpath.ts';

const LEFT_OUT: [Operation, Message][] = [
  [
    'pen',
    {
      en: 'Drawn lines are left out: no pen is set up.',
      es: 'Se omiten las líneas dibujadas: no hay pluma configurada.',
    },
  ],
  [
    'drill',
    { en: 'Drill holes are left out: no drill is set up.', es: 'Se omiten los taladros: no hay broca configurada.' },
  ],
  [
    'notch',
    { en: 'Notches are left out: no tool is set up for them.', es: 'Se omiten los piquetes: no tienen herramienta.' },
  ],
];

const NARROW_HOLES = {
  en: 'Holes narrower than the kerf are left out.',
  es: 'Se omiten los agujeros más estrechos que el ancho de corte.',
};

/** What the operator should know before this toolpath is cut. */
export function cautionsOf(job: Job, layout: Layout, machine: Machine, toolpath: Toolpath): Message[] {
  const parts = [...new Set(layout.placements.map(({ part }) => part))].map(lookUp(job.parts));
  const wanted = new Set(parts.flatMap((part) => part.marks ?? []).map(operationOf));
  if (machine.labels) wanted.add('pen');
  const ringsOf = toolRings(machine.kerf);
  const strokes = toolpath.frames.flatMap((frame) => frame.strokes);
  const isSawn = toolpath.sawCuts.length > 0 && strokes.some(({ placement }) => placement === undefined);
  const advance = toolpath.frames.at(0)?.start ?? 0;
  return [
    ...(advance > 0 ? [advanced(advance)] : []),
    ...(isSawn && job.gap > machine.kerf ? [bladeWidth(job.gap)] : []),
    ...LEFT_OUT.filter(([operation]) => wanted.has(operation) && !machine.tools[operation]).map(([, text]) => text),
    ...(parts.some((part) => ringsOf(part).holes.length < part.holes.length) ? [NARROW_HOLES] : []),
  ];
}

function advanced(distance: number): Message {
  return withNumbers({
    en: (n) => `This starts partway along: the material must already be advanced by ${n(distance)} mm.`,
    es: (n) => `Empieza a mitad del trazado: el material ya debe estar avanzado ${n(distance)} mm.`,
  });
}

function bladeWidth(gap: number): Message {
  return withNumbers({
    en: (n) =>
      `The edge-to-edge cuts are planned for a blade ${n(gap)} mm wide. A thinner one leaves parts too large: for that, turn saw cuts off in the machine's profile.`,
    es: (n) =>
      `Los cortes de lado a lado están previstos para una hoja de ${n(gap)} mm. Una más fina deja las piezas grandes: en ese caso, desactive los cortes de sierra en el perfil de la máquina.`,
  });
}
