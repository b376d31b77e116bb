import { sumOf, tidy } from '../../model/numbers.ts';
import type { Layout, Placement } from '../../model/job.ts';
import { placer } from '../../model/pose.ts';
import type { Copy, Kind } from '../problem/kind.ts';
import type { Site } from '../problem/site.ts';
import type { Grid } from './grid.ts';
import type { Shape } from './shape.ts';

export interface Item {
  readonly shape: Shape;
  readonly x: number;
  readonly y: number;
}

/** A layout on a grid. Its items are of a kind; which copy each one is gets settled on the way out. */
export interface Board {
  readonly site: Site;
  readonly items: readonly Item[];
}

export function itemsOf(boards: readonly Board[]): Item[] {
  return boards.flatMap(({ items }) => items);
}

export function areaOf(items: readonly Item[]): number {
  return sumOf(items, ({ shape }) => shape.kind.area);
}

/** How far the items reach along the stock, in steps. */
export function reachOf(items: readonly Item[]): number {
  return items.reduce((most, { shape, x }) => Math.max(most, x + shape.extent.maxX), 0);
}

/** The kind of each copy that the boards lack. */
export function missingKinds(kinds: readonly Kind[], boards: readonly Board[]): Kind[] {
  const placed = Map.groupBy(itemsOf(boards), ({ shape }) => shape.kind);
  return kinds.flatMap((kind) => kind.copies.slice(placed.get(kind)?.length ?? 0).map(() => kind));
}

/** The same layout on a finer grid. */
export function refine({ site, items }: Board, from: Grid, to: Grid): Board {
  const ratio = Math.round(from.step / to.step);
  return {
    site,
    items: items.map(({ shape, x, y }) => ({
      shape: to.shape(shape.kind, shape.orientation),
      x: x * ratio,
      y: y * ratio,
    })),
  };
}

export function toLayouts(boards: readonly Board[], { step }: Grid): Layout[] {
  const handedOut: number[] = [];
  const layouts = boards.map(({ site, items }) => {
    const placements = items.map(({ shape: { kind, orientation, centre }, x, y }): Placement => {
      const taken = handedOut[kind.index] ?? 0;
      handedOut[kind.index] = taken + 1;
      const copy = kind.copies[taken];
      const { rotation, mirrored } = kind.orientations[orientation];
      const [dx, dy] = placer({ x: 0, y: 0, rotation, mirrored })(copy.centre);
      return {
        part: copy.part.id,
        x: tidy(site.bounds.minX + (x + centre[0]) * step - dx),
        y: tidy(site.bounds.minY + (y + centre[1]) * step - dy),
        rotation,
        mirrored,
      };
    });
    return { stock: site.stock.id, placements: [...site.pinned, ...placements] };
  });
  return layouts.filter(({ placements }) => placements.length > 0);
}

/** Layouts at the nearest grid positions. Those that were not made on this grid may overlap a little. */
export function toBoards(layouts: readonly Layout[], grid: Grid): Board[] {
  const { problem, step } = grid;
  const copiesOf = new Map<string, { kind: Kind; copy: Copy }[]>();
  for (const kind of problem.kinds) {
    for (const copy of new Set(kind.copies))
      copiesOf.set(copy.part.id, [...(copiesOf.get(copy.part.id) ?? []), { kind, copy }]);
  }
  return layouts.flatMap((layout) => {
    const site = siteOf(layout, grid);
    if (!site) return [];
    const items = layout.placements.flatMap((placement) => {
      for (const { kind, copy } of placement.pinned ? [] : (copiesOf.get(placement.part) ?? [])) {
        const orientation = kind.nearestOrientation(placement);
        if (orientation < 0) continue;
        const shape = grid.shape(kind, orientation);
        const [x, y] = placer(placement)(copy.centre);
        const onGrid = (offset: number, axis: number): number => Math.round(offset / step - shape.centre[axis]);
        return [{ shape, x: onGrid(x - site.bounds.minX, 0), y: onGrid(y - site.bounds.minY, 1) }];
      }
      return [];
    });
    return [{ site, items }];
  });
}

function siteOf({ stock, placements }: Layout, { problem }: Grid): Site | undefined {
  const pins = JSON.stringify(placements.filter(({ pinned }) => pinned));
  if (pins === '[]') return problem.supplies.find(({ site }) => site.stock.id === stock)?.site;
  return problem.pinnedSites.find((site) => site.stock.id === stock && JSON.stringify(site.pinned) === pins);
}
