import { convexHull, counterClockwise, regionArea, signedArea } from '../../geometry/ring.ts';
import type { Job, Part, Placement } from '../../model/job.ts';
import type { Point, Region, Ring } from '../../model/shape.ts';
import { angleBetween, anglesFor, withoutLookalikes, type Orientation, type Size } from './orientations.ts';
import { areaTakenBy, Silhouette } from './silhouette.ts';

/** Finding lookalike orientations of a longer outline costs more than it saves. */
const MOST_VERTICES_COMPARED = 300;

/** In degrees. */
const SPREAD_STEP = 5;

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
  /** Indices of orientations about SPREAD_STEP apart. */
  readonly spread: number[];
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
    const sectorOf = (index: number): number => Math.floor((this.orientations[index]?.rotation ?? NaN) / SPREAD_STEP);
    this.spread = [...this.orientations.keys()].filter(
      (index) => index === this.firstMirrored || sectorOf(index) !== sectorOf(index - 1),
    );
    this.turnsFinely = main.length < this.orientations.length;
    if (this.outline.length <= MOST_VERTICES_COMPARED)
      main = withoutLookalikes(main, [region.outline, ...region.holes]);
    this.main = main.map((orientation) => this.orientations.indexOf(orientation));
  }

  /** The orientation of the same hand that is `steps` angles further on. */
  turnedBy(orientation: number, steps: number): number {
    const first = orientation < this.firstMirrored ? 0 : this.firstMirrored;
    const count = (orientation < this.firstMirrored ? this.firstMirrored : this.orientations.length) - first;
    return first + ((((orientation - first + steps) % count) + count) % count);
  }

  /** The index of the orientation nearest to a placement's; −1 where the kind does not have that hand. */
  nearestOrientation({ rotation, mirrored }: Orientation): number {
    let [nearest, least] = [-1, Infinity];
    this.orientations.forEach((own, index) => {
      const apart = own.mirrored === mirrored ? angleBetween(own.rotation, rotation) : Infinity;
      if (apart < least) [nearest, least] = [index, apart];
    });
    return nearest;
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
