import { sizeOf } from '../../geometry/bounds.ts';
import { boundsOf, perimeter } from '../../geometry/ring.ts';
import type { NestOptions } from '../options.ts';
import type { Kind } from '../problem/kind.ts';

const sides = (kind: Kind): number[] => sizeOf(boundsOf(kind.hull));

/** A measure, or the name of one. */
export type PartOrder = NestOptions['order'] | Measure;
type Measure = (kind: Kind) => number;

const MEASURES: Record<NestOptions['order'], Measure> = {
  area: (kind) => kind.hullArea,
  priority: (kind) => kind.priority,
  quality: (kind) => Math.min(kind.minQuality, Number.MAX_VALUE),
  length: (kind) => Math.max(...sides(kind)),
  width: (kind) => Math.min(...sides(kind)),
  perimeter: (kind) => perimeter(kind.copies[0].part.outline),
};

/** Copies by a falling measure, then by falling area. Priority comes before both where stock may run out. */
export function inOrder(copies: readonly Kind[], order: PartOrder, isStockLimited: boolean): Kind[] {
  const measureOf = typeof order === 'string' ? MEASURES[order] : order;
  const measures = new Map([...new Set(copies)].map((kind) => [kind, measureOf(kind)]));
  const measure = (kind: Kind): number => measures.get(kind) ?? 0;
  return copies.toSorted(
    (a, b) =>
      (isStockLimited ? b.priority - a.priority : 0) ||
      measure(b) - measure(a) ||
      b.hullArea - a.hullArea ||
      a.index - b.index,
  );
}
