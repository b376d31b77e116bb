import type { Job, Stock } from '../../model/job.ts';
import { areaOf, AXES, clipped, endOf, otherAxis, sliceOf, stagesAlong, startOf, type Axis, type Box } from './box.ts';
import { usableBoxes } from './usable.ts';

/** A rectangle of stock that is packed on its own. */
export interface Field extends Box {
  /** Parts whose `minQuality` is at most this may lie here. */
  readonly quality: number;
  /** The cutting stages left for a layout whose first cuts go along x, and along y. */
  readonly stages: readonly [number, number];
}

/** The maximal rectangles that are of one quality or better. */
interface Grade {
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
      : [{ quality, boxes: usableBoxes(stock, rollLength, margin, barred[index]) }],
  );
}

/**
 * Ways to saw a piece of stock into fields, in millimetres. A plain sheet is one field; shaped or flawed stock gives
 * up its largest rectangle, and then the largest of each remainder. `takers` tells which parts a field could hold.
 */
export function divisionsOf(
  job: Job,
  whole: Box,
  grades: Grade[],
  takers: (field: Field) => readonly number[],
): Field[][] {
  const stages = job.maxStages ?? Infinity;
  const choicesIn = (window: Field): Field[] =>
    grades.flatMap(({ quality, boxes }) =>
      boxes
        .map((box) => ({ ...clipped(box, window), quality, stages: window.stages }))
        .filter((field) => areaOf(field) > 0)
        .sort((a, b) => areaOf(b) - areaOf(a)),
    );
  const divide = (window: Field, field: Field | undefined, axis: Axis, fields: Field[]): Field[] => {
    if (!field || fields.length >= MOST_FIELDS) return fields;
    const cutOut = (panel: Field, along: Axis): [Field, Field[]] => {
      const sides = sidesOf(panel, field, along, job.gap).filter((side) => largestIn(side) !== undefined);
      if (sides.length === 0 || panel.stages[along] < 1) return [panel, []];
      const strip = sliceOf(panel, along, startOf(field, along), endOf(field, along));
      const left = stagesAfterCut(panel, along);
      return [{ ...panel, ...strip, stages: left }, sides.map((side) => ({ ...side, stages: left }))];
    };
    const [strip, sides] = cutOut(window, axis);
    const [core, ends] = cutOut(strip, otherAxis(axis));
    fields.push({ ...field, stages: core.stages });
    for (const rest of [...sides, ...ends]) divide(rest, largestIn(rest), axis, fields);
    return fields;
  };
  const largestIn = (window: Field): Field | undefined => choicesIn(window).find((field) => takers(field).length > 0);
  const window: Field = { ...whole, quality: Infinity, stages: [stages, stages] };
  const divisions = firstChoices(choicesIn(window), takers).flatMap((first) =>
    AXES.map((axis) => divide(window, first, axis, []).sort((a, b) => a.x - b.x || a.y - b.y)),
  );
  return [...new Map(divisions.map((fields) => [JSON.stringify(fields), fields])).values()];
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
function firstChoices(fields: Field[], takers: (field: Field) => readonly number[]): Field[] {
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
