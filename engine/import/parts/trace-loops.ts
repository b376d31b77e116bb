import { endOf, lengthOf } from '../../geometry/polyline.ts';
import { distanceBetween, signedArea } from '../../geometry/ring.ts';
import type { Point, Ring } from '../../model/shape.ts';
import type { Curve } from '../curves/drawing.ts';
import { isSliver, Loop, SAME_LINE, tidied } from './loop.ts';
import { Network, SAME_POINT } from './network.ts';
import { Repairs } from './repairs.ts';
import { splitAt } from './split-curves.ts';
import { pointsAlong, roundsOf, strandsOf } from './walks.ts';

export interface Traced {
  loops: Loop[];
  /** What closes no loop, chained as far as it goes. */
  open: Curve[];
  repairs: Repairs;
}

/** Finds the closed loops that curves make, alone or chained across gaps of up to `joinGap`. */
export function traceLoops(curves: readonly Curve[], joinGap: number): Traced {
  const traced: Traced = { loops: [], open: [], repairs: new Repairs() };
  const loose = curves.flatMap((curve) => takeOwnLoops(curve, traced));

  // The surest reading comes first, so that a stray line which touches an outline does not split it.
  const layers = [...Map.groupBy(loose, ({ layer }) => layer).values()];
  let left = layers.flatMap((layer) => takeLoops(layer, joinGap, traced));
  if (layers.length > 1) left = takeLoops(left, joinGap, traced);
  const pieces = splitAt(
    left,
    left.flatMap(({ points }) => [points[0], endOf(points)]),
  );
  if (pieces.length > left.length) left = takeLoops(pieces, joinGap, traced);

  const network = new Network(left).bridgeGaps(joinGap);
  for (const strand of strandsOf(network)) {
    const drawn = strand.filter((way) => !network.isBridge(way)).map((way) => network.curves[way >> 1]);
    const points = pointsAlong(network, strand);
    if (drawn.length === 1 && drawn[0].filled && addLoop(points, traced)) traced.repairs.filled++;
    else if (lengthOf(points) > 2 * SAME_LINE) traced.open.push({ points, closed: false, layer: drawn[0].layer });
  }
  return traced;
}

/** Takes the loops of a curve that comes back to its start, and returns the rest, such as a cutter's overcut. */
function takeOwnLoops(curve: Curve, traced: Traced): Curve[] {
  const { points, closed } = curve;
  if (closed) return addLoop(points, traced) || points.length < 2 ? [] : [{ ...curve, closed: false }];
  let start = 0;
  for (let i = 1, hasLeft = false; i < points.length; i++) {
    const distance = distanceBetween(points[start], points[i]);
    if (distance > SAME_LINE) hasLeft = true;
    if (!hasLeft || distance > SAME_POINT) continue;
    if (!addLoop(points.slice(start, i), traced)) break;
    [start, hasLeft] = [i, false];
  }
  if (start >= points.length - 1) return [];
  return [start === 0 ? curve : { ...curve, points: points.slice(start) }];
}

/** False where the points enclose nothing. */
function addLoop(points: Ring, { loops, repairs }: Traced, sharesLines = false): boolean {
  const ring = tidied(points);
  if (ring.length < 3) return false;
  const loop = new Loop(ring, sharesLines);
  const crossing = loop.crossingWithItself();
  if (!crossing) return !isSliver(ring) && loops.push(loop) > 0;
  const simple = loop.untangled();
  const largest = simple.reduce((most, { area }) => Math.max(most, area), 0);
  // A curl at a corner, where two lines overshoot, is no part.
  const kept = simple.filter(({ area }) => area > Math.min(1, largest / 100));
  for (const piece of kept) loops.push(piece);
  if (kept.length === 1 && Math.abs(largest / loop.area - 1) < 0.01) repairs.curls.push(crossing);
  else if (kept.length > 0) repairs.tangles.push(crossing);
  return kept.length > 0;
}

/** Takes the border of each area that the curves enclose, and returns the curves that border none. */
function takeLoops(curves: readonly Curve[], joinGap: number, traced: Traced): Curve[] {
  const network = networkOf(curves, traced.repairs).bridgeGaps(joinGap);
  const borders = bordersOf(network);
  const uses = new Uint8Array(network.curves.length);
  for (const { ways } of borders) for (const way of ways) uses[way >> 1]++;
  for (const { ways, ring } of borders) {
    const shared = ways.find((way) => uses[way >> 1] > 1);
    if (!addLoop(ring, traced, shared !== undefined)) {
      for (const way of ways) uses[way >> 1]--;
      continue;
    }
    if (shared !== undefined) traced.repairs.sharedLines.push(network.starts[shared].at);
    for (const way of ways) if (network.isBridge(way)) traced.repairs.addGap(network.pointsOf(way));
  }
  return network.curves.filter((_, i) => uses[i] === 0 && !network.isBridge(2 * i));
}

/** Where lines fork, outlines may share part of a line, so lines are cut at each other's corners. */
function networkOf(curves: readonly Curve[], repairs: Repairs): Network {
  let network = new Network(curves);
  if (network.junctions.some(({ ways }) => ways.length > 2)) {
    repairs.doubled += network.doubled;
    const corners = network.junctions.filter(({ ways }) => ways.length > 1).map(({ at }) => at);
    network = new Network(splitAt(network.curves, corners));
  }
  repairs.doubled += network.doubled;
  return network;
}

function bordersOf(network: Network): { ways: number[]; ring: Point[] }[] {
  return roundsOf(network).flatMap((ways) => {
    if (ways.length === 2 && ways[0] === (ways[1] ^ 1)) return [];
    const ring = pointsAlong(network, ways);
    const area = signedArea(ring);
    // A figure of eight can have no area either way round; one of its two rounds stands for it.
    const isInward = Math.abs(area) > 1e-9 ? area > 0 : ways.reduce((a, b) => Math.min(a, b)) % 2 === 0;
    return isInward ? { ways, ring } : [];
  });
}
