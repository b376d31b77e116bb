import type { Random } from '../../random.ts';
import { AXES, otherAxis, type Axis, type Size } from '../box.ts';
import { sawAxisOf, type Field } from '../fields.ts';
import type { Piece } from '../plan.ts';
import type { Problem } from '../problem.ts';
import type { Work } from '../task.ts';
import type { Board } from './board.ts';
import { leafOf, piecesOf, rowOf, treeOf, type CutTree } from './cut-tree.ts';

/** A branch, and the way back to the root. */
interface Path {
  readonly tree: CutTree;
  readonly parent: Path | undefined;
  readonly index: number;
}

/** Room beside a branch along `axis`; or, where `from` is not 0, beside that branch's own branches from there on. */
interface Space extends Size {
  readonly path: Path | undefined;
  readonly from: number;
  readonly axis: Axis;
}

/** Stands in for Infinity, which would be boxed anew at every step of the search for spaces. */
const ANY_STAGES = 1e6;

/** A board that edge-to-edge cuts can always part. No cut has a fixed position, so a strip widens to take a box. */
export class SawBoard implements Board {
  readonly spaces: Space[] = [];
  readonly work: Work;
  private readonly problem: Problem;
  private readonly field: Field;
  private readonly root: CutTree | undefined;

  /** Undefined where the field's stages cannot part the pieces. */
  static of(problem: Problem, field: Field, pieces: readonly Piece[]): SawBoard | undefined {
    if (pieces.length === 0) return new SawBoard(problem, field, undefined);
    const axis = sawAxisOf(field, pieces);
    return axis === undefined ? undefined : new SawBoard(problem, field, treeOf(pieces, axis));
  }

  private constructor(problem: Problem, field: Field, root: CutTree | undefined) {
    this.problem = problem;
    this.field = field;
    this.root = root;
    this.work = 60 + 4 * (root?.boxes ?? 0);
    if (root) this.findSpaces(root);
    else this.offer(undefined, 0, 0, field.length, field.width);
  }

  with(space: number, kind: number, turn: number): Board {
    const { path, from, axis } = this.spaces[space];
    const leaf = leafOf(kind, turn, this.problem.kinds[kind].turns[turn]);
    if (!path) return new SawBoard(this.problem, this.field, leaf);
    if (from === 0) return this.replaced(path, rowOf([path.tree, leaf], axis));
    const { branches, axis: rowAxis } = path.tree;
    const tail = rowOf([rowOf(branches.slice(from), rowAxis), leaf], axis);
    return this.replaced(path, rowOf([...branches.slice(0, from), tail], rowAxis));
  }

  ruined(random: Random, removed: number[]): Board {
    if (!this.root) return this;
    const most = 1 + random.below(random.next() < 0.7 ? 3 : 10);
    let path: Path = { tree: this.root, parent: undefined, index: 0 };
    while (path.tree.boxes > most) {
      const index = random.below(path.tree.branches.length);
      path = { tree: path.tree.branches[index], parent: path, index };
    }
    for (const { kind } of piecesOf(path.tree)) removed.push(kind);
    return this.replaced(path, undefined);
  }

  pieces(): Piece[] {
    return this.root ? piecesOf(this.root) : [];
  }

  private replaced({ parent, index }: Path, tree: CutTree | undefined): SawBoard {
    if (!parent) return new SawBoard(this.problem, this.field, tree);
    const { branches, axis } = parent.tree;
    return this.replaced(parent, rowOf(tree ? branches.with(index, tree) : branches.toSpliced(index, 1), axis));
  }

  private findSpaces(root: CutTree): void {
    const { length, width, stages } = this.field;
    const path = { tree: root, parent: undefined, index: 0 };
    for (const axis of AXES) {
      const isRow = root.stages > 0 && root.axis === axis;
      if (isRow) this.visit(path, length, width, Math.min(stages[axis], ANY_STAGES));
      else if (root.stages < stages[axis] && axis === 0) this.offer(path, 0, axis, length - root.length, width);
      else if (root.stages < stages[axis]) this.offer(path, 0, axis, length, width - root.width);
    }
  }

  /** Finds the spaces of a row that may grow to `length` and `width`: each branch may take up all of its slack. */
  private visit(path: Path, length: number, width: number, stages: number): void {
    const { branches, axis } = path.tree;
    const across = otherAxis(axis);
    const slack = axis === 0 ? length - path.tree.length : width - path.tree.width;
    this.offer(path, 0, axis, axis === 0 ? slack : length, axis === 0 ? width : slack);
    if (stages < 2) return;
    const room = axis === 0 ? width : length;
    const least = axis === 0 ? this.problem.least.width : this.problem.least.length;
    let tail = slack;
    let tailStages = 0;
    for (let index = branches.length - 1; index >= 0; index--) {
      const tree = branches[index];
      const size = axis === 0 ? tree.length : tree.width;
      const beside = room - (axis === 0 ? tree.width : tree.length);
      if (tree.stages > 0) {
        const inner = { tree, parent: path, index };
        this.visit(inner, axis === 0 ? size + slack : length, axis === 0 ? width : size + slack, stages - 1);
      }
      tail += size;
      if (tree.stages > tailStages) tailStages = tree.stages;
      if (beside < least) continue;
      if (tree.stages === 0) this.offerAcross({ tree, parent: path, index }, 0, across, size + slack, beside);
      if (index === 0 || index === branches.length - 1 || tailStages + 3 > stages) continue;
      const before = branches[index - 1];
      const isStep = axis === 0 ? before.width > tree.width : before.length > tree.length;
      if (isStep) this.offerAcross(path, index, across, tail, beside);
    }
  }

  private offerAcross(path: Path, from: number, across: Axis, alongRow: number, beside: number): void {
    if (across === 0) this.offer(path, from, across, beside, alongRow);
    else this.offer(path, from, across, alongRow, beside);
  }

  private offer(path: Path | undefined, from: number, axis: Axis, length: number, width: number): void {
    const { least } = this.problem;
    if (length >= least.length && width >= least.width) this.spaces.push({ length, width, path, from, axis });
  }
}
