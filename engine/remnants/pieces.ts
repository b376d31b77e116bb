import { intersection, repair } from '../geometry/clipping.ts';
import { boundsOf, regionArea } from '../geometry/ring.ts';
import type { Job, Stock, Zone } from '../model/job.ts';
import { toNanometre } from '../model/numbers.ts';
import { placeRegion } from '../model/pose.ts';
import type { Region } from '../model/shape.ts';
import { stockRegion } from '../model/stock.ts';

/** One physical piece of material. Its grain, if it has one, runs along x. */
export type Piece = { zones: Zone[] } & (
  | { kind: 'sheet'; length: number; width: number }
  | { kind: 'roll'; length: number; width: number }
  | ({ kind: 'shape' } & Region)
);

export interface StockLine {
  piece: Piece;
  quantity: number;
}

/** The share of its bounding box that a region may lack and still be a rectangle. */
const RECTANGLE_TOLERANCE = 1e-9;

export function pieceRegion(piece: Piece): Region {
  return stockRegion({ ...piece, id: '', remnant: false }, Infinity);
}

export function pieceSize(piece: Piece): { length: number; width: number; area: number } {
  const region = pieceRegion(piece);
  const { minX, minY, maxX, maxY } = boundsOf(region.outline);
  return { length: maxX - minX, width: maxY - minY, area: regionArea(region) };
}

/** The form of a job's stock, without its count and cost. An endless roll is taken as `rollLength` long. */
export function pieceOfStock(stock: Stock, rollLength: number): Piece {
  const { zones } = stock;
  if (stock.kind === 'shape') return { kind: 'shape', outline: stock.outline, holes: stock.holes, zones };
  return { kind: stock.kind, length: stock.length ?? rollLength, width: stock.width, zones };
}

/**
 * The piece that a region makes, with the zones that fall on it. It is moved to the origin but never turned, so it
 * keeps its grain. A rectangle becomes a sheet, which saws and the rectangle methods can use.
 */
export function pieceOfRegion(region: Region, zones: readonly Zone[] = []): Piece {
  const { minX, minY, maxX, maxY } = boundsOf(region.outline);
  const [length, width] = [toNanometre(maxX - minX), toNanometre(maxY - minY)];
  const toOrigin = (moved: Region): Region => placeRegion(moved, { x: -minX, y: -minY, rotation: 0, mirrored: false });
  const kept = zones.flatMap((zone) =>
    intersection(repair(zone), [region]).map((share) => ({ quality: zone.quality, ...toOrigin(share) })),
  );
  return regionArea(region) >= (maxX - minX) * (maxY - minY) * (1 - RECTANGLE_TOLERANCE)
    ? { kind: 'sheet', length, width, zones: kept }
    : { kind: 'shape', ...toOrigin(region), zones: kept };
}

/** The stock that a file describes: the hides of a job that has some, or else its outlines or cut-list rows. */
export function piecesInJob(job: Job): StockLine[] {
  const hides = job.stock.filter((stock) => stock.kind === 'shape');
  const pieces =
    hides.length > 0
      ? hides.map((hide) => ({ piece: pieceOfStock(hide, 0), quantity: hide.quantity ?? 1 }))
      : job.parts.map((part) => ({ piece: pieceOfRegion(part), quantity: part.quantity }));
  return pieces.filter(({ quantity }) => quantity > 0);
}
