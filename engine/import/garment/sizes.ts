import { UserError } from '../../model/message.ts';
import type { Reading } from '../reading.ts';
import { firstFew, folded, quoted } from '../text.ts';

/** How many garments to take in each size; sizes that are left out are absent. */
export function chooseSizes(sizes: string[], sampleSize: string | undefined, reading: Reading): Map<string, number> {
  const named = (name: string): string | undefined => sizes.find((size) => folded(size) === folded(name));
  const sample = named(sampleSize ?? '');
  const usual = sample ?? sizes[(sizes.length - 1) >> 1];
  const report = (counts: Map<string, number>): void => {
    reading.report.sizes = sizes.map((size) => ({ size, count: counts.get(size) ?? 0, sample: size === usual }));
  };
  report(new Map());
  const asked = reading.options.sizes;
  const counts = new Map<string, number>();
  if (sizes.length === 0) return counts;
  if (asked === undefined) {
    counts.set(usual, 1);
    if (sizes.length > 1) tellUsualSize(usual, sample !== undefined, sizes, reading);
  } else if (typeof asked === 'string' && folded(asked) === 'all') {
    for (const size of sizes) counts.set(size, 1);
  } else {
    for (const { size: name, count } of typeof asked === 'string' ? parseRatio(asked, named) : asked) {
      const size = named(name);
      if (size === undefined) throw unknownSize(name, sizes);
      if (count > 0) counts.set(size, (counts.get(size) ?? 0) + count);
    }
  }
  report(counts);
  if (counts.size === 0) throw new UserError({ en: 'no size is chosen', es: 'no se ha elegido ninguna talla' });
  return counts;
}

const SPELLINGS = [
  /^(?<size>.+?)\s*[=:]\s*(?<count>\d+)$/,
  /^(?<count>\d+)\s*[\s=:]\s*(?<size>.+)$/,
  /^(?<count>\d+)\s*[x×*]\s*(?<size>.+)$/,
  /^(?<size>.+?)\s*[x×*]\s*(?<count>\d+)$/,
  /^(?<count>\d+)(?<size>[a-zA-WYZ].*)$/,
];

/** `2XL` may be a size or two of one, so each entry is read in the first way that names a size of the file. */
function parseRatio(text: string, named: (name: string) => string | undefined): { size: string; count: number }[] {
  const entries = text.split(/[,;]/).map((entry) => entry.trim());
  return entries.filter(Boolean).map((entry) => {
    if (named(entry) !== undefined) return { size: entry, count: 1 };
    const readings = SPELLINGS.map((spelling) => spelling.exec(entry)?.groups);
    const found = readings.find((reading) => reading && named(reading.size) !== undefined);
    return found ? { size: found.size, count: Number(found.count) } : { size: entry, count: 1 };
  });
}

function unknownSize(name: string, sizes: string[]): UserError {
  const list = firstFew(sizes, 40);
  return new UserError({
    en: `there is no size ${quoted(name)}; the sizes are ${list}`,
    es: `no existe la talla ${quoted(name)}; las tallas son ${list}`,
  });
}

function tellUsualSize(size: string, isSample: boolean, sizes: string[], reading: Reading): void {
  const list = firstFew(sizes, 40);
  reading.note(
    isSample ? 'assumed' : 'warning',
    {
      en: `only the ${isSample ? 'sample' : 'middle'} size, ${size}, was taken; the sizes are ${list}`,
      es: `solo se tomó la talla ${isSample ? 'base' : 'intermedia'}, ${size}; las tallas son ${list}`,
    },
    'sizes',
  );
}
