import { sizeOf } from '../../geometry/bounds.ts';
import { boundsOf } from '../../geometry/ring.ts';
import { withNumbers } from '../../model/message.ts';
import type { Region } from '../../model/shape.ts';
import type { Reading } from '../reading.ts';
import { UNIT_NAMES } from '../units.ts';

const SMALLEST_LIKELY = 10;
const LARGEST_LIKELY = 6500;
/** Drawings in millimetres often declare inches by default, so in a larger unit suspicion starts sooner. */
const LARGEST_LIKELY_IN_LARGE_UNITS = 3700;

/** Warns where even the largest part is tiny, or where it is huge: both point to the wrong units. */
export function checkPlausibleSize(parts: readonly Region[], reading: Reading, least = SMALLEST_LIKELY): void {
  const longest = parts.reduce((most, { outline }) => Math.max(most, ...sizeOf(boundsOf(outline))), 0);
  const { unit, millimetres = 1 } = reading.report.units ?? {};
  const most = millimetres > 1 ? LARGEST_LIKELY_IN_LARGE_UNITS : LARGEST_LIKELY;
  if (longest >= least && longest <= most) return;
  const { en, es } = unit ? UNIT_NAMES[unit] : { en: "the file's units", es: 'las unidades del archivo' };
  const isSmall = longest < least;
  reading.note(
    'warning',
    withNumbers({
      en: (n) =>
        `read in ${en}, the largest part is ${n(longest)} mm long, which is unusually ${isSmall ? 'small' : 'large'}; check the units`,
      es: (n) =>
        `en ${es}, la pieza mayor mide ${n(longest)} mm, un tamaño muy ${isSmall ? 'pequeño' : 'grande'}; compruebe las unidades`,
    }),
    'forceUnits',
  );
}
