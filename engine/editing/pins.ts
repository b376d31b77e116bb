import type { Job, Layout, Result } from '../model/job.ts';
import { withSawPlan } from '../nest/rectangles/saw-plan.ts';
import { withUnplaced } from '../nest/run/results.ts';
import { layoutFaults } from '../nest/verify/layout-faults.ts';
import { verify } from '../nest/verify/verify.ts';

const SET_UP_CHANGED = { en: 'the set-up changed; nest again', es: 'la preparación cambió; anide de nuevo' };

export function countPins(result: Result | undefined): number {
  return result?.layouts.flatMap(({ placements }) => placements).filter(({ pinned }) => pinned).length ?? 0;
}

/** A valid result for a job whose set-up has changed: the pinned parts of `earlier` that can stay, if any can. */
export function survivingPins(job: Job, earlier: Result): Result | undefined {
  const copiesLeft = new Map(job.parts.map(({ id, quantity }) => [id, quantity]));
  const takeCopy = (part: string): boolean => {
    const left = copiesLeft.get(part) ?? 0;
    copiesLeft.set(part, left - 1);
    return left > 0;
  };
  const layouts = earlier.layouts
    .filter(({ stock }) => job.stock.some(({ id }) => id === stock))
    .map(({ stock, placements }) => ({
      stock,
      placements: placements.filter(({ pinned, part }) => pinned && takeCopy(part)),
    }))
    .map((layout) => withoutFaulty(job, layout))
    .filter(({ placements }) => placements.length > 0)
    .map((layout) => withSawPlan(job, layout));
  const result = withUnplaced(job, layouts, () => SET_UP_CHANGED);
  return layouts.length > 0 && verify(job, result, 1).length === 0 ? result : undefined;
}

function withoutFaulty(job: Job, layout: Layout): Layout {
  const faulty = new Set([...layoutFaults(job, layout)].flatMap(({ placements }) => placements));
  return { ...layout, placements: layout.placements.filter((_, index) => !faulty.has(index)) };
}
