import { contains, overlaps, type Box, type Size } from './box.ts';

/**
 * The maximal empty rectangles that remain once `taken` is occupied (Jylänki, "A thousand ways to pack the bin").
 * Those shorter or narrower than `least` are forgotten.
 */
export function spacesAround(spaces: readonly Box[], taken: Box, least: Size): Box[] {
  const kept: Box[] = [];
  const split: Box[] = [];
  const takenEndX = taken.x + taken.length;
  const takenEndY = taken.y + taken.width;
  for (const space of spaces) {
    if (!overlaps(space, taken)) {
      kept.push(space);
      continue;
    }
    const { x, y, length, width } = space;
    const after = x + length - takenEndX;
    const above = y + width - takenEndY;
    if (taken.x - x >= least.length) split.push({ x, y, length: taken.x - x, width });
    if (taken.y - y >= least.width) split.push({ x, y, length, width: taken.y - y });
    if (after >= least.length) split.push({ x: takenEndX, y, length: after, width });
    if (above >= least.width) split.push({ x, y: takenEndY, length, width: above });
  }
  for (let i = 0; i < split.length; i++) {
    if (!liesInOneOf(split[i], kept, 0) && !liesInOneOf(split[i], split, i + 1)) kept.push(split[i]);
  }
  return kept;
}

function liesInOneOf(box: Box, others: readonly Box[], from: number): boolean {
  for (let i = from; i < others.length; i++) if (contains(others[i], box)) return true;
  return false;
}

export function spacesAmong(room: Box, taken: readonly Box[], least: Size): Box[] {
  let spaces = [room];
  for (const box of taken) spaces = spacesAround(spaces, box, least);
  return spaces;
}
