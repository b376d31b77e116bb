import { boundsOf } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout } from '../model/job.ts';
import { UserError } from '../model/message.ts';
import type { Cut } from '../model/saw-plan.ts';
import type { Point, Region } from '../model/shape.ts';
import { withSawPlan } from '../nest/rectangles/saw-plan.ts';
import { dragKnife, withOvercut } from './drag-knife.ts';
import { stretchesOf } from './frames.ts';
import { assertKerfFits, assertWithinTable } from './limits.ts';
import type { Machine } from './machine.ts';
import { orderHolesFirst, orderMarks, orderPartByPart } from './order.ts';
import { piecesOf, type Piece } from './pieces.ts';
import { materialOf, laidParts } from './laid-parts.ts';
import { remnantCut } from './remnant-cut.ts';
import { sawnStrokes } from './sawing.ts';
import { cutSharedEdgesOnce } from './shared-edges.ts';
import { withStartPoints } from './start-points.ts';
import { endOf, type Stroke } from './stroke.ts';
import { tableMap, type TableMap } from './table.ts';

/** What is done while the material lies still, advanced by `start`. Points count from the material's beginning. */
export interface Frame {
  start: number;
  strokes: Stroke[];
}

export interface Toolpath {
  frames: Frame[];
  /** Every placement of the layout, in the order in which they come free. A part's number is its place here, from 1. */
  order: number[];
  /** The saw cuts that the whole layout follows; none where it is cut round each part. */
  sawCuts: Cut[];
  table: TableMap;
}

/** Less than the whole layout: from a numbered part on (of a sawn layout, from a cut), or only some parts. */
export interface Selection {
  from?: number;
  only?: number[];
}

/** Plans how a machine cuts one layout, or throws a UserError where it cannot. */
export function planToolpath(job: Job, layout: Layout, machine: Machine, selection: Selection = {}): Toolpath {
  const material = materialOf(job, layout);
  const table = tableMap(material, job.margin, machine);
  const pieces = piecesOf(laidParts(job, layout), machine, table);
  assertKerfFits(job, layout, machine);
  const outlined = outlineFrames(pieces, job, machine);
  const order = orderOf(outlined);
  const sawCuts = machine.sawCuts && outlined.length === 1 ? (withSawPlan(job, layout).cuts ?? []) : [];
  const followsSaw = sawCuts.length > 0 && selection.only === undefined;
  assertInRange(selection, followsSaw ? sawCuts.length : order.length);
  const frames = followsSaw
    ? [{ start: 0, strokes: sawnStrokes(pieces, sawCuts, table, selection.from ?? 1) }]
    : selectParts(outlined, order, selection);
  if (machine.remnantCut && !followsSaw && selection.only === undefined && pieces.length > 0) {
    addRemnantCut(frames, remnantStrokes(job, layout, machine, material, table), machine);
  }
  const finished = frames.map(finisher(machine));
  assertWithinTable(finished, machine);
  return { frames: finished, order, sawCuts, table };
}

function outlineFrames(pieces: readonly Piece[], job: Job, machine: Machine): Frame[] {
  const partsTouch = job.gap <= machine.kerf;
  return stretchesOf(pieces, frameLength(machine)).map(({ start, pieces: within }) => {
    const corner: Point = [start, 0];
    const marks = orderMarks(within, corner);
    const position = marks.length > 0 ? endOf(marks[marks.length - 1]) : corner;
    const cuts = (partsTouch ? orderHolesFirst : orderPartByPart)(within, position);
    return { start, strokes: withStartPoints([...marks, ...cuts], corner) };
  });
}

/** Leaves room at both ends for the swing of a drag knife. */
function frameLength({ feed, table, knifeOffset }: Machine): number {
  return feed.trim() === '' || table.length === undefined ? Infinity : Math.max(1, table.length - 2 * knifeOffset);
}

function orderOf(frames: readonly Frame[]): number[] {
  const placements = frames.flatMap(({ strokes }) => strokes.flatMap(({ placement }) => placement ?? []));
  return [...new Set(placements.reverse())].reverse();
}

function assertInRange({ from = 1, only = [] }: Selection, count: number): void {
  const wrong = [from, ...only].find((number) => number > Math.max(count, 1));
  if (wrong === undefined) return;
  throw new UserError({
    en: `there is no number ${wrong} in this layout; the last is ${count}.`,
    es: `no existe el número ${wrong} en este trazado; el último es el ${count}.`,
  });
}

function selectParts(frames: readonly Frame[], order: readonly number[], { from = 1, only }: Selection): Frame[] {
  const chosen = new Set<number | undefined>(only?.map((number) => order[number - 1]) ?? order.slice(from - 1));
  return frames
    .map(({ start, strokes }) => ({ start, strokes: strokes.filter(({ placement }) => chosen.has(placement)) }))
    .filter(({ strokes }) => strokes.length > 0);
}

function remnantStrokes(job: Job, layout: Layout, machine: Machine, material: Region, table: TableMap): Stroke[] {
  const reach = laidParts(job, layout).reduce((most, part) => Math.max(most, boundsOf(part.outline).maxX), -Infinity);
  const x = reach + Math.max(job.margin, machine.kerf / 2);
  const lines = remnantCut(material, x, lookUp(job.stock)(layout.stock).kind === 'roll');
  return lines.map((line) => ({ operation: 'cut', points: line.map(table.toTable) }));
}

/** The cut ends the last frame that reaches it, or gets a frame of its own. */
function addRemnantCut(frames: Frame[], strokes: readonly Stroke[], machine: Machine): void {
  if (strokes.length === 0) return;
  const [[x]] = strokes[0].points;
  const frame = frames.findLast(({ start }) => start <= x || start === 0);
  if (frame && x <= frame.start + frameLength(machine)) frame.strokes.push(...strokes);
  else frames.splice(frame ? frames.indexOf(frame) + 1 : 0, 0, { start: x, strokes: [...strokes] });
}

/** Applies the machine's options to frame after frame, as the last step: they break strokes up and bend them. */
function finisher({ sharedEdges, overcut, knifeOffset, tools }: Machine): (frame: Frame) => Frame {
  const swing = dragKnife(knifeOffset);
  const trails = ({ operation }: Stroke): boolean =>
    knifeOffset > 0 && (operation === 'cut' || (operation === 'notch' && tools.notch?.number === tools.cut.number));
  return ({ start, strokes }) => {
    const marks = strokes.filter(({ operation }) => operation !== 'cut');
    const cuts = strokes.filter(({ operation }) => operation === 'cut');
    const finished = [...marks, ...(sharedEdges ? cutSharedEdgesOnce(cuts) : cuts)]
      .map((stroke) => withOvercut(stroke, overcut))
      .map((stroke) => (trails(stroke) ? swing(stroke) : stroke));
    return { start: Math.max(0, start - knifeOffset), strokes: finished };
  };
}
