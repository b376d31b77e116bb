import { grown } from '../geometry/bounds.ts';
import { lookUp, type Job, type Layout, type NestedJob } from '../model/job.ts';
import { countFaults } from '../nest/verify/count-faults.ts';
import type { Fault } from '../nest/verify/fault.ts';
import { layoutFaults } from '../nest/verify/layout-faults.ts';
import { PlacedParts } from './placed-parts.ts';

/** On one layout. Parts in one heap would have millions. */
const MOST_FAULTS = 200;

interface Check {
  /** All that the verdict depends on besides the placements. */
  rules: unknown[];
  layout: Layout;
  faults: Fault[];
}

/** The verifier, for a job that changes a little at a time: it looks again only where something has moved. */
export class FaultFinder {
  private checks: Check[] = [];

  /** Unlike those of `verify`, the texts do not name their layout. */
  faultsOf(job: NestedJob): Fault[] {
    const stockOf = lookUp(job.stock);
    const known = new Map(this.checks.map((check) => [check.layout, check]));
    this.checks = job.result.layouts.map((layout, index) => {
      const rules = [job.parts, job.gap, job.margin, job.guillotine, job.maxStages, stockOf(layout.stock)];
      const earlier = known.get(layout) ?? this.checks.at(index);
      const holds = earlier?.rules.every((rule, position) => rule === rules[position]);
      return { rules, layout, faults: earlier && holds ? recheck(job, layout, earlier) : check(job, layout) };
    });
    const onLayouts = this.checks.flatMap(({ faults }, layout) => faults.map((fault) => ({ ...fault, layout })));
    return [...onLayouts, ...countFaults(job, job.result)];
  }
}

function check(job: Job, layout: Layout): Fault[] {
  const faults: Fault[] = [];
  for (const fault of layoutFaults(job, layout)) {
    if (faults.push(fault) >= MOST_FAULTS) break;
  }
  return faults;
}

/** A fault either was there before, or involves a placement that is new. */
function recheck(job: Job, layout: Layout, earlier: Check): Fault[] {
  if (layout === earlier.layout) return earlier.faults;
  if (job.guillotine || earlier.faults.length >= MOST_FAULTS) return check(job, layout);
  const atFault = new Set(earlier.faults.flatMap((fault) => fault.placements));
  const sound = new Set(earlier.layout.placements.filter((_, index) => !atFault.has(index)));
  const placed = new PlacedParts(job, layout);
  const suspects = new Set<number>();
  for (const { placement, bounds } of placed.all) {
    if (!sound.has(placement)) for (const index of placed.within(grown(bounds, job.gap))) suspects.add(index);
  }
  const indices = [...suspects].sort((a, b) => a - b);
  const faults = check(job, { ...layout, placements: indices.map((index) => layout.placements[index]) });
  return faults.map((fault) => ({ ...fault, placements: fault.placements.map((position) => indices[position]) }));
}
