import type { Message } from '../../../engine/model/message.ts';
import { addressOf, type Connection, type Machine, type Operation } from '../../../engine/toolpath/machine.ts';
import { formatLength, formatSize, t } from '../../language/index.ts';

export const ADD_MACHINE = { en: 'Add a machine', es: 'Añadir una máquina' };

export const CONNECTIONS: Record<Connection['kind'], Message> = {
  tcp: { en: 'Network', es: 'Red' },
  lpd: { en: 'Print queue (LPD)', es: 'Cola de impresión (LPD)' },
  folder: { en: 'Watched folder', es: 'Carpeta vigilada' },
};

export const OPERATION_NAMES: Record<Operation, Message> = {
  cut: { en: 'Cut', es: 'Corte' },
  notch: { en: 'Notches', es: 'Piquetes' },
  drill: { en: 'Drill', es: 'Taladro' },
  pen: { en: 'Pen', es: 'Pluma' },
};

export const ORIGIN_NAMES: Record<Machine['origin'], Message> = {
  'lower-left': { en: 'Lower left corner', es: 'Esquina inferior izquierda' },
  'lower-right': { en: 'Lower right corner', es: 'Esquina inferior derecha' },
  'upper-left': { en: 'Upper left corner', es: 'Esquina superior izquierda' },
  'upper-right': { en: 'Upper right corner', es: 'Esquina superior derecha' },
  centre: { en: 'Centre of the table', es: 'Centro de la mesa' },
  layout: { en: "The layout's own origin", es: 'El origen del propio trazado' },
};

export const OPTION_NAMES = {
  kerf: { en: 'Kerf', es: 'Ancho de corte' },
  knifeOffset: { en: 'Drag-knife offset', es: 'Desfase de la cuchilla' },
  overcut: { en: 'Overcut', es: 'Sobrecorte' },
  sharedEdges: { en: 'Cut shared edges once', es: 'Cortar una vez los bordes comunes' },
  labels: { en: 'Write part names with the pen', es: 'Rotular las piezas con la pluma' },
  remnantCut: { en: 'Cut the remnant off at the end', es: 'Separar el retazo al terminar' },
  sawCuts: { en: 'Follow the saw cuts of panel jobs', es: 'Seguir los cortes de sierra en tableros' },
};

export function describeAddress({ connection }: Machine): string {
  return addressOf(connection) || t({ en: 'No address yet', es: 'Aún sin dirección' });
}

export function describeTable({ table: { length, width } }: Machine): string {
  if (length !== undefined && width !== undefined) return formatSize(length, width);
  if (width !== undefined) return t({ en: `${formatLength(width)} wide`, es: `${formatLength(width)} de ancho` });
  if (length !== undefined) return t({ en: `${formatLength(length)} long`, es: `${formatLength(length)} de largo` });
  return t({ en: 'No size limit', es: 'Sin límite de tamaño' });
}
