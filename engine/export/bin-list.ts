import { boundsOf } from '../geometry/ring.ts';
import type { Job, Layout } from '../model/job.ts';
import { UserError } from '../model/message.ts';
import { rounded } from '../model/numbers.ts';
import { normalAngle } from '../model/rotations.ts';
import { laidParts } from '../toolpath/laid-parts.ts';
import { oneLine } from './formats.ts';

const DIGITS = 6;

/** The answer to a piece list: the count, then `id rotation x,y`, with the lower left corner of each piece's box. */
export function binListOf(job: Job, layout: Layout): string {
  const lines = laidParts(job, layout).map(({ part, placement, outline }) => {
    if (placement.mirrored) throw cannotMirror(part.name ?? part.id);
    const { minX, minY } = boundsOf(outline);
    const [rotation, x, y] = [normalAngle(placement.rotation), minX, minY].map((value) => rounded(value, DIGITS));
    return `${oneLine(part.id).replace(/\s/g, '_')} ${rotation} ${x},${y}`;
  });
  return `${[lines.length, ...lines].join('\n')}\n`;
}

function cannotMirror(name: string): UserError {
  return new UserError({
    en: `"${name}" is placed mirrored, which a .txt list cannot say. Export a .csv instead.`,
    es: `"${name}" está colocada en espejo, y una lista .txt no puede indicarlo. Exporte un .csv en su lugar.`,
  });
}
