import { boundsOf } from '../geometry/ring.ts';
import type { Job, Layout } from '../model/job.ts';
import { UserError } from '../model/message.ts';
import type { Cut } from '../model/saw-plan.ts';
import type { Point } from '../model/shape.ts';
import { withSawPlan } from '../nest/rectangles/saw-plan.ts';
import { dragKnife, withOvercut } from './drag-knife.ts';
import { stretchesOf } from './frames.ts';
import { assertKerfFits, assertWithinTable } from './limits.ts';
import type { Machine } from './machine.ts';
import { orderHolesFirst, orderMarks, orderPartByPart } from './order.ts';
import { piecesOf, type Piece } from './pieces.ts';
import { materialOf, laidParts } from './laid-parts.ts';
import { REMNANT, remnantPieces } from './remnant-cut.ts';
import { sawnStrokes } from './sawing.ts';
import { cutSharedEdgesOnce } from './shared-edges.ts';
import { withStartPoints } from './start-points.ts';
import type { Stroke } from './stroke.ts';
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
  const material = boundsOf(materialOf(job, layout).outline);
  const table = tableMap(material, job.margin, machine);
  const pieces = piecesOf(laidParts(job, layout), material, machine, table);
  const remnant = machine.remnantCut ? remnantPieces(job, layout, machine.kerf, table) : [];
  assertKerfFits(job, layout, machine);
  const outlined = outlineFrames([...pieces, ...remnant], job, machine);
  const order = orderOf(outlined);
  const needsFeed = material.maxX - material.minX > frameLength(machine);
  const sawCuts = machine.sawCuts && !needsFeed ? (withSawPlan(job, layout).cuts ?? []) : [];
  const followsSaw = sawCuts.length > 0 && selection.only === undefined;
  assertInRange(selection, followsSaw ? sawCuts.length : order.length);
  const frames = followsSaw
    ? [{ start: 0, strokes: sawnStrokes(pieces, sawCuts, table, selection.from ?? 1) }]
    : selectParts(outlined, order, selection);
  const finished = frames.map(finisher(machine));
  assertWithinTable(finished, machine);
  return { frames: finished, order, sawCuts, table };
}

function outlineFrames(pieces: readonly Piece[], job: Job, machine: Machine): Frame[] {
  const partsTouch = job.gap <= machine.kerf;
  return stretchesOf(pieces, frameLength(machine)).map(({ start, pieces: within }) => {
    const corner: Point = [start, 0];
    const marks = orderMarks(within, corner);
    const parts = within.filter(({ placement }) => placement !== REMNANT);
    // From the corner, wherever the marks end: a roll is cut from its start, and the numbers read that way.
    const cuts = (partsTouch ? orderHolesFirst : orderPartByPart)(parts, corner);
    const freeing = within.find(({ placement }) => placement === REMNANT)?.outline ?? [];
    return { start, strokes: withStartPoints([...marks, ...cuts, ...freeing], corner) };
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
  const first = frames.findIndex(({ strokes }) => strokes.some(({ placement }) => chosen.has(placement)));
  // The rest of a layout includes the cut that frees its remnant, which belongs to no part.
  if (!only) chosen.add(undefined);
  return frames
    .slice(only || from > 1 ? first : 0)
    .map(({ start, strokes }) => ({ start, strokes: strokes.filter(({ placement }) => chosen.has(placement)) }))
    .filter(({ strokes }) => strokes.length > 0);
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
