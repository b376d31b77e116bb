import { lookUp, type Job, type Layout, type Stock } from '../../model/job.ts';
import { tidy } from '../../model/numbers.ts';
import type { Cut } from '../../model/saw-plan.ts';
import type { Point } from '../../model/shape.ts';
import {
  areaOf,
  AXES,
  boundsOfBox,
  clipped,
  endOf,
  otherAxis,
  reachOf,
  sliceOf,
  stagesAlong,
  startOf,
  stripsOf,
  type Axis,
  type Box,
} from './box.ts';
import { boxesOf } from './turns.ts';
import { extentOf, toleranceOf, usableBoxes } from './usable.ts';

/**
 * The layout with its cuts and offcuts, worked out from the placements alone. It has neither where the job is not
 * for a saw, or where no edge-to-edge cuts free the parts.
 */
export function withSawPlan(job: Job, layout: Layout): Layout {
  const { cuts: _cuts, offcuts: _offcuts, ...bare } = layout;
  if (!job.guillotine || layout.placements.length === 0) return bare;
  const [stock, parts] = [lookUp(job.stock)(layout.stock), boxesOf(job, layout.placements)];
  const whole = extentOf(stock, stock.kind === 'roll' ? 2 * reachOf(parts) + job.gap + stock.width : 0);
  const tolerance = toleranceOf(whole);
  const stages = AXES.map((axis) => stagesAlong(parts, axis, job.gap - tolerance));
  if (Math.min(...stages) === Infinity) return bare;
  const allowed = Math.max(Math.min(...stages), job.maxStages ?? Number.MAX_VALUE);
  const [saw] = AXES.filter((axis) => stages[axis] <= allowed)
    .map((axis) => new Saw(job, tolerance).cutUp(stock, whole, parts, axis))
    .sort((a, b) => b.largestOffcut() - a.largestOffcut() || a.cuts.length - b.cuts.length);
  return { ...bare, cuts: saw.cuts, offcuts: soundOffcuts(stock, whole, saw.offcuts).map(boundsOfBox) };
}

/** Of shaped or flawed stock, only the largest sound rectangle in each leftover counts. */
function soundOffcuts(stock: Stock, whole: Box, leftovers: Box[]): Box[] {
  if (stock.kind !== 'shape' && stock.zones.length === 0) return leftovers;
  const sound = usableBoxes(stock, whole.length, 0, stock.zones);
  return leftovers.flatMap((leftover) => {
    const within = sound.map((box) => clipped(box, leftover)).filter((box) => areaOf(box) > 0);
    return within.sort((a, b) => areaOf(b) - areaOf(a)).slice(0, 1);
  });
}

type Pass = Pick<Cut, 'stage' | 'sizing'>;

class Saw {
  readonly cuts: Cut[] = [];
  readonly offcuts: Box[] = [];
  private readonly kerf: number;
  private readonly margin: number;
  private readonly tolerance: number;

  constructor({ gap, margin }: Job, tolerance: number) {
    this.kerf = gap;
    this.margin = margin;
    this.tolerance = tolerance;
  }

  cutUp(stock: Stock, whole: Box, parts: Box[], firstAxis: Axis): this {
    let panel = stock.kind === 'roll' ? this.takeOff(whole, 0, reachOf(parts), { stage: 0 })[0] : whole;
    for (const axis of [otherAxis(firstAxis), firstAxis]) panel = this.trim(panel, whole, parts, axis);
    this.divide(panel, parts, firstAxis, 1);
    return this;
  }

  largestOffcut(): number {
    return tidy(this.offcuts.reduce((most, offcut) => Math.max(most, areaOf(offcut)), 0));
  }

  /** Takes the margin off the near edge, and off the far one where parts reach it: an offcut may keep its own. */
  private trim(panel: Box, whole: Box, parts: Box[], axis: Axis): Box {
    if (this.margin <= this.tolerance) return panel;
    const rest = this.takeOff(panel, axis, startOf(whole, axis) + this.margin - this.kerf, { stage: 0 })[1];
    const reach = reachOf(parts, axis);
    const reachesMargin = reach >= endOf(whole, axis) - this.margin - this.tolerance;
    return reachesMargin ? this.takeOff(rest, axis, reach, { stage: 0 })[0] : rest;
  }

  /** Makes every cut of one stage across a panel, and then turns to each strip. */
  private divide(panel: Box, parts: Box[], axis: Axis, stage: number): void {
    for (const [strip, within] of this.cutStrips(panel, parts, axis, { stage })) {
      if (within.length > 1) this.divide(strip, within, otherAxis(axis), stage + 1);
      else this.cutStrips(strip, within, otherAxis(axis), { stage, sizing: true });
    }
  }

  private cutStrips(panel: Box, parts: Box[], axis: Axis, pass: Pass): [strip: Box, within: Box[]][] {
    let rest = panel;
    const strips = stripsOf(parts, axis, this.kerf - this.tolerance).map((within): [Box, Box[]] => {
      const start = startOf(within[0], axis);
      if (start > startOf(rest, axis) + this.tolerance) {
        const [waste, beyond] = this.takeOff(rest, axis, start - this.kerf, pass);
        this.keep(waste);
        rest = beyond;
      }
      const [strip, beyond] = this.takeOff(rest, axis, reachOf(within, axis), pass);
      rest = beyond;
      return [strip, within];
    });
    this.keep(rest);
    return strips;
  }

  /** Cuts with the kerf starting at `at`, unless the panel ends there. Gives what lies before it and beyond it. */
  private takeOff(panel: Box, axis: Axis, at: number, pass: Pass): [Box, Box] {
    const [start, end, across] = [startOf(panel, axis), endOf(panel, axis), otherAxis(axis)];
    if (at >= end - this.tolerance) return [panel, sliceOf(panel, axis, end, end)];
    const middle = tidy(at + this.kerf / 2);
    const pointAt = (side: number): Point => (axis === 0 ? [middle, tidy(side)] : [tidy(side), middle]);
    const [from, to] = [pointAt(startOf(panel, across)), pointAt(endOf(panel, across))];
    this.cuts.push({ from, to, ...pass, measure: tidy(Math.max(0, at - start)) });
    return [sliceOf(panel, axis, start, at), sliceOf(panel, axis, at + this.kerf, end)];
  }

  private keep(leftover: Box): void {
    if (Math.min(leftover.length, leftover.width) > this.tolerance) this.offcuts.push(leftover);
  }
}
