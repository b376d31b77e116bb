import { boundsOf, distanceBetween, ringContains } from '../../geometry/ring.ts';
import type { Stock, Zone } from '../../model/job.ts';
import type { Point, Region, Ring } from '../../model/shape.ts';
import { stockRegion } from '../../model/stock.ts';
import { boxOf, grown, type Box } from './box.ts';
import { spacesAmong } from './free-spaces.ts';

/** Slanted and curved edges are followed by stairs, with this many steps across the stock's shorter side. */
const STAIRS_ACROSS = 40;
const MOST_STAIRS_A_RING = 400;

/** The box around a piece of stock, with a roll taken up to `rollLength`. */
export function extentOf(stock: Stock, rollLength: number): Box {
  return boxOf(boundsOf(stockRegion(stock, rollLength).outline));
}

/** What the verifier lets pass on a piece of stock of this extent. */
export function toleranceOf({ length, width }: Box): number {
  return 1e-6 * Math.min(length, width);
}

/** The maximal upright rectangles of a piece of stock that keep `margin` from its edges and lie off `zones`. */
export function usableBoxes(stock: Stock, rollLength: number, margin: number, zones: readonly Zone[]): Box[] {
  const extent = extentOf(stock, rollLength);
  const room = grown(extent, -margin);
  if (room.length <= 0 || room.width <= 0) return [];
  const step = Math.min(extent.length, extent.width) / STAIRS_ACROSS;
  const edgesOf = ({ outline, holes }: Region): Box[] => [outline, ...holes].flatMap((ring) => stairsOf(ring, step));
  const rim = stock.kind === 'shape' ? edgesOf(stock).map((box) => grown(box, margin)) : [];
  const least = { length: step / 100, width: step / 100 };
  // No edge crosses a space, so its middle tells on which side all of it lies.
  return spacesAmong(room, [...rim, ...zones.flatMap(edgesOf)], least).filter(({ x, y, length, width }) => {
    const middle: Point = [x + length / 2, y + width / 2];
    return (stock.kind !== 'shape' || covers(stock, middle)) && !zones.some((zone) => covers(zone, middle));
  });
}

function covers({ outline, holes }: Region, point: Point): boolean {
  return ringContains(outline, point) && !holes.some((hole) => ringContains(hole, point));
}

/** Boxes that cover a ring's edges: exactly where an edge is upright, and otherwise about a step at a time. */
function stairsOf(ring: Ring, finestStep: number): Box[] {
  const { length, width } = boxOf(boundsOf(ring));
  const step = Math.max(finestStep, (2 * (length + width)) / MOST_STAIRS_A_RING);
  const stairs: Box[] = [];
  let run: Point[] = [ring[0]];
  const endRun = (): void => {
    if (run.length > 1) stairs.push(boxOf(boundsOf(run)));
    run = run.slice(-1);
  };
  ring.forEach((from, index) => {
    const to = ring[(index + 1) % ring.length];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const isUpright = Math.min(Math.abs(dx), Math.abs(dy)) < step * 1e-6 && distanceBetween(from, to) > step / 4;
    const pieces = isUpright ? 1 : Math.ceil(distanceBetween(from, to) / step);
    for (let piece = 1; piece <= pieces; piece++) {
      const point: Point = piece === pieces ? to : [from[0] + (dx * piece) / pieces, from[1] + (dy * piece) / pieces];
      if (isUpright || distanceBetween(run[0], point) > step) endRun();
      run.push(point);
      if (isUpright) endRun();
    }
  });
  endRun();
  return stairs;
}
