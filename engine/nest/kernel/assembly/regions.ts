// Where things lie in memory. The no-fit tables come after all of it, and grow.

export const SLOT_BYTES: usize = 48;
export const NEIGHBOUR_BYTES: usize = 48;
export const BLOCK_SLOTS: i32 = 64;
/** Four sides of each box, and a header. */
export const BLOCK_BYTES: usize = 16 + 16 * BLOCK_SLOTS;
/** For building a table. */
export const SCRATCH_BYTES: usize = 8 << 20;

/** The cost of each depth of overlap, as f32. */
export const BY_DEPTH: usize = memory.data(4 << 15, 16);
/** What a search has found: x and y as i32, then the cost as f32. */
export const FOUND: usize = memory.data(12, 16);

export let scratch: usize = 0;
export let slots: usize = 0;
export let blocks: usize = 0;
export let neighbours: usize = 0;
export let sizeFactors: usize = 0;
export let weights: usize = 0;

/** Returns the first address that is left over. */
export function layOut(blockCount: i32, weightCount: i32): usize {
  const slotCount = <usize>(blockCount * BLOCK_SLOTS);
  scratch = (__heap_base + 63) & ~63;
  slots = scratch + SCRATCH_BYTES;
  blocks = slots + slotCount * SLOT_BYTES;
  neighbours = blocks + <usize>blockCount * BLOCK_BYTES;
  // A repeating layout has three images of each part.
  sizeFactors = neighbours + 3 * slotCount * NEIGHBOUR_BYTES;
  weights = sizeFactors + 4 * slotCount;
  return weights + 4 * <usize>weightCount;
}

export function report(x: i32, y: i32, cost: f32): void {
  store<i32>(FOUND, x);
  store<i32>(FOUND, y, 4);
  store<f32>(FOUND, cost, 8);
}

export function costOfDepth(depth: i32): f32 {
  return load<f32>(BY_DEPTH + ((<usize>depth) << 2));
}
