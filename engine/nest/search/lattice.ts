import { modulo } from '../../model/numbers.ts';
import type { Arrangement } from '../grid/arrangement.ts';
import type { Item } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
import { runsAt } from '../grid/runs.ts';
import type { Shape } from '../grid/shape.ts';
import type { Kind } from '../problem/kind.ts';

// Here u runs along the lattice's rows and v across them; `axis` says whether u is x (0) or y (1).

type Run = [low: number, high: number];

interface Member {
  shape: Shape;
  u: number;
  v: number;
}

/** A part or a pair, repeated every `pitch` along a row; each row is `rise` further across and `shear` further along. */
interface Lattice {
  axis: number;
  members: Member[];
  pitch: number;
  shear: number;
  rise: number;
}

const OFFSETS_TRIED = 48;
const MOST_ORIENTATIONS = 8;

/** The most copies of one kind that a regular pattern puts within a board's length and width, nearest its start first. */
export function tile(kind: Kind, board: Arrangement, mayGoOn: () => boolean): Item[] {
  const { grid } = board;
  const shapes = kind.main
    .slice(0, MOST_ORIENTATIONS)
    .map((orientation) => grid.shape(kind, orientation))
    .filter((shape) => board.admits(shape));
  let best: { lattice: Lattice; u: number; v: number; count: number } | undefined;
  for (const axis of [0, 1]) {
    for (const members of clusters(grid, shapes, axis)) {
      const lattice = mayGoOn() ? tightestLattice(grid, members, axis) : undefined;
      if (!lattice) continue;
      // Start with either member against each wall.
      for (const first of members) {
        for (const lowest of members) {
          const [u, v] = [
            rangeOf(board, first.shape, axis)[0] - first.u,
            rangeOf(board, lowest.shape, 1 - axis)[0] - lowest.v,
          ];
          let count = 0;
          visitRows(lattice, u, v, board, (_shape, _u, _v, copies) => (count += copies));
          if (count > (best?.count ?? 0)) best = { lattice, u, v, count };
        }
      }
    }
  }
  if (!best) return [];
  const items: Item[] = [];
  const { axis, pitch } = best.lattice;
  visitRows(best.lattice, best.u, best.v, board, (shape, u, v, copies) => {
    for (let k = 0; k < copies; k++)
      items.push(axis === 0 ? { shape, x: u + k * pitch, y: v } : { shape, x: v, y: u + k * pitch });
  });
  return items.sort((a, b) => a.x + a.shape.extent.maxX - b.x - b.shape.extent.maxX || a.y - b.y);
}

function rangeOf(board: Arrangement, shape: Shape, axis: number): Run {
  return axis === 0 ? [board.leastX(shape), board.mostX(shape)] : [board.leastY(shape), board.mostY(shape)];
}

/** Calls `visit` with the first position and the number of copies of each member in each row that the board holds. */
function visitRows(
  { axis, members, pitch, shear, rise }: Lattice,
  originU: number,
  originV: number,
  board: Arrangement,
  visit: (shape: Shape, u: number, v: number, copies: number) => void,
): void {
  for (const { shape, u, v } of members) {
    const [[leastU, mostU], [leastV, mostV]] = [rangeOf(board, shape, axis), rangeOf(board, shape, 1 - axis)];
    for (let row = Math.ceil((leastV - originV - v) / rise); originV + v + row * rise <= mostV; row++) {
      const first = leastU + modulo(originU + u + row * shear - leastU, pitch);
      if (first <= mostU) visit(shape, first, originV + v + row * rise, Math.floor((mostU - first) / pitch) + 1);
    }
  }
}

/** Each shape alone, and with each shape that is its half turn or its mirror image touching it in many ways. */
function* clusters(grid: Grid, shapes: Shape[], axis: number): Generator<Member[]> {
  for (const [index, shape] of shapes.entries()) {
    const first = { shape, u: 0, v: 0 };
    yield [first];
    const turnOf = ({ kind, orientation }: Shape): number => kind.orientations[orientation].rotation;
    for (const other of shapes
      .slice(index + 1)
      .filter((later) => Math.abs(turnOf(later) - turnOf(shape)) % 180 < 1e-6)) {
      const [low, high] = offsetsAcross(shape, other, axis);
      const stride = Math.max(1, Math.floor((high - low) / OFFSETS_TRIED));
      const level = axis === 0 ? shape.extent.minY - other.extent.minY : shape.extent.minX - other.extent.minX;
      for (let v = low + modulo(Math.ceil(level) - low, stride); v < high; v += stride) {
        for (const u of forbidden(grid, shape, other, axis, v).flat()) yield [first, { shape: other, u, v }];
      }
    }
  }
}

function tightestLattice(grid: Grid, members: Member[], axis: number): Lattice | undefined {
  const blocked = (v: number): Run[] =>
    members.flatMap((fixed) =>
      members.flatMap((moving) =>
        forbidden(grid, fixed.shape, moving.shape, axis, v + moving.v - fixed.v).map(([low, high]): Run => [
          low + fixed.u - moving.u,
          high + fixed.u - moving.u,
        ]),
      ),
    );
  const hits = (runs: Run[], u: number, pitch: number): boolean =>
    runs.some(([low, high]) => low + 1 + modulo(u - low - 1, pitch) < high);
  const ownRow = blocked(0);
  const pitches = ownRow
    .map(([, high]) => high)
    .filter((high) => high > 0)
    .sort((a, b) => a - b);
  const pitch = pitches.find(
    (tried) =>
      !hits(
        ownRow.map(([low, high]) => [Math.max(0, low), high]),
        0,
        tried,
      ),
  );
  if (pitch === undefined) return undefined;
  const farthest = Math.max(
    ...members.flatMap((a) => members.map((b) => offsetsAcross(a.shape, b.shape, axis)[1] + a.v - b.v)),
  );
  const area = (members.length * members[0].shape.kind.area) / grid.step ** 2;
  for (let rise = Math.max(1, Math.floor(area / pitch)); rise < farthest; rise++) {
    const runs = blocked(rise);
    const isClear = (shear: number): boolean => {
      for (let row = 1; row * rise < farthest; row++)
        if (hits(row === 1 ? runs : blocked(row * rise), row * shear, pitch)) return false;
      return true;
    };
    const shear = [0, ...runs.flat()].find(isClear);
    if (shear !== undefined) return { axis, members, pitch, shear, rise };
  }
  return { axis, members, pitch, shear: 0, rise: farthest };
}

/** The offsets across the rows, exclusive, at which two shapes can meet. */
function offsetsAcross({ box: fixed }: Shape, { box: moving }: Shape, axis: number): Run {
  return axis === 0
    ? [fixed.minY - moving.maxY, fixed.maxY - moving.minY]
    : [fixed.minX - moving.maxX, fixed.maxX - moving.minX];
}

const references = new Int32Array(2);

function forbidden({ tables }: Grid, fixed: Shape, moving: Shape, axis: number, v: number): Run[] {
  const [low, high] = offsetsAcross(fixed, moving, axis);
  if (v <= low || v >= high) return [];
  tables.find(fixed.id, moving.id, references, 0);
  const ends = runsAt(tables.store.data, Math.abs(references[axis] + 2 * v));
  const runs: Run[] = [];
  for (let at = 0; at < ends.length; at += 2)
    runs.push(references[1 - axis] < 0 ? [-ends[at + 1], -ends[at]] : [ends[at], ends[at + 1]]);
  return runs;
}
