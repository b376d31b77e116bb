import type { Job, Stock } from '../../model/job.ts';
import {
  areaOf,
  AXES,
  clipped,
  endOf,
  otherAxis,
  overlaps,
  reachOf,
  sliceOf,
  stagesAlong,
  startOf,
  stripsOf,
  type Axis,
  type Box,
} from './box.ts';
import { toleranceOf, usableBoxes } from './usable.ts';

/** A rectangle of stock that is packed on its own. */
export interface Field extends Box {
  /** Parts whose `minQuality` is at most this may lie here. */
  readonly quality: number;
  /** The cutting stages left for a layout whose first cuts go along x, and along y. */
  readonly stages: readonly [number, number];
}

/** The maximal rectangles that are of one quality or better, the largest first. */
export interface Grade {
  quality: number;
  boxes: Box[];
}

const MOST_FIRST_CHOICES = 6;
const MOST_FIELDS = 40;

/** The best grade first. Only the qualities that some part asks for are told apart. */
export function gradesOf({ parts, margin }: Job, stock: Stock, rollLength: number): Grade[] {
  const asked = [...new Set(parts.map((part) => part.minQuality ?? Infinity))].sort((a, b) => b - a);
  const barred = asked.map((quality) => stock.zones.filter((zone) => zone.quality < quality));
  return asked.flatMap((quality, index) =>
    barred[index].length === barred[index - 1]?.length
      ? []
      : [
          {
            quality,
            boxes: usableBoxes(stock, rollLength, margin, barred[index]).sort((a, b) => areaOf(b) - areaOf(a)),
          },
        ],
  );
}

/** Tells which parts a field could hold. */
type Takers = (field: Field) => readonly number[];

/**
 * Ways to saw a piece of stock into fields, in millimetres. A plain sheet is one field; shaped or flawed stock gives
 * up its largest rectangle, and then the largest of each remainder. So does each leftover around pinned parts.
 */
export function divisionsOf(
  job: Job,
  { whole, grades, pins }: { whole: Box; grades: Grade[]; pins: Box[] },
  takers: Takers,
): Field[][] {
  const stages = job.maxStages ?? Infinity;
  const panel: Field = { ...whole, quality: Infinity, stages: [stages, stages] };
  const divider = new Divider(grades, takers, job.gap, toleranceOf(whole));
  const choices = grades.flatMap(({ quality, boxes }) => boxes.map((box) => ({ ...panel, ...box, quality })));
  const firsts = pins.length > 0 ? [] : firstChoices(choices, takers);
  const divisions = AXES.flatMap((axis) =>
    pins.length > 0 ? [divider.around(panel, pins, axis)] : firsts.map((first) => divider.divide(panel, axis, first)),
  ).map((fields) => fields.sort((a, b) => a.x - b.x || a.y - b.y));
  const distinct = [...new Map(divisions.map((fields) => [JSON.stringify(fields), fields])).values()];
  return distinct.filter((fields) => fields.length > 0);
}

class Divider {
  private readonly grades: Grade[];
  private readonly takers: Takers;
  private readonly kerf: number;
  private readonly tolerance: number;

  constructor(grades: Grade[], takers: Takers, kerf: number, tolerance: number) {
    this.grades = grades;
    this.takers = takers;
    this.kerf = kerf;
    this.tolerance = tolerance;
  }

  /** Cuts `field` out of the panel, first along `axis`, and goes on with what remains. */
  divide(panel: Field, axis: Axis, field = this.largestIn(panel), fields: Field[] = []): Field[] {
    if (!field || fields.length >= MOST_FIELDS) return fields;
    const [strip, sides] = this.cutOut(panel, field, axis);
    const [core, ends] = this.cutOut(strip, field, otherAxis(axis));
    fields.push({ ...field, stages: core.stages });
    for (const rest of [...sides, ...ends]) this.divide(rest, axis, this.largestIn(rest), fields);
    return fields;
  }

  /** The fields that are left over when the pins are sawn out, first along `axis`. */
  around(panel: Field, pins: Box[], axis: Axis, isLastCut = false): Field[] {
    const kerf = this.kerf - this.tolerance;
    const stages = panel.stages[axis];
    if (stages < 1 || stagesAlong(pins, axis, kerf) > Math.min(stages, Number.MAX_VALUE)) return [];
    let rest: Field = { ...panel, stages: stagesAfterCut(panel, axis) };
    const fields = stripsOf(pins, axis, kerf).flatMap((within) => {
      const strip = { ...rest, ...sliceOf(rest, axis, startOf(within[0], axis), reachOf(within, axis)) };
      const [before, after] = sidesOf(rest, strip, axis, this.kerf);
      rest = after;
      const inStrip = isLastCut ? [] : this.around(strip, within, otherAxis(axis), within.length === 1);
      return [...this.divide(before, axis), ...inStrip];
    });
    return [...fields, ...this.divide(rest, axis)];
  }

  /** The strip that holds the field, and what is of use on either side. A side of no use costs no stage. */
  private cutOut(panel: Field, field: Field, axis: Axis): [Field, Field[]] {
    const stages = stagesAfterCut(panel, axis);
    const sides = sidesOf({ ...panel, stages }, field, axis, this.kerf).filter((side) => this.largestIn(side));
    if (sides.length === 0 || panel.stages[axis] < 1) return [panel, []];
    return [{ ...panel, ...sliceOf(panel, axis, startOf(field, axis), endOf(field, axis)), stages }, sides];
  }

  /** Of the best grade that has a field of use. */
  private largestIn(panel: Field): Field | undefined {
    for (const { quality, boxes } of this.grades) {
      let [largest, most]: [Field | undefined, number] = [undefined, 0];
      for (const box of boxes) {
        if (!overlaps(box, panel)) continue;
        const { x, y, length, width } = clipped(box, panel);
        if (length * width <= most) continue;
        const field = { x, y, length, width, quality, stages: panel.stages };
        if (this.takers(field).length > 0) [largest, most] = [field, length * width];
      }
      if (largest) return largest;
    }
    return undefined;
  }
}

function sidesOf(panel: Field, field: Box, axis: Axis, kerf: number): Field[] {
  return [
    sliceOf(panel, axis, startOf(panel, axis), startOf(field, axis) - kerf),
    sliceOf(panel, axis, endOf(field, axis) + kerf, endOf(panel, axis)),
  ].map((side) => ({ ...panel, ...side }));
}

/** More cuts the same way belong to the same stage; cuts the other way start the next. */
export function stagesAfterCut({ stages }: Pick<Field, 'stages'>, axis: Axis): [number, number] {
  return axis === 0 ? [stages[0], stages[0] - 1] : [stages[1] - 1, stages[1]];
}

/** An axis along which to start, so that the field's stages part the boxes; undefined where there is none. */
export function sawAxisOf({ stages }: Field, boxes: readonly Box[]): Axis | undefined {
  return AXES.find((axis) => stagesAlong(boxes, axis) <= Math.min(stages[axis], Number.MAX_VALUE));
}

/** The largest few of each quality, and any other that alone can hold some part. */
function firstChoices(fields: Field[], takers: Takers): Field[] {
  const held = new Set<number>();
  const chosen: Field[] = [];
  for (const field of fields) {
    const parts = takers(field);
    const peers = chosen.filter(({ quality }) => quality === field.quality);
    const isNovel = peers.every((peer) => areaOf(clipped(peer, field)) < 0.8 * areaOf(field));
    const isWanted = parts.length > 0 && isNovel && peers.length < MOST_FIRST_CHOICES;
    if (isWanted || parts.some((part) => !held.has(part))) chosen.push(field);
    for (const part of parts) held.add(part);
  }
  return chosen;
}
