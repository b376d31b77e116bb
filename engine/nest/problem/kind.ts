import { convexHull, counterClockwise, regionArea, signedArea } from '../../geometry/ring.ts';
import type { Job, Part, Placement } from '../../model/job.ts';
import { normalAngle } from '../../model/rotations.ts';
import type { Point, Region, Ring } from '../../model/shape.ts';
import { angleBetween, anglesFor, withoutLookalikes, type Orientation, type Size } from './orientations.ts';
import { areaTakenBy, Silhouette } from './silhouette.ts';

/** Finding lookalike orientations of a longer outline costs more than it saves. */
const MOST_VERTICES_COMPARED = 300;

/** One copy to place. `centre` is where its kind's origin lies in the part's own coordinates. */
export interface Copy {
  part: Part;
  centre: Point;
}

export interface KindSettings {
  gap: number;
  finestStep: number;
  /** Nothing fits in a smaller hole. */
  leastHole: number;
  rooms: Size[];
}

/** Copies that the search cannot tell apart: one shape, drawn about its centre of area, and one set of rules. */
export class Kind {
  readonly index: number;
  readonly copies: Copy[];
  readonly outline: Ring;
  readonly hull: Ring;
  readonly area: number;
  readonly hullArea: number;
  readonly priority: number;
  readonly minQuality: number;
  /** Kept clear of obstacles. */
  readonly bare: Silhouette;
  /** Grown by half the gap; kept clear of other parts. */
  readonly padded: Silhouette;
  /** For each hand in turn, by ascending angle. */
  readonly orientations: Orientation[] = [];
  /** Indices of the few orientations that are tried first. */
  readonly main: number[];
  /** Whether it has more angles than the main ones, close enough to each other to be nudged between. */
  readonly turnsFinely: boolean;
  private readonly firstMirrored: number;

  constructor(index: number, { copies, hands }: CopyGroup, settings: KindSettings) {
    const { part, centre } = copies[0];
    const centred = (ring: Ring): Ring => ring.map(([x, y]) => [x - centre[0], y - centre[1]]);
    const region: Region = { outline: centred(part.outline), holes: part.holes.map(centred) };
    this.index = index;
    this.copies = copies;
    this.outline = region.outline.concat(...region.holes);
    this.priority = part.priority;
    this.minQuality = part.minQuality ?? Infinity;
    this.bare = new Silhouette(areaTakenBy(region, settings.leastHole), settings.finestStep);
    this.padded = this.bare.grownBy(settings.gap / 2);
    this.hull = convexHull(this.bare.forStep(settings.finestStep).flatMap(({ outline }) => outline));
    this.hullArea = signedArea(this.hull);
    this.area = Math.max(regionArea(region), this.hullArea * 1e-3);

    let main: Orientation[] = [];
    for (const mirrored of hands) {
      const angles = anglesFor(part.rotations, this.hull, mirrored, settings.rooms);
      const orientations = angles.all.map((rotation) => ({ rotation, mirrored }));
      this.orientations = this.orientations.concat(orientations);
      main.push(...orientations.filter(({ rotation }) => angles.main.includes(rotation)));
    }
    this.firstMirrored = this.orientations.filter(({ mirrored }) => !mirrored).length;
    this.turnsFinely = main.length < this.orientations.length;
    if (this.outline.length <= MOST_VERTICES_COMPARED)
      main = withoutLookalikes(main, [region.outline, ...region.holes]);
    this.main = main.map((orientation) => this.orientations.indexOf(orientation));
  }

  /** The index of the orientation nearest to the one wanted; −1 where the kind does not have that hand. */
  nearestOrientation({ rotation, mirrored }: Orientation): number {
    const { orientations, firstMirrored } = this;
    const [first, end] = mirrored ? [firstMirrored, orientations.length] : [0, firstMirrored];
    if (first === end) return -1;
    const wanted = normalAngle(rotation);
    let low = first;
    for (let high = end; low < high;) {
      const middle = (low + high) >> 1;
      if (orientations[middle].rotation < wanted) low = middle + 1;
      else high = middle;
    }
    const [before, after] = [low > first ? low - 1 : end - 1, low < end ? low : first];
    const apart = (index: number): number => angleBetween(orientations[index].rotation, wanted);
    return apart(before) < apart(after) ? before : after;
  }

  /** The orientation nearest to a multiple of `step` degrees, about `steps` such steps from the given one. */
  turnedBy(orientation: number, steps: number, step: number): number {
    const { rotation, mirrored } = this.orientations[orientation];
    return this.nearestOrientation({ rotation: (Math.round(rotation / step) + steps) * step, mirrored });
  }
}

export interface CopyGroup {
  copies: Copy[];
  /** Whether the copies may lie plain, mirrored, or either way. */
  hands: boolean[];
}

/** The copies that are still to be placed, with equal parts together and the two hands of a pair apart. */
export function groupCopies(job: Job, pinned: readonly Placement[]): CopyGroup[] {
  const pinsOf = Map.groupBy(pinned, ({ part }) => part);
  const alike = new Map<string, CopyGroup[]>();
  for (const part of job.parts) {
    const copy = { part, centre: centreOf(part.outline) };
    for (const { hands, quantity } of handsOf(part, pinsOf.get(part.id) ?? [])) {
      if (quantity <= 0) continue;
      const sizes = [part.outline, ...part.holes].map((ring) => ring.length);
      const key = JSON.stringify([hands, sizes, part.rotations, part.priority, part.minQuality]);
      const candidates = alike.get(key) ?? [];
      alike.set(key, candidates);
      let group = candidates.find(({ copies }) => sameShape(copies[0], copy));
      if (!group) candidates.push((group = { copies: [], hands }));
      for (let i = 0; i < quantity; i++) group.copies.push(copy);
    }
  }
  return [...alike.values()].flat();
}

function handsOf({ mirror, quantity }: Part, pinned: Placement[]): { hands: boolean[]; quantity: number }[] {
  if (mirror !== 'pairs')
    return [{ hands: mirror === 'allowed' ? [false, true] : [false], quantity: quantity - pinned.length }];
  return [false, true].map((mirrored) => ({
    hands: [mirrored],
    quantity:
      (mirrored ? Math.floor : Math.ceil)(quantity / 2) - pinned.filter((pin) => pin.mirrored === mirrored).length,
  }));
}

function sameShape(a: Copy, b: Copy): boolean {
  const [dx, dy] = [b.centre[0] - a.centre[0], b.centre[1] - a.centre[1]];
  const same = (p: Ring, q: Ring): boolean =>
    p.every((point, i) => Math.abs(point[0] + dx - q[i][0]) + Math.abs(point[1] + dy - q[i][1]) < 1e-8);
  return same(a.part.outline, b.part.outline) && a.part.holes.every((hole, i) => same(hole, b.part.holes[i]));
}

function centreOf(drawn: Ring): Point {
  const outline = counterClockwise(drawn);
  const [x0, y0] = outline[0];
  let [area, spread, x, y] = [0, 0, 0, 0];
  for (let i = 2; i < outline.length; i++) {
    const ax = outline[i - 1][0] - x0;
    const ay = outline[i - 1][1] - y0;
    const bx = outline[i][0] - x0;
    const by = outline[i][1] - y0;
    const twice = ax * by - ay * bx;
    area += twice;
    spread += Math.abs(twice);
    x += twice * (ax + bx);
    y += twice * (ay + by);
  }
  // The loops of a figure of eight cancel out, and put the centre far away.
  return area > spread / 100 ? [x0 + x / (3 * area), y0 + y / (3 * area)] : [x0, y0];
}
