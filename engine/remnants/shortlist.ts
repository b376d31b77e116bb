import { boundsOf, regionArea } from '../geometry/ring.ts';
import type { Job, Part } from '../model/job.ts';
import { placer } from '../model/pose.ts';
import { listAngles } from '../model/rotations.ts';

export interface Candidate {
  length: number;
  width: number;
  /** Of one piece. */
  area: number;
  quantity: number;
}

/** Each part gets at least this many remnants to choose from, where so many might hold it. */
const LEAST_CHOICE = 40;
/** Remnants are ragged, so the list has this many times the area that the parts need. */
const SPARE = 4;
/** With more angles than this, a part is treated as free to turn. */
const MOST_ANGLES_TRIED = 24;
const SLACK = 1e-3;

/**
 * The remnants worth showing to the engine, in their given order: those that might hold a part, and of a great many
 * only as many as the job could use. The smallest are taken because they should go first, and the largest because
 * they are surest to fit.
 */
export function shortlist<Remnant extends Candidate>(job: Job, remnants: readonly Remnant[]): Remnant[] {
  const bySize = remnants.toSorted((a, b) => a.area - b.area);
  const wanted = job.parts.filter((part) => part.quantity > 0).map((part) => ({ part, area: regionArea(part) }));
  const chosen = new Set<Remnant>();
  const need = { area: 0, copies: 0 };
  for (const { part, area } of wanted.sort((a, b) => b.area - a.area)) {
    need.area += area * part.quantity;
    need.copies += part.quantity;
    const fitting = bySize.filter(fitTest(part, job.margin));
    const ordered = fromBothEnds(fitting).sort((a, b) => Number(chosen.has(b)) - Number(chosen.has(a)));
    const have = { area: 0, pieces: 0 };
    for (const [count, remnant] of ordered.entries()) {
      if (count >= LEAST_CHOICE && (have.area >= SPARE * need.area || have.pieces >= SPARE * need.copies)) break;
      chosen.add(remnant);
      have.area += remnant.area * remnant.quantity;
      have.pieces += remnant.quantity;
    }
  }
  return remnants.filter((remnant) => chosen.has(remnant));
}

/** Judges by area and bounding box alone, so it never turns down a remnant that does hold the part. */
function fitTest(part: Part, margin: number): (remnant: Candidate) => boolean {
  const area = regionArea(part);
  const angles = part.rotations === 'any' ? undefined : listAngles(part.rotations);
  const hands = part.mirror === 'never' ? [false] : [false, true];
  const boxes =
    angles && angles.length <= MOST_ANGLES_TRIED
      ? angles.flatMap((rotation) =>
          hands.map((mirrored) => boundsOf(part.outline.map(placer({ x: 0, y: 0, rotation, mirrored })))),
        )
      : undefined;
  const upright = boundsOf(part.outline);
  const span = Math.max(upright.maxX - upright.minX, upright.maxY - upright.minY);
  return (remnant) => {
    const [length, width] = [remnant.length - 2 * margin + SLACK, remnant.width - 2 * margin + SLACK];
    if (remnant.area * (1 + SLACK) < area) return false;
    if (!boxes) return Math.hypot(length, width) >= span;
    return boxes.some((box) => box.maxX - box.minX <= length && box.maxY - box.minY <= width);
  };
}

function fromBothEnds<Item>(items: Item[]): Item[] {
  return items.map((_, i) => items[i % 2 === 0 ? i / 2 : items.length - (i + 1) / 2]);
}
