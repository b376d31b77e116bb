import { offset, repair, stroke, union } from '../../geometry/clipping.ts';
import { ringsCross } from '../../geometry/crossings.ts';
import {
  boundsOf,
  convexHull,
  counterClockwise,
  perimeter,
  ringContains,
  signedArea,
  turningNumber,
} from '../../geometry/ring.ts';
import { simplifyOutward, withoutRepeats } from '../../geometry/simplify.ts';
import type { Region, Ring } from '../../model/shape.ts';

/** How thick a strip simplifying may add at each level of detail, in that level's grid steps. */
const SLACK = 0.05;

/** An area as the search sees it: never smaller than the real one, and with fewer vertices on coarser grids. */
export class Silhouette {
  private readonly levels: Region[][];
  private readonly finestStep: number;

  /** `regions` cross nothing, and have counter-clockwise outlines and clockwise holes. */
  constructor(regions: Region[], finestStep: number) {
    this.finestStep = finestStep;
    this.levels = [simplified(regions, SLACK * finestStep)];
  }

  /** Each level contains the finer ones, so a layout stays valid when the grid is refined. */
  forStep(step: number): Region[] {
    const level = Math.max(0, Math.round(Math.log2(step / this.finestStep)));
    for (let next = this.levels.length; next <= level; next++) {
      this.levels.push(simplified(this.levels[next - 1], SLACK * this.finestStep * 2 ** next));
    }
    return this.levels[level];
  }

  grownBy(distance: number): Silhouette {
    if (distance === 0) return this;
    return new Silhouette(offset(this.levels[0], distance, { corners: 'mitre' }), this.finestStep);
  }
}

function simplified(regions: Region[], thickness: number): Region[] {
  return regions.map(untwisted).flatMap(({ outline, holes }) => {
    const simplify = (ring: Ring): Ring => withoutRepeats(simplifyOutward(ring, thickness));
    const region = { outline: simplify(outline), holes: holes.map(simplify) };
    return ringsCross([region.outline, ...region.holes]) ? union([region]).map(untwisted) : [region];
  });
}

/** Rounding can leave a tiny twist in a clipped ring, which would spoil its tables. More area is always safe. */
function untwisted({ outline, holes }: Region): Region {
  return {
    outline: turningNumber(outline) === 1 ? outline : convexHull(outline),
    holes: holes.filter((hole) => turningNumber(hole) === -1),
  };
}

/** All that a drawn region takes up, its cut lines included, without the holes smaller than `leastHole`. */
export function areaTakenBy(drawn: Region, leastHole = 0): Region[] {
  const outline = counterClockwise(withoutRepeats(drawn.outline));
  const holes = drawn.holes
    .map((hole) => counterClockwise(withoutRepeats(hole)).toReversed())
    .filter((hole) => hole.length > 1);
  const regions = isClean(outline, holes) ? [{ outline, holes }] : mend({ outline, holes });
  return regions.map((region) => ({ ...region, holes: region.holes.filter((hole) => -signedArea(hole) >= leastHole) }));
}

function isClean(outline: Ring, holes: Ring[]): boolean {
  if (ringsCross([outline, ...holes])) return false;
  const boxes = holes.map(boundsOf);
  return holes.every(([point], index) => {
    const liesIn = (other: Ring, k: number): boolean =>
      k !== index && point[0] > boxes[k].minX && point[0] < boxes[k].maxX && ringContains(other, point);
    return ringContains(outline, point) && !holes.some(liesIn);
  });
}

function mend(region: Region): Region[] {
  const rings = [region.outline, ...region.holes];
  const repaired = repair(region);
  const lengthOf = (all: Ring[]): number => all.reduce((sum, ring) => sum + perimeter(ring), 0);
  const length = lengthOf(rings);
  const lost = length - lengthOf(repaired.flatMap(({ outline, holes }) => [outline, ...holes]));
  // A spike or a stray hole has no area, yet the knife follows it.
  return lost > length * 1e-7 ? union([...repaired, ...stroke(rings, length * 1e-6)]) : repaired;
}
