import { lengthOf, pointAlong } from '../../geometry/polyline.ts';
import type { Point } from '../../model/shape.ts';
import type { Junction, Network } from './network.ts';

/** The points along ways that follow on from each other. */
export function pointsAlong(network: Network, ways: readonly number[]): Point[] {
  const points = [network.starts[ways[0]].at];
  for (const way of ways) {
    const own = network.pointsOf(way);
    for (let i = 1; i < own.length - 1; i++) points.push(own[i]);
    points.push(network.starts[way ^ 1].at);
  }
  return points;
}

/**
 * Every round that comes of always taking the leftmost way on. The border of each enclosed area is among them,
 * counter-clockwise; the others run clockwise around the outside, or along a line and back.
 */
export function roundsOf(network: Network): number[][] {
  const next = leftmostWays(network);
  const isWalked = new Uint8Array(next.length);
  const rounds: number[][] = [];
  // For each junction on the current path, the place of the way that left it.
  const leftAt = new Int32Array(network.junctions.length).fill(-1);
  for (let first = 0; first < next.length; first++) {
    if (isWalked[first]) continue;
    const path: number[] = [];
    for (let way = first; !isWalked[way]; way = next[way]) {
      isWalked[way] = 1;
      leftAt[network.starts[way].index] = path.length;
      path.push(way);
      const since = leftAt[network.starts[way ^ 1].index];
      if (since < 0) continue;
      const round = path.splice(since);
      for (const walked of round) leftAt[network.starts[walked].index] = -1;
      rounds.push(round);
    }
  }
  return rounds;
}

function leftmostWays(network: Network): Int32Array {
  const next = new Int32Array(network.starts.length);
  for (const junction of network.junctions) {
    const ways = junction.ways.length > 2 ? byDirection(network, junction) : junction.ways;
    ways.forEach((way, i) => (next[way ^ 1] = ways[(i + ways.length - 1) % ways.length]));
  }
  return next;
}

/** Counter-clockwise. Measured a little way out, where a curve has parted from its tangent. */
function byDirection(network: Network, { at, ways }: Junction): number[] {
  const lines = ways.map((way) => network.pointsOf(way));
  const reach = lines.reduce((least, line) => Math.min(least, lengthOf(line) / 2), 0.5);
  return lines
    .map((line, i) => {
      const [x, y] = pointAlong(line, reach);
      return { way: ways[i], angle: Math.atan2(y - at[1], x - at[0]) };
    })
    .sort((a, b) => a.angle - b.angle)
    .map(({ way }) => way);
}

/** The network as lines that end wherever it forks or stops. */
export function strandsOf(network: Network): number[][] {
  const isWalked = new Uint8Array(network.curves.length);
  const strands: number[][] = [];
  const forksFirst = network.junctions.toSorted((a, b) => Number(a.ways.length === 2) - Number(b.ways.length === 2));
  for (const first of forksFirst.flatMap(({ ways }) => ways)) {
    const strand: number[] = [];
    for (let way = first; !isWalked[way >> 1];) {
      isWalked[way >> 1] = 1;
      strand.push(way);
      const { ways } = network.starts[way ^ 1];
      if (ways.length === 2) way = ways[0] === (way ^ 1) ? ways[1] : ways[0];
    }
    if (strand.some((way) => !network.isBridge(way))) strands.push(strand);
  }
  return strands;
}
