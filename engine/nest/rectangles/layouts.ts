import type { Layout, Placement } from '../../model/job.ts';
import { tidy } from '../../model/numbers.ts';
import { contains, overlaps, type Box } from './box.ts';
import { sawAxisOf } from './fields.ts';
import { emptyPanel, type Panel, type Piece, type Plan } from './plan.ts';
import type { Problem } from './problem.ts';
import { boxesOf } from './turns.ts';

/** The layouts of a plan, in millimetres. */
export function layoutsOf({ kinds, sources, pins, unit }: Problem, plan: Plan): Layout[] {
  const taken = kinds.map(() => 0);
  const layouts = plan.map(({ source, pieces }) => {
    const { stock, pinned, fields } = sources[source];
    const placements = pieces.flatMap((inField, field) =>
      inField.map(({ kind, turn, x, y }): Placement => {
        const { part, turns } = kinds[kind].copies[taken[kind]++];
        const { pose } = turns[turn];
        return {
          part,
          ...pose,
          x: tidy(fields[field].x + x * unit + pose.x),
          y: tidy(fields[field].y + y * unit + pose.y),
        };
      }),
    );
    return { stock: stock.id, placements: [...pinned, ...placements] };
  });
  const inPlan = new Set(plan.map(({ source }) => sources[source].pinned));
  return [...pins.filter(({ placements }) => !inPlan.has(placements)), ...layouts];
}

/** The plan of a valid result, less any layout that is not made of the problem's boxes and fields. */
export function planOf(problem: Problem, layouts: readonly Layout[]): Plan {
  const read = pieceReader(problem);
  const spare = problem.kinds.map((kind) => kind.copies.length);
  return layouts.flatMap(({ stock, placements }) => {
    const [loose, firstPin] = [placements.filter(({ pinned }) => !pinned), placements.find(({ pinned }) => pinned)];
    const boxes = boxesOf(problem.job, loose).flatMap((box, index) => read(loose[index].part, box) ?? []);
    if (loose.length === 0 || boxes.length < loose.length || !boxes.every(({ kind }) => spare[kind]-- > 0)) return [];
    const panels = problem.sources.flatMap((source, index) =>
      source.stock.id === stock && source.pinned[0] === firstPin ? (panelOf(problem, index, boxes) ?? []) : [],
    );
    return panels.slice(0, 1);
  });
}

/** Gives a part's box as a piece with its corner still in millimetres; undefined where no kind has such a box. */
function pieceReader({ job, kinds, unit }: Problem): (part: string, box: Box) => Piece | undefined {
  const kindsOf = Map.groupBy(
    kinds.flatMap(({ copies }, kind) => [...new Set(copies.map(({ part }) => part))].map((part) => ({ part, kind }))),
    ({ part }) => part,
  );
  return (part, box) => {
    const [length, width] = [box.length, box.width].map((size) => Math.floor((size + job.gap) / unit + 0.01));
    for (const { kind } of kindsOf.get(part) ?? []) {
      const turn = kinds[kind].turns.findIndex((size) => size.length === length && size.width === width);
      if (turn >= 0) return { x: box.x, y: box.y, length, width, kind, turn };
    }
    return undefined;
  };
}

function panelOf(problem: Problem, source: number, boxes: Piece[]): Panel | undefined {
  const { job, kinds, unit } = problem;
  const { fields } = problem.sources[source];
  const panel = emptyPanel(problem, source);
  // Sizes are whole units, so rounding corners down keeps apart the boxes that were apart.
  const inUnits = (distance: number): number => Math.floor((distance + 1e-7) / unit);
  for (const box of boxes) {
    const pieces = fields.map(({ x, y }) => ({ ...box, x: inUnits(box.x - x), y: inUnits(box.y - y) }));
    const at = fields.findIndex(
      (field, index) =>
        contains({ ...field, x: 0, y: 0 }, pieces[index]) && field.quality >= kinds[box.kind].minQuality,
    );
    if (at < 0) return undefined;
    panel.pieces[at].push(pieces[at]);
  }
  const isSound = (pieces: Piece[], at: number): boolean =>
    job.guillotine ? sawAxisOf(fields[at], pieces) !== undefined : !anyOverlap(pieces);
  return panel.pieces.every(isSound) ? panel : undefined;
}

function anyOverlap(boxes: readonly Box[]): boolean {
  const sorted = boxes.toSorted((a, b) => a.x - b.x);
  return sorted.some((box, index) => {
    for (let next = index + 1; next < sorted.length && sorted[next].x < box.x + box.length; next++) {
      if (overlaps(box, sorted[next])) return true;
    }
    return false;
  });
}
