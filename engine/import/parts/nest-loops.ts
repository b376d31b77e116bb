import { BoxIndex } from '../../geometry/box-index.ts';
import { probesOf } from '../../geometry/polyline.ts';
import type { Bounds, Point } from '../../model/shape.ts';
import { checkLimit } from '../limits.ts';
import { SAME_LINE, type Loop } from './loop.ts';
import type { Repairs } from './repairs.ts';

export interface NestedLoop {
  loop: Loop;
  /** How many loops lie around it: even for an outline, odd for a hole. */
  depth: number;
  children: NestedLoop[];
  /** It touches or crosses its parent or a sibling, so their part needs mending. */
  isEntangled: boolean;
}

type Relation = { is: 'apart' | 'same' } | { is: 'inside'; crossing?: Point } | { is: 'overlapping'; crossing: Point };

/** Finds what lies in what, and drops the loops that are drawn twice. The largest comes first. */
export function nestLoops(given: readonly Loop[], repairs: Repairs): NestedLoop[] {
  const loops = given
    .toSorted((a, b) => b.area - a.area || a.bounds.minX - b.bounds.minX || a.bounds.minY - b.bounds.minY)
    .filter((loop, i, all) => i === 0 || !isSame(loop, all[i - 1]));
  const index = new BoxIndex(loops.map(({ bounds }) => bounds));
  const nested: (NestedLoop | undefined)[] = [];
  let comparisons = 0;
  loops.forEach((loop, i) => {
    const near = index.meeting(loop.bounds);
    checkLimit('overlaps', (comparisons += near.length));
    const smallestFirst = near.filter((j) => j < i).sort((a, b) => b - a);
    nested.push(
      place(
        loop,
        smallestFirst.flatMap((j) => nested[j] ?? []),
        repairs,
      ),
    );
  });
  const kept = nested.filter((node) => node !== undefined);
  repairs.doubled += given.length - kept.length;
  return kept;
}

function place(loop: Loop, larger: NestedLoop[], repairs: Repairs): NestedLoop | undefined {
  const node: NestedLoop = { loop, depth: 0, children: [], isEntangled: loop.sharesLines };
  let overlap: Point | undefined;
  for (const other of larger) {
    const relation = relationOf(loop, other.loop);
    if (relation.is === 'same') return undefined;
    if (relation.is === 'overlapping') overlap = relation.crossing;
    if (relation.is !== 'inside') continue;
    other.children.push(node);
    node.depth = other.depth + 1;
    node.isEntangled ||= relation.crossing !== undefined;
    break;
  }
  if (overlap) {
    node.isEntangled = true;
    (node.depth % 2 === 0 ? repairs.overlappingParts : repairs.overlappingHoles).push(overlap);
  }
  return node;
}

function relationOf(loop: Loop, larger: Loop): Relation {
  if (isSame(loop, larger)) return { is: 'same' };
  const crossing = loop.crossingWith(larger);
  if (!crossing && !fitsIn(loop.bounds, larger.bounds)) return { is: 'apart' };
  if (!crossing) {
    const side = larger.sideOf(loop.ring[0]);
    if (side !== 'on') return { is: side === 'inside' ? 'inside' : 'apart' };
  }
  // Curves that only touch may cross once they are flattened, so the crossing alone says little.
  const sides = new Set(probesOf([...loop.ring, loop.ring[0]]).map((probe) => larger.sideOf(probe)));
  if (!sides.has('inside')) return { is: 'apart' };
  return sides.has('outside') ? { is: 'overlapping', crossing: crossing ?? loop.ring[0] } : { is: 'inside', crossing };
}

function fitsIn(inner: Bounds, outer: Bounds): boolean {
  const overhang = Math.max(outer.minX - inner.minX, inner.maxX - outer.maxX);
  return Math.max(overhang, outer.minY - inner.minY, inner.maxY - outer.maxY) <= SAME_LINE;
}

function isSame(a: Loop, b: Loop): boolean {
  if (!fitsIn(a.bounds, b.bounds) || !fitsIn(b.bounds, a.bounds)) return false;
  return a.ring.every((point) => b.passes(point)) && b.ring.every((point) => a.passes(point));
}
