import { BLOCK_SLOTS, costOfDepth, NEIGHBOUR_BYTES, neighbours, sizeFactors, weights } from './regions';
import { count, period, sift, SLOT_BOX, SLOT_FIGURE, SLOT_POSITION, SLOT_QUALITY, slotAt, weightShift } from './scene';
import { depthAt, entryAt, signed, tableFor } from './tables';

// What the moving shape can run into. The first four fields come twice, for x and then for y. The shape can touch
// the neighbour only with its anchor strictly between AFTER and BEFORE. TABLE is the rows, then the columns.
export const AFTER: usize = 0;
export const BEFORE: usize = 8;
export const POSITION: usize = 16;
export const TABLE: usize = 24;
export const WEIGHT: usize = 32;
const SLOT: usize = 36;

/** The box within which the anchor stays: minX, minY, maxX, maxY. */
export const WINDOW: usize = memory.data(16, 16);
export let neighboursEnd: usize = 0;

/** Lists the neighbours of the part in `own`, as `figure`, anywhere in a window. Returns how many there are. */
export function focus(
  own: i32,
  figure: i32,
  minQuality: f64,
  left: i32,
  bottom: i32,
  right: i32,
  top: i32,
  minX: i32,
  minY: i32,
  maxX: i32,
  maxY: i32,
): i32 {
  v128.store(WINDOW, i32x4(minX, minY, maxX, maxY));
  const weightMask = (1 << weightShift) - 1;
  const ownWeights = weights + ((<usize>((own & weightMask) << weightShift)) << 2);
  let end = neighbours;
  for (let shift = -period; shift <= period; shift += max(1, period)) {
    const reach = i32x4(right - shift, top, left - shift, bottom);
    for (let first = 0; first < count; first += BLOCK_SLOTS) {
      let bits = sift(first, minX + left - shift, minY + bottom, maxX + right - shift, maxY + top);
      if (<u32>(own - first) < <u32>BLOCK_SLOTS) bits &= ~((<u64>1) << (own - first));
      for (; bits !== 0; bits &= bits - 1) {
        const slot = first + <i32>ctz(bits);
        const record = slotAt(slot);
        if (load<f64>(record, SLOT_QUALITY) >= minQuality) continue;
        v128.store(end, i32x4.sub(v128.load(record, SLOT_BOX), reach), AFTER);
        store<i32>(end, load<i32>(record, SLOT_POSITION) + shift, POSITION);
        store<i32>(end, load<i32>(record, SLOT_POSITION + 4), POSITION + 4);
        // The moving part's own size is left out, being the same wherever it goes.
        const weight = load<f32>(ownWeights + ((<usize>(slot & weightMask)) << 2));
        store<f32>(end, weight * load<f32>(sizeFactors + ((<usize>slot) << 2)), WEIGHT);
        store<i32>(end, slot, SLOT);
        store<u64>(end, tableFor(load<i32>(record, SLOT_FIGURE), figure), TABLE);
        end += NEIGHBOUR_BYTES;
      }
    }
  }
  neighboursEnd = end;
  return <i32>((end - neighbours) / NEIGHBOUR_BYTES);
}

export function slotOf(index: i32): i32 {
  return load<i32>(neighbours + <usize>index * NEIGHBOUR_BYTES, SLOT);
}

export function depthIn(index: i32, x: i32, y: i32): i32 {
  return depthOf(neighbours + <usize>index * NEIGHBOUR_BYTES, x, y);
}

export function costAt(x: i32, y: i32): f32 {
  let cost: f32 = 0;
  for (let at = neighbours; at < neighboursEnd; at += NEIGHBOUR_BYTES) {
    cost += load<f32>(at, WEIGHT) * costOfDepth(depthOf(at, x, y));
  }
  return cost;
}

/** The shorter way out of a neighbour, along the row or the column; 0 where the shape is clear of it. */
function depthOf(at: usize, x: i32, y: i32): i32 {
  const margin = min(
    min(x - load<i32>(at, AFTER), load<i32>(at, BEFORE) - x),
    min(y - load<i32>(at, AFTER + 4), load<i32>(at, BEFORE + 4) - y),
  );
  if (margin <= 0) return 0;
  const dx = x - load<i32>(at, POSITION);
  const dy = y - load<i32>(at, POSITION + 4);
  const rows = load<i32>(at, TABLE);
  const columns = load<i32>(at, TABLE + 4);
  const along = depthAt(entryAt(rows, dy), signed(dx, columns));
  if (along <= 0) return 0;
  return shorter(along, depthAt(entryAt(columns, dx), signed(dy, rows)));
}

/** Rounding can leave a position that is forbidden on its line free on the one that crosses it. */
export function shorter(along: i32, across: i32): i32 {
  return <i32>min<u32>(along - 1, across - 1) + 1;
}
