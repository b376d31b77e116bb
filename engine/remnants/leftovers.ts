import { difference, intersection, offset, repair } from '../geometry/clipping.ts';
import { boundsOf, rectangleRing, regionArea } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout } from '../model/job.ts';
import { toNanometre } from '../model/numbers.ts';
import { placeRegion } from '../model/pose.ts';
import type { Bounds, Region } from '../model/shape.ts';
import { pieceOfRegion, pieceRegion, type Piece } from './pieces.ts';

/** What is kept of a cut piece: its true shape, what straight cuts take off it, or nothing. */
export const KEEPING = ['shape', 'straight', 'none'] as const;
export type Keeping = (typeof KEEPING)[number];

export interface LeastRemnant {
  /** In mm². */
  minRemnantArea: number;
  /** Slivers and necks narrower than this are scrap. */
  minRemnantWidth: number;
}

export const LEAST_REMNANT: LeastRemnant = { minRemnantArea: 10_000, minRemnantWidth: 30 };

/** Mitred corners keep rectangles square, and add no points however often a remnant is cut again. */
const MITRED = { corners: 'mitre' } as const;
/** Lets a strip of exactly the least width through. */
const HAIR = 0.01;

/** The remnants that a layout leaves of a sheet or a shaped piece, largest first. */
export function remnantsOf(job: Job, layout: Layout, piece: Piece, keeping: Keeping, least: LeastRemnant): Piece[] {
  return leftoverRegions(job, layout, piece, keeping, least).map((region) => pieceOfRegion(region, piece.zones));
}

/** The same, where they lie in the layout. */
export function leftoverRegions(
  job: Job,
  layout: Layout,
  piece: Piece,
  keeping: Keeping,
  least: LeastRemnant,
): Region[] {
  if (keeping === 'none') return [];
  const material = repair(pieceRegion(piece));
  const candidates = waysToDivide(job, layout, material, keeping).map((areas) =>
    areas.flatMap((area) => usableRegions(area, least)).sort((a, b) => regionArea(b) - regionArea(a)),
  );
  const largest = (regions: Region[]): number => (regions.length > 0 ? regionArea(regions[0]) : 0);
  return candidates.reduce((a, b) => (largest(b) > largest(a) ? b : a));
}

/** What is left of a roll once `used` is cut off its start; its zones move up with it. */
export function shortenRoll(roll: Piece & { kind: 'roll' }, used: number): Piece & { kind: 'roll' } {
  const length = toNanometre(Math.max(roll.length - used, 0));
  if (length === 0) return { ...roll, length, zones: [] };
  const rest = boxRegion({ minX: used, minY: 0, maxX: roll.length, maxY: roll.width });
  return { ...roll, length, zones: pieceOfRegion(rest, roll.zones).zones };
}

/** Each way is a list of separate areas of free material. */
function waysToDivide(job: Job, layout: Layout, material: Region[], keeping: 'shape' | 'straight'): Region[][] {
  const taken = takenRegions(job, layout);
  if (taken.length === 0) return [material];
  const within = (boxes: Bounds[], area: Region[]): Region[] =>
    boxes
      .filter((box) => box.maxX > box.minX && box.maxY > box.minY)
      .flatMap((box) => intersection([boxRegion(box)], area));
  // A saw has already cut the rest into its offcuts.
  if (job.guillotine && layout.offcuts) return [within(layout.offcuts, difference(material, taken))];
  if (keeping === 'shape') return [difference(material, taken)];
  return straightCuts(extentOf(material), extentOf(taken)).map((boxes) => within(boxes, material));
}

/** The placed parts with the gap around them. */
function takenRegions(job: Job, { placements }: Layout): Region[] {
  const partOf = lookUp(job.parts);
  const grow = (regions: Region[]): Region[] => (job.gap > 0 ? offset(regions, job.gap, MITRED) : regions);
  if (job.guillotine) {
    return placements.map((placement) => {
      const { minX, minY, maxX, maxY } = extentOf([placeRegion(partOf(placement.part), placement)]);
      return boxRegion({ minX: minX - job.gap, minY: minY - job.gap, maxX: maxX + job.gap, maxY: maxY + job.gap });
    });
  }
  const ids = new Set(placements.map(({ part }) => part));
  const grown = new Map([...ids].map((id) => [id, grow(repair(partOf(id)))]));
  return placements.flatMap((pose) => (grown.get(pose.part) ?? []).map((region) => placeRegion(region, pose)));
}

/** The boxes around the used area: with the cuts across the piece made first, and with those along it. */
function straightCuts(whole: Bounds, used: Bounds): Bounds[][] {
  const ends = [{ minX: used.maxX }, { maxX: used.minX }];
  const sides = [{ minY: used.maxY }, { maxY: used.minY }];
  const [column, row] = [
    { ...whole, minX: used.minX, maxX: used.maxX },
    { ...whole, minY: used.minY, maxY: used.maxY },
  ];
  return [
    [...ends.map((end) => ({ ...whole, ...end })), ...sides.map((side) => ({ ...column, ...side }))],
    [...sides.map((side) => ({ ...whole, ...side })), ...ends.map((end) => ({ ...row, ...end }))],
  ];
}

/** Shrinks an area until its slivers and necks vanish, then grows each core back as a remnant of its own. */
function usableRegions(area: Region, { minRemnantArea, minRemnantWidth }: LeastRemnant): Region[] {
  const isLargeEnough = (region: Region): boolean => regionArea(region) >= minRemnantArea;
  if (!isLargeEnough(area)) return [];
  const radius = minRemnantWidth / 2 - HAIR;
  if (radius <= 0) return [area];
  const cores = offset([area], -radius, MITRED).sort((a, b) => regionArea(b) - regionArea(a));
  const kept: Region[] = [];
  for (const core of cores) {
    const regrown = offset([core], radius, MITRED).filter(isLargeEnough);
    if (regrown.length === 0) continue;
    kept.push(...difference(intersection(regrown, [area]), kept).filter(isLargeEnough));
  }
  return kept;
}

function extentOf(regions: readonly Region[]): Bounds {
  return boundsOf(regions.flatMap(({ outline }) => outline));
}

function boxRegion(box: Bounds): Region {
  return { outline: rectangleRing(box), holes: [] };
}
