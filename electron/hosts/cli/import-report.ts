import { sizeOf } from '../../../engine/geometry/bounds.ts';
import { boundsOf } from '../../../engine/geometry/ring.ts';
import { copiesOf } from '../../../engine/import/new-job.ts';
import type { ImportOptions } from '../../../engine/import/options.ts';
import type { FileReport, ImportOutcome } from '../../../engine/import/report.ts';
import { UNIT_NAMES } from '../../../engine/import/units.ts';
import { lookUp, type Part } from '../../../engine/model/job.ts';
import { rounded } from '../../../engine/model/numbers.ts';

/** What was read from each file that gave parts, and every file's notes. */
export function reportLines({ job, files }: ImportOutcome): string[] {
  const partOf = lookUp(job?.parts ?? []);
  return files.flatMap((file) => {
    const notes = file.notes.map(
      ({ kind, text, option }) => `${kind}: ${text.en}${option ? ` (see ${flagOf(option)})` : ''}`,
    );
    const isSilent = file.error !== undefined || file.format === 'job';
    const lines = isSilent ? notes : [summary(file, file.parts.map(partOf)), ...layerLine(file), ...notes];
    return lines.map((line) => `${file.name}: ${line}`.replace(/\p{Cc}/gu, ' '));
  });
}

function flagOf(option: keyof ImportOptions): string {
  const name = option === 'layers' ? 'layer' : option === 'materials' ? 'only' : option;
  return `--${name.replace(/[A-Z]/, '-$&').toLowerCase()}`;
}

function summary({ units }: FileReport, parts: Part[]): string {
  const sizes = parts.map(({ outline }) => sizeOf(boundsOf(outline)));
  const largest = sizes.reduce((a, b) => (b[0] * b[1] > a[0] * a[1] ? b : a), [0, 0]);
  const copies = copiesOf(parts);
  return [
    `${copies} ${copies === 1 ? 'part' : 'parts'}${copies === parts.length ? '' : ` (${parts.length} different)`}`,
    `largest ${largest.map((side) => rounded(side, 1)).join(' x ')} mm`,
    ...(units?.unit ? [`read in ${UNIT_NAMES[units.unit].en}`] : []),
  ].join(', ');
}

function layerLine({ layers, format }: FileReport): string[] {
  if (layers.length < 2 || format === 'garment') return [];
  return [`layers: ${layers.map(({ name, role }) => `${name}=${role}`).join(', ')}`];
}
