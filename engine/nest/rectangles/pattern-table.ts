import { AXES, sizeOf, type Axis } from './box.ts';
import type { Field } from './fields.ts';
import type { Piece } from './plan.ts';
import { canHold, type Problem } from './problem.ts';
import { kindsIn, type ByKind, type Work } from './task.ts';

/** With more positions than this on an axis, the table takes too long to fill. */
const MOST_POSITIONS = 450;
/** Pinwheels are tried in every cell of a table up to the first size, and in its last cell up to the second. */
const CELLS_FOR_PINWHEELS = { every: 1000, last: 8000 };
/** More stages than this add next to nothing, and each takes a table of its own. */
const MOST_STAGES = 4;

/** The sums of box sizes on one axis, which are the only places where a cut need fall; undefined if too many. */
function positionsOf(sizes: number[], room: number): number[] | undefined {
  const sums = new Set([0]);
  for (const size of new Set(sizes)) {
    for (const sum of sums) if (sum + size <= room && sums.add(sum + size).size > MOST_POSITIONS) return undefined;
  }
  return [...sums].sort((a, b) => a - b);
}

/** At `[i][k]`, the last position within what remains of position `i` after position `k`. */
function restsOf(positions: number[]): Uint16Array[] {
  return positions.map((whole, i) => {
    const rests = new Uint16Array(i + 1);
    for (let k = 0, last = i; k <= i; k++) {
      while (positions[last] > whole - positions[k]) last--;
      rests[k] = last;
    }
    return rests;
  });
}

/** A rectangle within a cell: the position of its corner and of its size, on each axis. */
type Section = [x: number, y: number, i: number, j: number];

/** The best worth of each cell when its first cuts go along one of `axes`, and `inner` holds the later stages. */
interface Layer {
  worth: Float64Array;
  axes: readonly Axis[];
  inner?: Layer;
}

/**
 * The most valuable pattern for a field when every kind is to be had without limit, by dynamic programming
 * (Gilmore and Gomory, 1966; Beasley, 1985). Off the saw it also tries five blocks set as a pinwheel.
 */
export class PatternTable {
  private readonly xs: number[];
  private readonly ys: number[];
  private readonly boxes: (Piece & { worth: number })[];
  private readonly field: Field;
  private readonly isSawn: boolean;
  private restX: Uint16Array[] = [];
  private restY: Uint16Array[] = [];
  private readonly pinwheels = new Map<number, Section[]>();

  /** Undefined where sizes add up in too many ways. */
  static of(problem: Problem, field: Field, wanted: ByKind, worth: ByKind): PatternTable | undefined {
    const boxes = kindsIn(wanted)
      .filter((kind) => canHold(field, problem.kinds[kind]))
      .flatMap((kind) =>
        problem.kinds[kind].turns.map((size, turn) => ({ x: 0, y: 0, ...size, kind, turn, worth: worth[kind] })),
      )
      .filter(({ length, width }) => length <= field.length && width <= field.width);
    const [xs, ys] = AXES.map((axis) =>
      positionsOf(
        boxes.map((box) => sizeOf(box, axis)),
        sizeOf(field, axis),
      ),
    );
    return xs && ys && new PatternTable(field, problem.job.guillotine, boxes, xs, ys);
  }

  private constructor(field: Field, isSawn: boolean, boxes: PatternTable['boxes'], xs: number[], ys: number[]) {
    this.field = field;
    this.isSawn = isSawn;
    this.boxes = boxes;
    this.xs = xs;
    this.ys = ys;
  }

  /** About what `solve` will take. */
  get work(): Work {
    const [columns, rows] = [this.xs.length, this.ys.length];
    const pinwheels = this.hasPinwheels('every')
      ? (columns * rows) ** 3 / 70
      : this.hasPinwheels('last')
        ? (columns * rows) ** 2 / 4
        : 0;
    return (columns * rows * (columns + rows)) / 4 + pinwheels;
  }

  /** No guillotine pattern within the field's stages is worth more. */
  get isExact(): boolean {
    return this.field.stages.every((stages) => stages === Infinity || stages <= MOST_STAGES);
  }

  /** Of the best patterns, the shortest. */
  *solve(): Generator<Work, Piece[]> {
    [this.restX, this.restY] = [restsOf(this.xs), restsOf(this.ys)];
    const tops: Layer[] = [];
    const single = this.singleBoxes();
    if (this.field.stages[0] === Infinity) tops.push(yield* this.layerOver(single, AXES));
    else {
      for (const first of AXES) {
        let layer = single;
        for (let stage = Math.min(MOST_STAGES, this.field.stages[first]) - 1; stage >= 0; stage--) {
          layer = yield* this.layerOver(layer, [AXES[(first + stage) % 2]]);
        }
        tops.push(layer);
      }
    }
    const rows = this.ys.length;
    const most = Math.max(...tops.map(({ worth }) => worth[worth.length - 1]));
    for (let i = 0; ; i++) {
      const top = tops.find(({ worth }) => worth[i * rows + rows - 1] >= most * (1 - 1e-12));
      if (top) return this.piecesIn(top, [0, 0, i, rows - 1], 0, 0);
    }
  }

  private hasPinwheels(where: keyof typeof CELLS_FOR_PINWHEELS): boolean {
    return !this.isSawn && this.xs.length * this.ys.length <= CELLS_FOR_PINWHEELS[where];
  }

  private singleBoxes(): Layer {
    const [xs, ys] = [this.xs, this.ys];
    const worth = new Float64Array(xs.length * ys.length);
    for (const box of this.boxes) {
      const cell = xs.indexOf(box.length) * ys.length + ys.indexOf(box.width);
      worth[cell] = Math.max(worth[cell], box.worth);
    }
    for (let cell = ys.length; cell < worth.length; cell++) {
      if (cell % ys.length > 0) worth[cell] = Math.max(worth[cell], worth[cell - 1], worth[cell - ys.length]);
    }
    return { worth, axes: [] };
  }

  private *layerOver(inner: Layer, axes: readonly Axis[]): Generator<Work, Layer> {
    const { xs, ys } = this;
    const [columns, rows] = [xs.length, ys.length];
    const worth = inner.worth.slice();
    for (let i = 1; i < columns; i++) {
      this.cutColumn(worth, i, axes);
      yield (rows * (i + rows / 2)) / 2;
      for (let j = 1; j < rows; j++) {
        const isLast = i === columns - 1 && j === rows - 1;
        if (this.hasPinwheels(isLast ? 'last' : 'every')) yield* this.tryPinwheels(worth, i, j);
      }
    }
    return { worth, axes, inner };
  }

  private cutColumn(worth: Float64Array, i: number, axes: readonly Axis[]): void {
    const rows = this.ys.length;
    const column = i * rows;
    const restX = this.restX[i];
    for (let k = 1; axes.includes(0) && k < i && k <= restX[k]; k++) {
      const [near, far] = [k * rows, restX[k] * rows];
      for (let j = 1; j < rows; j++) {
        const sum = worth[near + j] + worth[far + j];
        if (sum > worth[column + j]) worth[column + j] = sum;
      }
    }
    for (let j = 1; axes.includes(1) && j < rows; j++) {
      const restY = this.restY[j];
      let best = worth[column + j];
      for (let k = 1; k < j && k <= restY[k]; k++) best = Math.max(best, worth[column + k] + worth[column + restY[k]]);
      worth[column + j] = best;
    }
  }

  private *tryPinwheels(worth: Float64Array, i: number, j: number): Generator<Work> {
    const [rows, restX, restY] = [this.ys.length, this.restX, this.restY];
    const cell = i * rows + j;
    for (let b = 2; b < i; b++) {
      for (let a = 1; a < b; a++) {
        const [afterA, afterB, between] = [restX[i][a], restX[i][b], restX[b][a]];
        for (let d = 2; d < j; d++) {
          const upper = worth[a * rows + d] + worth[b * rows + restY[j][d]];
          for (let c = 1; c < d; c++) {
            const lower = worth[afterA * rows + c] + worth[afterB * rows + restY[j][c]];
            const sum = upper + lower + worth[between * rows + restY[d][c]];
            if (sum <= worth[cell] * (1 + 1e-12)) continue;
            worth[cell] = sum;
            this.pinwheels.set(cell, [
              [0, 0, a, d],
              [0, d, b, restY[j][d]],
              [a, 0, afterA, c],
              [b, c, afterB, restY[j][c]],
              [a, c, between, restY[d][c]],
            ]);
          }
        }
      }
      yield (b * j * j) / 2;
    }
  }

  private piecesIn(layer: Layer, [atX, atY, i, j]: Section, fromX: number, fromY: number): Piece[] {
    const [x, y] = [fromX + this.xs[atX], fromY + this.ys[atY]];
    const cell = i * this.ys.length + j;
    if (layer.worth[cell] === 0) return [];
    if (!layer.inner) {
      const fits = this.boxes.filter(({ length, width }) => length <= this.xs[i] && width <= this.ys[j]);
      const [{ length, width, kind, turn }] = fits.sort((a, b) => b.worth - a.worth || a.length - b.length);
      return [{ x, y, length, width, kind, turn }];
    }
    if (layer.inner.worth[cell] === layer.worth[cell]) return this.piecesIn(layer.inner, [0, 0, i, j], x, y);
    const sections = this.pinwheels.get(cell) ?? this.bestCut(layer, i, j);
    return sections.flatMap((section) => this.piecesIn(layer, section, x, y));
  }

  private bestCut({ worth, axes }: Layer, i: number, j: number): Section[] {
    const rows = this.ys.length;
    for (const axis of axes) {
      for (let k = 1; k < (axis === 0 ? i : j); k++) {
        const near: Section = axis === 0 ? [0, 0, k, j] : [0, 0, i, k];
        const far: Section = axis === 0 ? [k, 0, this.restX[i][k], j] : [0, k, i, this.restY[j][k]];
        if (worth[near[2] * rows + near[3]] + worth[far[2] * rows + far[3]] >= worth[i * rows + j]) return [near, far];
      }
    }
    throw new Error('No cut gives the worth in the pattern table');
  }
}
