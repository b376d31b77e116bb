import { sizeOf } from '../../geometry/bounds.ts';
import { boundsOf, distanceBetween, perimeter, regionArea } from '../../geometry/ring.ts';
import { pointsOfMark, type Mark } from '../../model/drawn-details.ts';
import type { Pose, Rotations } from '../../model/job.ts';
import { sumOf } from '../../model/numbers.ts';
import { placer } from '../../model/pose.ts';
import { allowsAngle, listAngles, QUARTER_TURNS } from '../../model/rotations.ts';
import type { Point, Ring } from '../../model/shape.ts';
import { atOrigin, movedFigure, type Figure } from './figure.ts';

/** Millimetres. It covers the rounding of a drawing in inches with four decimals, and no real difference. */
const EQUAL = 0.006;
/** Among parts of one size, a copy is looked for only in the latest so many kinds, which keeps the time linear. */
const KINDS_TRIED = 50;

export interface Kind {
  /** At the origin. */
  figure: Figure;
  area: number;
  /** Where its copies lie in the drawing. */
  poses: Pose[];
}

/** Groups equal figures. A turned copy counts as equal only where the part may be turned so anyway. */
export function mergeEqual(figures: readonly Figure[], rotations: Rotations = [...QUARTER_TURNS]): Kind[] {
  const turns = QUARTER_TURNS.filter(
    (turn) => rotations === 'any' || listAngles(rotations).every((angle) => allowsAngle(rotations, angle + turn)),
  );
  const kinds: Kind[] = [];
  const bySize = new Map<string, Kind[]>();
  for (const drawn of figures) {
    const key = sizeKey(drawn);
    const alike = bySize.get(key) ?? [];
    bySize.set(key, alike);
    const area = regionArea(drawn);
    const slack = alike.length > 0 ? EQUAL * sumOf([drawn.outline, ...drawn.holes], perimeter) : 0;
    const likely = alike.filter((kind) => Math.abs(kind.area - area) <= slack);
    if (likely.length > 0 && turns.some((turn) => joinKind(likely, drawn, turn))) continue;
    const { figure, corner } = turnedBack(drawn, 0);
    const kind = { figure, area, poses: [poseOf(corner, 0)] };
    kinds.push(kind);
    if (alike.push(kind) > KINDS_TRIED) alike.shift();
  }
  return kinds;
}

function sizeKey({ outline, holes, marks }: Figure): string {
  const steps = (length: number): number => Math.round(length / 0.7317);
  const [length, width] = sizeOf(boundsOf(outline));
  return `${outline.length} ${holes.length} ${marks.length} ${steps(length + width)} ${steps(Math.abs(length - width))}`;
}

function joinKind(kinds: Kind[], drawn: Figure, turn: number): boolean {
  const { figure, corner } = turnedBack(drawn, turn);
  const kind = kinds.find((known) => areEqual(known.figure, figure));
  kind?.poses.push(poseOf(corner, turn));
  return kind !== undefined;
}

function poseOf(corner: Point, rotation: number): Pose {
  const [x, y] = placer({ x: 0, y: 0, rotation, mirrored: false })(corner);
  return { x, y, rotation, mirrored: false };
}

/** At the origin, with its holes and marks in an order that equal figures share. */
function turnedBack(drawn: Figure, turn: number): { figure: Figure; corner: Point } {
  const turned = turn === 0 ? drawn : movedFigure(drawn, placer({ x: 0, y: 0, rotation: -turn, mirrored: false }));
  const { figure, corner } = atOrigin(turned);
  const holes = byPosition(figure.holes, (hole) => hole);
  return { figure: { ...figure, holes, marks: byPosition(figure.marks, pointsOfMark) }, corner };
}

function byPosition<Item>(items: Item[], pointsOf: (item: Item) => Point[]): Item[] {
  if (items.length < 2) return items;
  return items
    .map((item) => ({ item, ...boundsOf(pointsOf(item)) }))
    .sort((a, b) => (Math.abs(a.minX - b.minX) > EQUAL ? a.minX - b.minX : a.minY - b.minY))
    .map(({ item }) => item);
}

function areEqual(a: Figure, b: Figure): boolean {
  return (
    sameRing(a.outline, b.outline) &&
    a.holes.every((hole, i) => sameRing(hole, b.holes[i])) &&
    a.marks.every((mark, i) => sameMark(mark, b.marks[i]))
  );
}

/** Lines on different layers stand for different work, such as engraving and bending. */
function sameMark(a: Mark, b: Mark): boolean {
  const [own, theirs] = [pointsOfMark(a), pointsOfMark(b)];
  if (a.kind === 'line' && b.kind === 'line') {
    if (a.layer !== b.layer || a.closed !== b.closed) return false;
    if (a.closed) return sameRing(own, theirs);
  }
  return sameFrom(own, theirs, 0) || sameFrom(own, theirs.toReversed(), 0);
}

function sameRing(a: Ring, b: Ring): boolean {
  return b.some((point, start) => distanceBetween(point, a[0]) <= EQUAL && sameFrom(a, b, start));
}

function sameFrom(a: Point[], b: Point[], start: number): boolean {
  return a.length === b.length && a.every((point, i) => distanceBetween(point, b[(start + i) % b.length]) <= EQUAL);
}
