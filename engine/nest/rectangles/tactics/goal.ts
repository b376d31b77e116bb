import { clamp } from '../../../model/numbers.ts';
import type { Random } from '../../random.ts';
import { areaOf, reachOf, stagesAlong, stripsOf } from '../box.ts';
import { stagesAfterCut, type Field } from '../fields.ts';
import { isBare, lengthAt, shifted, type Panel, type Piece, type Plan } from '../plan.ts';
import { fieldOf, type Problem } from '../problem.ts';
import type { ByKind, Task } from '../task.ts';

/** A task whose solution makes a better plan. */
export interface Goal {
  readonly task: Task & { readonly start: readonly Piece[][] };
  planWith(pieces: readonly Piece[][]): Plan;
}

export interface Outlook {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly random: Random;
  /** How many more panels may be rearranged on the way. */
  readonly helpers: number;
  /** Of a field with more pieces than this, only some strips are rearranged. */
  readonly mostPieces: number;
}

/** A panel to pack, up to a used length in millimetres. */
export interface Slot {
  readonly panel: Panel;
  readonly length: number;
}

/** One field of a task. `fixed` pieces stay before it, up to `offset`. */
interface Window {
  readonly field: Field;
  readonly start: Piece[];
  readonly fixed: Piece[];
  readonly offset: number;
}

function fieldsOf(problem: Problem, { panel, length }: Slot): Field[] {
  const source = problem.sources[panel.source];
  return source.fields.map((field, index) => {
    const reach = Math.floor((length - lengthAt(problem, source, index, 0)) / problem.unit);
    return fieldOf(field, { length: clamp(reach, 0, field.length), width: field.width });
  });
}

export function roomIn(problem: Problem, slot: Slot): number {
  return fieldsOf(problem, slot).reduce((sum, field) => sum + areaOf(field), 0);
}

/** To pack the slots anew, with the `loose` copies too. The `others` stay as they are. */
export function goalOf(
  outlook: Outlook,
  slots: Slot[],
  others: Plan,
  loose: ByKind,
  aim: Pick<Task, 'worth' | 'needsAll'>,
): Goal {
  const { problem } = outlook;
  const windows = slots.map((slot) =>
    fieldsOf(problem, slot).map((field, at) => windowOf(outlook, field, slot.panel.pieces[at])),
  );
  const all = windows.flat();
  const wanted = [...loose];
  for (const { start } of all) for (const { kind } of start) wanted[kind]++;
  const start = all.map(({ field, start }) => start.filter((piece) => piece.x + piece.length <= field.length));
  const planWith = (found: readonly Piece[][]): Plan => {
    let next = 0;
    const panels = slots.map(({ panel }, slot) => ({
      source: panel.source,
      pieces: windows[slot].map(({ fixed, offset }) => [...fixed, ...shifted(found[next++], offset)]),
    }));
    return [...others, ...panels.filter((panel) => !isBare(panel))];
  };
  return { task: { problem, fields: all.map(({ field }) => field), wanted, start, ...aim }, planWith };
}

/** Strips that cross the whole field can lie in any order: some stay in front, and the rest are rearranged. */
function windowOf({ random, mostPieces }: Outlook, field: Field, pieces: Piece[]): Window {
  const whole = { field, start: pieces, fixed: [], offset: 0 };
  if (pieces.length <= mostPieces || (field.stages[0] < Infinity && stagesAlong(pieces, 0) > field.stages[0]))
    return whole;
  const strips = stripsOf(pieces, 0).map((strip) => {
    const length = reachOf(strip) - strip[0].x;
    const waste = 1 - strip.reduce((sum, piece) => sum + areaOf(piece), 0) / (length * field.width);
    return { pieces: shifted(strip, -strip[0].x), length, urgency: (waste + 0.01) * random.next() ** 2 };
  });
  const [start, fixed]: Piece[][] = [[], []];
  let [reach, offset] = [0, 0];
  for (const strip of strips.sort((a, b) => b.urgency - a.urgency)) {
    const stays = start.length > 0 && start.length + strip.pieces.length > mostPieces;
    for (const piece of shifted(strip.pieces, stays ? offset : reach)) (stays ? fixed : start).push(piece);
    if (stays) offset += strip.length;
    else reach += strip.length;
  }
  if (offset === 0 || offset > field.length) return whole;
  const size = { length: field.length - offset, width: field.width };
  return { field: fieldOf({ ...field, stages: stagesAfterCut(field, 0) }, size), start, fixed, offset };
}
