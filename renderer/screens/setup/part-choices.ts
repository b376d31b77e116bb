import type { Job, Part, Rotations } from '../../../engine/model/job.ts';
import type { Message } from '../../../engine/model/message.ts';
import { listAngles, normalAngle, QUARTER_TURNS } from '../../../engine/model/rotations.ts';
import { formatNumber, t } from '../../language/index.ts';
import type { Option } from '../../ui/index.ts';

export const DEFAULT_ROTATIONS: Rotations = [...QUARTER_TURNS];

export const NAMED_ROTATIONS: readonly { label: Message; rotations: Rotations }[] = [
  { label: { en: 'One way', es: 'Un sentido' }, rotations: [0] },
  { label: { en: 'Two ways', es: 'Dos sentidos' }, rotations: [0, 180] },
  { label: { en: 'Quarter turns', es: 'Cuartos de giro' }, rotations: DEFAULT_ROTATIONS },
  { label: { en: 'Free', es: 'Libre' }, rotations: 'any' },
];

const USUAL_QUALITIES = [1, 2, 3];

/** The same text for the same angles, however they are written. */
export function rotationKey(rotations: Rotations): string {
  if (rotations === 'any') return rotations;
  return [...new Set(listAngles(rotations).map(normalAngle))].sort((a, b) => a - b).join(' ');
}

/** For angles that the trade has no word for. */
export function describeAngles(key: string): string {
  const angles = key.split(' ').map(Number);
  if (angles.length > 3) return t({ en: `${angles.length} angles`, es: `${angles.length} ángulos` });
  return angles.map((angle) => `${formatNumber(angle)}°`).join(' ');
}

export function mirrorOptions(): Option<Part['mirror']>[] {
  return [
    { value: 'never', label: t({ en: 'Never', es: 'Nunca' }) },
    { value: 'allowed', label: t({ en: 'Allowed', es: 'Permitido' }) },
    { value: 'pairs', label: t({ en: 'In pairs', es: 'Por pares' }) },
  ];
}

/** `clear` keeps a part off every marked zone. */
export type Quality = number | 'clear';

export function qualityOptions({ parts, stock }: Job): Option<Quality>[] {
  const marked = stock.flatMap(({ zones }) => zones.map(({ quality }) => quality)).filter((quality) => quality > 0);
  const grades = new Set([...USUAL_QUALITIES, ...marked, ...parts.flatMap(({ minQuality }) => minQuality ?? [])]);
  const gradeOption = (grade: number): Option<Quality> => ({
    value: grade,
    label: t({ en: `${formatNumber(grade)} or more`, es: `${formatNumber(grade)} o más` }),
  });
  return [
    { value: 'clear', label: t({ en: 'Flawless', es: 'Sin defectos' }) },
    ...[...grades].sort((a, b) => b - a).map(gradeOption),
  ];
}

/** Undefined where the parts differ in it. */
export function shared<Value>(parts: readonly Part[], pick: (part: Part) => Value): Value | undefined {
  const values = new Set(parts.map(pick));
  return values.size === 1 ? [...values][0] : undefined;
}
