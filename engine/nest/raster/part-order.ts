import { sizeOf } from '../../geometry/bounds.ts';
import { boundsOf, perimeter } from '../../geometry/ring.ts';
import type { NestOptions } from '../options.ts';
import type { Kind } from '../problem/kind.ts';

const sides = (kind: Kind): number[] => sizeOf(boundsOf(kind.hull));

/** The name of a measure, or one that is taken of each copy. */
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
  const measureOf = typeof order === 'string' ? onceAKind(MEASURES[order]) : order;
  return copies
    .map((kind) => ({ kind, measure: measureOf(kind) }))
    .sort(
      (a, b) =>
        (isStockLimited ? b.kind.priority - a.kind.priority : 0) ||
        b.measure - a.measure ||
        b.kind.hullArea - a.kind.hullArea ||
        a.kind.index - b.kind.index,
    )
    .map(({ kind }) => kind);
}

function onceAKind(measureOf: Measure): Measure {
  const known: number[] = [];
  return (kind) => (known[kind.index] ??= measureOf(kind));
}
