import { BoxIndex } from '../geometry/box-index.ts';
import { boundsOf, ringContains, signedArea } from '../geometry/ring.ts';
import { spotOf, type LaidPart } from './laid-parts.ts';

/** For each part, the index of the part in whose hole it lies, if any. */
export function hostsOf(parts: readonly LaidPart[]): (number | undefined)[] {
  const holes = parts.flatMap((part, host) => part.holes.map((ring) => ({ ring, host })));
  if (holes.length === 0) return parts.map(() => undefined);
  const index = new BoxIndex(holes.map(({ ring }) => boundsOf(ring)));
  const areas = parts.map((part) => Math.abs(signedArea(part.outline)));
  return parts.map((part, guest) => {
    const around = index
      .meeting(boundsOf(part.outline))
      .map((i) => holes[i])
      .filter(({ ring, host }) => areas[host] > areas[guest] && ringContains(ring, spotOf(part).at));
    return around.sort((a, b) => areas[a.host] - areas[b.host]).at(0)?.host;
  });
}
