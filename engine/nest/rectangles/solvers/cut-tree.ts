import { otherAxis, sizeOf, stripsOf, type Axis, type Size } from '../box.ts';
import type { Piece } from '../plan.ts';

/**
 * A guillotine pattern without positions: one box, or branches side by side along an axis. Its size is the least
 * that holds them. Branches lie in order of their size across the axis, so that what is left over stays together.
 */
export interface CutTree extends Size {
  readonly branches: readonly CutTree[];
  readonly axis: Axis;
  /** Of a single box; −1 otherwise. */
  readonly kind: number;
  readonly turn: number;
  /** 0 for a single box. */
  readonly stages: number;
  readonly boxes: number;
}

const NO_BRANCHES: readonly CutTree[] = [];

export function leafOf(kind: number, turn: number, { length, width }: Size): CutTree {
  return { length, width, branches: NO_BRANCHES, axis: 0, kind, turn, stages: 0, boxes: 1 };
}

/** Lays at least one tree side by side. Those that run along the same axis are merged into the row. */
export function rowOf(trees: readonly CutTree[], axis: Axis): CutTree {
  if (trees.length === 1) return trees[0];
  const branches: CutTree[] = [];
  const depthOf = (tree: CutTree): number => (axis === 0 ? tree.width : tree.length);
  let along = 0;
  let stages = 0;
  let boxes = 0;
  const add = (branch: CutTree): void => {
    let at = branches.length;
    for (; at > 0 && depthOf(branches[at - 1]) < depthOf(branch); at--) branches[at] = branches[at - 1];
    branches[at] = branch;
    along += axis === 0 ? branch.length : branch.width;
    stages = Math.max(stages, branch.stages);
    boxes += branch.boxes;
  };
  for (const tree of trees) {
    if (tree.stages > 0 && tree.axis === axis) tree.branches.forEach(add);
    else add(tree);
  }
  const length = axis === 0 ? along : branches[0].length;
  const width = axis === 0 ? branches[0].width : along;
  return { length, width, branches, axis, kind: -1, turn: -1, stages: stages + 1, boxes };
}

/** The pattern of one or more pieces that edge-to-edge cuts can part, trying `axis` first. */
export function treeOf(pieces: readonly Piece[], axis: Axis): CutTree {
  if (pieces.length === 1) return leafOf(pieces[0].kind, pieces[0].turn, pieces[0]);
  const branches = stripsOf(pieces, axis).map((strip) => treeOf(strip, otherAxis(axis)));
  return rowOf(branches, axis);
}

export function piecesOf(tree: CutTree, x = 0, y = 0, pieces: Piece[] = []): Piece[] {
  const { kind, turn, length, width, axis } = tree;
  if (kind >= 0) pieces.push({ x, y, length, width, kind, turn });
  let offset = 0;
  for (const branch of tree.branches) {
    piecesOf(branch, axis === 0 ? x + offset : x, axis === 0 ? y : y + offset, pieces);
    offset += sizeOf(branch, axis);
  }
  return pieces;
}
