import { AXES, fitsIn, sizeOf, type Axis } from '../box.ts';
import type { Field } from '../fields.ts';
import type { Piece } from '../plan.ts';
import { kindsIn, type Task, type Work } from '../task.ts';
import { restsOf, sumsOf, thinned } from './positions.ts';

/** A table that takes less work than this keeps every position, and so knows the shortest best pattern. */
const QUICK: Work = 1e7;
/** Trying one cut, in a tight loop over numbers; and how many of those it takes to set up a cell. */
const STEP: Work = 0.1;
const CELL_STEPS = 30;
/** Pinwheels are tried in every cell of a table up to the first size, and in its last cell up to the second. */
const CELLS_FOR_PINWHEELS = { every: 1000, last: 8000 };
/** More stages than this add next to nothing, and each takes a table of its own. */
const MOST_STAGES = 4;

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
  private readonly boxes: (Omit<Piece, 'x' | 'y'> & { worth: number })[];
  private readonly field: Field;
  private readonly isSawn: boolean;
  private isThinned = false;
  private restX: Uint16Array[] = [];
  private restY: Uint16Array[] = [];
  private readonly pinwheels = new Map<number, Section[]>();

  /** Undefined where sizes add up in so many ways that it would take over `mostWork`. */
  static of({ problem, fields: [field], wanted, worth }: Task, mostWork: Work): PatternTable | undefined {
    const boxes = kindsIn(wanted)
      .filter((kind) => field.quality >= problem.kinds[kind].minQuality)
      .flatMap((kind) => problem.kinds[kind].turns.map((size, turn) => ({ ...size, kind, turn, worth: worth[kind] })))
      .filter((box) => fitsIn(box, field));
    const sumsAlong = (axis: Axis): number[] | undefined =>
      sumsOf(
        boxes.map((box) => sizeOf(box, axis)),
        sizeOf(field, axis),
        3 * Math.cbrt(mostWork / STEP),
      );
    const xs = sumsAlong(0);
    const ys = xs && sumsAlong(1);
    if (!xs || !ys) return undefined;
    const { guillotine } = problem.job;
    const whole = new PatternTable(field, guillotine, boxes, xs, ys);
    if (whole.work <= Math.min(QUICK, mostWork)) return whole;
    const thin = new PatternTable(field, guillotine, boxes, thinned(xs, field.length), thinned(ys, field.width));
    thin.isThinned = true;
    return thin.work <= mostWork ? thin : undefined;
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
    const cells = this.xs.length * this.ys.length;
    const layers = this.field.stages[0] === Infinity ? 1 : Math.min(MOST_STAGES, this.field.stages[0]);
    const pinwheels = this.hasPinwheels('every') ? cells ** 3 / 18 : this.hasPinwheels('last') ? cells ** 2 : 0;
    return STEP * (layers * cells * (CELL_STEPS + (this.xs.length + this.ys.length) / 4) + pinwheels);
  }

  /** No guillotine pattern within the field's stages is worth more, or as much and shorter. */
  get isExact(): boolean {
    return !this.isThinned && this.field.stages.every((stages) => stages === Infinity || stages <= MOST_STAGES);
  }

  /** Of the best patterns, the shortest. */
  *solve(): Generator<Work, Piece[]> {
    [this.restX, this.restY] = [this.xs, this.ys].map((all) => all.map((whole) => restsOf(all, whole)));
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
      const cell = xs.findIndex((x) => x >= box.length) * ys.length + ys.findIndex((y) => y >= box.width);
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
      yield STEP * rows * (CELL_STEPS + i / 2 + rows / 4);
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
      yield 2 * STEP * b * j * j;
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
