import type { Message } from '../../../engine/model/message.ts';
import type { NestOptions } from '../../../engine/nest/options.ts';

type Names<Option extends keyof NestOptions> = Record<NestOptions[Option] & string, Message>;

export const AUTOMATIC: Message = { en: 'Automatic', es: 'Automático' };

export const METHOD_LABELS: Names<'method'> = {
  auto: AUTOMATIC,
  raster: { en: 'Raster, one pass', es: 'Ráster, una pasada' },
  maxrects: { en: 'Maximal rectangles', es: 'Rectángulos maximales' },
  'hill-climb': { en: 'Hill climbing', es: 'Ascenso de colina' },
  reinsert: { en: 'Remove and reinsert', es: 'Quitar y reinsertar' },
  genetic: { en: 'Genetic', es: 'Genético' },
};

export const ORDER_LABELS: Names<'order'> = {
  area: { en: 'Area', es: 'Área' },
  priority: { en: 'Priority', es: 'Prioridad' },
  quality: { en: 'Quality', es: 'Calidad' },
  length: { en: 'Length', es: 'Largo' },
  width: { en: 'Width', es: 'Ancho' },
  perimeter: { en: 'Perimeter', es: 'Perímetro' },
};

export const CANDIDATE_LABELS: Names<'candidates'> = {
  all: { en: 'All', es: 'Todas' },
  corners: { en: 'Corners', es: 'Esquinas' },
  frontier: { en: 'Frontier', es: 'Frontera' },
};

export const SCORE_LABELS: Names<'score'> = {
  'bottom-left': { en: 'Bottom left', es: 'Abajo a la izquierda' },
  'free-cells': { en: 'Most free room', es: 'Más espacio libre' },
};
