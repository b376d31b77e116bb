import { BoxIndex } from '../../geometry/box-index.ts';
import { repair } from '../../geometry/clipping.ts';
import { between, endOf } from '../../geometry/polyline.ts';
import { boundsOf } from '../../geometry/ring.ts';
import type { Mark } from '../../model/drawn-details.ts';
import type { Point } from '../../model/shape.ts';
import type { Curve } from '../curves/drawing.ts';
import type { Figure } from './figure.ts';
import { isSliver, Loop, SAME_LINE } from './loop.ts';
import type { NestedLoop } from './nest-loops.ts';

export function markOf({ points, closed, layer }: Curve): Mark {
  if (points.length === 1) return { kind: 'drill', at: points[0] };
  return { kind: 'line', points, ...(closed && { closed }), layer };
}

interface Border {
  loop: Loop;
  figure: Figure;
  isHole: boolean;
}

/** A run of a line that lies on one part, or on none. */
interface Stretch {
  figure?: Figure;
  points: Point[];
}

/** The parts that nested loops make, the largest first, and the marks that lie on them. */
export class Figures {
  readonly all: Figure[] = [];
  private readonly borders: Border[] = [];
  private index?: BoxIndex;

  constructor(nested: readonly NestedLoop[]) {
    for (const { loop, children } of nested.filter(({ depth }) => depth % 2 === 0)) {
      const holes = children.map((child) => child.loop);
      if (children.some(({ isEntangled }) => isEntangled)) this.addMended(loop, holes);
      else this.add(loop, holes);
    }
  }

  /** Gives each part what lies on it of a mark; the rest would land on its neighbours. False where nothing does. */
  attach(mark: Mark): boolean {
    const stretches = this.stretchesOf(mark);
    if (stretches.length === 1) stretches[0].figure?.marks.push(mark);
    else if (mark.kind !== 'drill') {
      const open = mark.kind === 'line' ? { kind: mark.kind, layer: mark.layer } : { kind: mark.kind };
      for (const { figure, points } of stretches) figure?.marks.push({ ...open, points });
    }
    return stretches.some(({ figure }) => figure);
  }

  liesOnOnePart(mark: Mark): boolean {
    const stretches = this.stretchesOf(mark);
    return stretches.length === 1 && stretches[0].figure !== undefined;
  }

  private stretchesOf(mark: Mark): Stretch[] {
    if (mark.kind === 'drill') return [{ figure: this.figureAt(mark.at), points: [mark.at] }];
    const line = mark.kind === 'line' && mark.closed ? [...mark.points, mark.points[0]] : mark.points;
    const crossings = this.bordersNear(line).flatMap(({ loop }) => loop.crossingsOf(line));
    const places = [...new Set([...line.keys(), ...crossings])].sort((a, b) => a - b);
    const pointAt = (place: number): Point =>
      between(line[Math.floor(place)], line[Math.ceil(place)], place - Math.floor(place));
    const stretches: Stretch[] = [];
    for (let i = 1; i < places.length; i++) {
      const [from, to] = [pointAt(places[i - 1]), pointAt(places[i])];
      const figure = this.figureAt(between(from, to));
      if (stretches.length > 0 && endOf(stretches).figure === figure) endOf(stretches).points.push(to);
      else stretches.push({ figure, points: [from, to] });
    }
    return stretches;
  }

  private figureAt(point: Point): Figure | undefined {
    for (const { loop, figure, isHole } of this.bordersNear([point]).sort((a, b) => a.loop.area - b.loop.area)) {
      const side = loop.sideOf(point);
      if (side !== 'outside') return isHole && side === 'inside' ? undefined : figure;
    }
    return undefined;
  }

  private bordersNear(points: Point[]): Border[] {
    this.index ??= new BoxIndex(this.borders.map(({ loop }) => loop.bounds));
    return this.index.meeting(boundsOf(points), SAME_LINE).map((i) => this.borders[i]);
  }

  /** Joins holes that touch or overlap, and opens those that reach the outline. */
  private addMended(outline: Loop, holes: Loop[]): void {
    for (const region of repair({ outline: outline.ring, holes: holes.map(({ ring }) => ring) })) {
      const loops = region.holes.map((hole) => new Loop(hole));
      if (!isSliver(region.outline)) this.add(new Loop(region.outline), loops);
    }
  }

  private add(outline: Loop, holes: Loop[]): void {
    const figure: Figure = { outline: outline.ring, holes: holes.map(({ ring }) => ring), marks: [] };
    this.all.push(figure);
    this.borders.push({ loop: outline, figure, isHole: false });
    for (const loop of holes) this.borders.push({ loop, figure, isHole: true });
  }
}
