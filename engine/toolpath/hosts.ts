import Flatbush from 'flatbush';
import { boundsOf, ringContains, signedArea } from '../geometry/ring.ts';
import { spotOf, type LaidPart } from './laid-parts.ts';

/** For each part, the index of the part in whose hole it lies, if any. */
export function hostsOf(parts: readonly LaidPart[]): (number | undefined)[] {
  const holes = parts.flatMap((part, host) => part.holes.map((ring) => ({ ring, host })));
  if (holes.length === 0) return parts.map(() => undefined);
  const index = new Flatbush(holes.length);
  for (const { minX, minY, maxX, maxY } of holes.map(({ ring }) => boundsOf(ring))) index.add(minX, minY, maxX, maxY);
  index.finish();
  const areas = parts.map((part) => Math.abs(signedArea(part.outline)));
  return parts.map((part, guest) => {
    const { minX, minY, maxX, maxY } = boundsOf(part.outline);
    const around = index
      .search(minX, minY, maxX, maxY)
      .map((i) => holes[i])
      .filter(({ ring, host }) => areas[host] > areas[guest] && ringContains(ring, spotOf(part).at));
    return around.sort((a, b) => areas[a.host] - areas[b.host]).at(0)?.host;
  });
}
