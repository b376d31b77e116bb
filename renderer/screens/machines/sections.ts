import type { Message } from '../../../engine/model/message.ts';
import { OPERATIONS, type Machine, type Tool } from '../../../engine/toolpath/machine.ts';
import { formatLength, formatNumber, lengthUnit, t } from '../../language/index.ts';
import { CONNECTIONS, describeAddress, describeTable, OPERATION_NAMES, OPTION_NAMES, ORIGIN_NAMES } from './words.ts';

export const SECTIONS = ['connection', 'table', 'tools', 'path', 'commands'] as const;
export type Section = (typeof SECTIONS)[number];

export const SECTION_TITLES: Record<Section, Message> = {
  connection: { en: 'Name and connection', es: 'Nombre y conexión' },
  table: { en: 'Table', es: 'Mesa' },
  tools: { en: 'Tools', es: 'Herramientas' },
  path: { en: 'Cutting options', es: 'Opciones de corte' },
  commands: { en: 'Expert settings', es: 'Ajustes avanzados' },
};

const SUMMARIES: Record<Section, (machine: Machine) => (string | false)[]> = {
  connection: (machine) => [t(CONNECTIONS[machine.connection.kind]), describeAddress(machine)],
  table: (machine) => [
    describeTable(machine),
    t(ORIGIN_NAMES[machine.origin]),
    machine.swapAxes && t({ en: 'Axes swapped', es: 'Ejes intercambiados' }),
    `${formatNumber(machine.unitsPerMm)} ${t({ en: 'units/mm', es: 'unidades/mm' })}`,
  ],
  tools: ({ tools }) =>
    OPERATIONS.toReversed().map((operation) => {
      const tool = tools[operation];
      return tool !== undefined && `${t(OPERATION_NAMES[operation])}: ${describeTool(tool)}`;
    }),
  path: (machine) => [
    ...(['kerf', 'knifeOffset', 'overcut'] as const).map(
      (field) =>
        machine[field] > 0 &&
        `${t(OPTION_NAMES[field])} ${formatLength(machine[field], { ...lengthUnit(), digits: 3 })}`,
    ),
    ...(['sharedEdges', 'labels', 'remnantCut', 'sawCuts'] as const).map(
      (field) => machine[field] && t(OPTION_NAMES[field]),
    ),
  ],
  commands: ({ feed }) => [
    t({ en: 'Opening and closing commands, time-outs', es: 'Órdenes iniciales y finales, tiempos de espera' }),
    t(
      feed.trim() === ''
        ? { en: 'No feed command', es: 'Sin orden de avance' }
        : { en: 'Cuts in frames', es: 'Corta por tramos' },
    ),
  ],
};

function describeTool({ number, speed }: Tool): string {
  const tool = t({ en: `tool ${number}`, es: `n.º ${number}` });
  return speed === undefined ? tool : `${tool}, ${formatNumber(speed)}\u00a0mm/s`;
}

/** A section of a profile in a line. */
export function summaryOf(machine: Machine, section: Section): string {
  return SUMMARIES[section](machine).filter(Boolean).join(' · ') || t({ en: 'None', es: 'Ninguna' });
}
