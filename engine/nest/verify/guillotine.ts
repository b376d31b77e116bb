import type { Bounds } from '../../model/shape.ts';

const AXES = [
  ['minX', 'maxX'],
  ['minY', 'maxY'],
] as const;

/**
 * The fewest stages of edge-to-edge cuts, each `kerf` wide, that leave every box on a piece of its own;
 * Infinity where no sequence of cuts does. Trimming a single part to size is not a stage.
 */
export function stagesNeeded(boxes: Bounds[], kerf: number): number {
  if (boxes.length < 2) return 0;
  return Math.min(...[0, 1].map((axis) => stagesFrom(axis, boxes, kerf)));
}

function stagesFrom(firstAxis: number, boxes: Bounds[], kerf: number): number {
  let pieces = [boxes];
  let stage = 0;
  for (; pieces.length > 0; stage++) {
    const cut = pieces.map((piece) => splitAlong((firstAxis + stage) % 2, piece, kerf));
    if (stage > 0 && cut.some((strips) => strips.length === 1)) return Infinity;
    pieces = cut.flat().filter((piece) => piece.length > 1);
  }
  return stage;
}

function splitAlong(axis: number, boxes: Bounds[], kerf: number): Bounds[][] {
  const [low, high] = AXES[axis];
  const strips: Bounds[][] = [];
  let reach = -Infinity;
  for (const box of boxes.toSorted((a, b) => a[low] - b[low])) {
    if (box[low] >= reach + kerf) strips.push([]);
    strips[strips.length - 1].push(box);
    reach = Math.max(reach, box[high]);
  }
  return strips;
}
