import { around, sizeOf } from '../geometry/bounds.ts';
import { boundsOf, distanceBetween, perimeter, regionArea } from '../geometry/ring.ts';
import type { Pose } from '../model/job.ts';
import { sumOf } from '../model/numbers.ts';
import type { Point } from '../model/shape.ts';
import { stockRegion } from '../model/stock.ts';
import { placedBounds } from './placed-parts.ts';
import { shifted } from './poses.ts';
import type { Obstacle, Surroundings } from './surroundings.ts';

const MOST_STEPS = 3000;
/** As a share of the verifier's tolerance: a contact is found well inside what the verifier accepts. */
const STRICTNESS = 0.25;

/**
 * Slides a part in a direction until it touches something, a gap or margin away. A part that starts on top of
 * something stops as soon as it is clear. Undefined where the part would touch nothing, or never come clear.
 */
export function slideToContact<Posed extends Pose>(
  surroundings: Surroundings,
  pose: Posed,
  direction: Point,
): Posed | undefined {
  const { stock, others, part, job } = surroundings;
  const own = placedBounds(part, pose);
  const material = boundsOf(stockRegion(stock, 0).outline);
  const [length, width] = sizeOf(around(around(material, own), others.bounds ?? own));
  const range = Math.hypot(length, width) + Math.max(...sizeOf(own)) + job.gap;
  return new Slide(surroundings, pose, direction).firstChange(range);
}

/**
 * Where a dragged part ends up when it may not be put on anything: at `target` where that is clear; otherwise as near
 * to it as it can slide from the clear pose `from`, going along whatever stops it.
 */
export function dragWithContact<Posed extends Pose>(surroundings: Surroundings, from: Posed, target: Posed): Posed {
  if (surroundings.isClear(target) || !surroundings.isClear(from)) return target;
  const axes: Point[] = [
    [1, 1],
    [1, 0],
    [0, 1],
  ];
  return axes.reduce((pose, [alongX, alongY]) => {
    const way: Point = [alongX * (target.x - pose.x), alongY * (target.y - pose.y)];
    const distance = distanceBetween([0, 0], way);
    return distance === 0 ? pose : (new Slide(surroundings, pose, way).firstChange(distance) ?? shifted(pose, way));
  }, from);
}

/** A part on a straight way. */
class Slide<Posed extends Pose> {
  private readonly surroundings: Surroundings;
  private readonly start: Posed;
  private readonly unit: Point;
  private readonly startsClear: boolean;
  private readonly strict: number;
  /** What the part leans on already, within the verifier's tolerance. That must not stop it from gliding along. */
  private readonly leanedOn: Set<Obstacle>;

  constructor(surroundings: Surroundings, start: Posed, [dx, dy]: Point) {
    this.surroundings = surroundings;
    this.start = start;
    this.unit = [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy)];
    this.startsClear = surroundings.isClear(start);
    this.strict = STRICTNESS * surroundings.tolerance;
    this.leanedOn = new Set(this.startsClear ? surroundings.hits(start, () => this.strict / 2) : []);
  }

  /** The clear pose at the first change between clear and blocked, if one comes within `range`. */
  firstChange(range: number): Posed | undefined {
    const { part, job } = this.surroundings;
    const halfThickness = regionArea(part) / sumOf([part.outline, ...part.holes], (r) => perimeter(r));
    const step = Math.max((halfThickness + job.gap) / 2, range / MOST_STEPS);
    for (let before = 0; before < range; before += step) {
      const after = Math.min(range, before + step);
      if (this.isClearAt(after) === this.startsClear) continue;
      return this.startsClear ? this.contactBetween(before, after) : this.contactBetween(after, before);
    }
    return undefined;
  }

  private contactBetween(clearAt: number, blockedAt: number): Posed {
    let [clear, blocked] = [clearAt, blockedAt];
    while (Math.abs(clear - blocked) > this.strict / 16) {
      const middle = (clear + blocked) / 2;
      if (this.isClearAt(middle)) clear = middle;
      else blocked = middle;
    }
    if (this.startsClear && clear < 2 * this.surroundings.tolerance) return this.start;
    // Halving ends as deep in the obstacle as the tolerance lets it; a step back makes it a plain touch.
    const touching = clear + Math.sign(clear - blocked) * this.strict;
    const candidates = [this.poseAt(touching), this.poseAt(clear)];
    return candidates.find((pose) => this.surroundings.isClear(pose)) ?? this.start;
  }

  private poseAt(distance: number): Posed {
    return shifted(this.start, [distance * this.unit[0], distance * this.unit[1]]);
  }

  private isClearAt(distance: number): boolean {
    const { surroundings, leanedOn, strict } = this;
    return surroundings.isClear(this.poseAt(distance), (other) =>
      leanedOn.has(other) ? surroundings.tolerance : strict,
    );
  }
}
