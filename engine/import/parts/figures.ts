import { repair } from '../../geometry/clipping.ts';
import { boundsOf, counterClockwise } from '../../geometry/ring.ts';
import type { Mark } from '../../model/drawn-details.ts';
import type { Point } from '../../model/shape.ts';
import type { Curve } from '../curves/drawing.ts';
import { probesOf } from '../curves/polyline.ts';
import { BoxIndex } from './box-index.ts';
import { pointsOfMark, type Figure } from './figure.ts';
import { isSliver, Loop, SAME_LINE } from './loop.ts';
import type { NestedLoop } from './nest-loops.ts';

export function markOf({ points, closed, layer }: Curve): Mark {
  if (points.length === 1) return { kind: 'drill', at: points[0] };
  return { kind: 'line', points, ...(closed && { closed }), layer };
}

/** The parts that nested loops make, the largest first, and the finding of what lies on which. */
export class Figures {
  readonly all: Figure[] = [];
  private readonly outlines: Loop[] = [];
  private readonly index: BoxIndex;

  constructor(nested: readonly NestedLoop[]) {
    for (const { loop, depth, children } of nested) {
      if (depth % 2 === 1) continue;
      const region = { outline: loop.ring, holes: children.map((child) => child.loop.ring) };
      if (!children.some(({ isEntangled }) => isEntangled)) this.add(loop, region.holes);
      else {
        for (const { outline, holes } of repair(region)) {
          if (!isSliver(outline)) this.add(new Loop(outline), holes.map(counterClockwise));
        }
      }
    }
    this.index = new BoxIndex(this.outlines.map(({ bounds }) => bounds));
  }

  /** Puts a mark on the smallest part that holds at least this share of it; false where none does. */
  attach(mark: Mark, share: number): boolean {
    const probes = probesOf(pointsOfMark(mark));
    const holder = this.index
      .meeting(boundsOf(probes), SAME_LINE)
      .sort((a, b) => b - a)
      .find((i) => this.heldBy(i, probes) >= share * probes.length);
    if (holder !== undefined) this.all[holder].marks.push(mark);
    return holder !== undefined;
  }

  private heldBy(part: number, points: Point[]): number {
    return points.filter((point) => this.outlines[part].sideOf(point) !== 'outside').length;
  }

  private add(outline: Loop, holes: Point[][]): void {
    this.outlines.push(outline);
    this.all.push({ outline: outline.ring, holes, marks: [] });
  }
}
