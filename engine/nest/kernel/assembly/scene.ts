import { BLOCK_BYTES, BLOCK_SLOTS, blocks, SLOT_BYTES, slots } from './regions';

// The board being searched. Boxes are kept twice: with their slots, and four abreast in blocks, to be sifted.

export const SLOT_BOX: usize = 0;
export const SLOT_POSITION: usize = 16;
export const SLOT_FIGURE: usize = 24;
export const SLOT_QUALITY: usize = 32;

/** A block starts with the least and greatest x that its boxes have had. Each group is minX, minY, maxX and maxY. */
const GROUPS: usize = 16;
const GROUP_BYTES: usize = 64;

export let count: i32 = 0;
export let period: i32 = 0;
export let weightShift: i32 = 0;

export function setScene(slotCount: i32, repeatDistance: i32, shift: i32): void {
  count = slotCount;
  period = repeatDistance;
  weightShift = shift;
}

export function clearScene(slotCount: i32): void {
  for (let first = 0; first < slotCount; first += BLOCK_SLOTS) {
    store<i32>(blockOf(first), i32.MAX_VALUE);
    store<i32>(blockOf(first), i32.MIN_VALUE, 4);
  }
}

export function place(slot: i32, figure: i32, x: i32, y: i32, minX: i32, minY: i32, maxX: i32, maxY: i32): void {
  const record = slotAt(slot);
  v128.store(record, i32x4(minX, minY, maxX, maxY), SLOT_BOX);
  store<i32>(record, x, SLOT_POSITION);
  store<i32>(record, y, SLOT_POSITION + 4);
  store<i32>(record, figure, SLOT_FIGURE);

  const block = blockOf(slot);
  store<i32>(block, min(load<i32>(block), minX));
  store<i32>(block, max(load<i32>(block, 4), maxX), 4);
  const lane = block + GROUPS + <usize>((slot & (BLOCK_SLOTS - 1)) >> 2) * GROUP_BYTES + <usize>(slot & 3) * 4;
  store<i32>(lane, minX);
  store<i32>(lane, minY, 16);
  store<i32>(lane, maxX, 32);
  store<i32>(lane, maxY, 48);
}

export function setQuality(slot: i32, quality: f64): void {
  store<f64>(slotAt(slot), quality, SLOT_QUALITY);
}

export function slotAt(slot: i32): usize {
  return slots + <usize>slot * SLOT_BYTES;
}

function blockOf(slot: i32): usize {
  return blocks + (<usize>slot / BLOCK_SLOTS) * BLOCK_BYTES;
}

/** One bit for each slot of the block from `first` whose box reaches into this one. */
export function sift(first: i32, minX: i32, minY: i32, maxX: i32, maxY: i32): u64 {
  const block = blockOf(first);
  if (load<i32>(block) >= maxX || load<i32>(block, 4) <= minX) return 0;
  const left = i32x4.splat(minX);
  const bottom = i32x4.splat(minY);
  const right = i32x4.splat(maxX);
  const top = i32x4.splat(maxY);
  const used = min(BLOCK_SLOTS, count - first);
  let bits: u64 = 0;
  for (let k = 0, group = block + GROUPS; k < used; k += 8, group += 2 * GROUP_BYTES) {
    const eight = i16x8.narrow_i32x4_s(
      touching(group, left, bottom, right, top),
      touching(group + GROUP_BYTES, left, bottom, right, top),
    );
    bits |= (<u64>i16x8.bitmask(eight)) << k;
  }
  return bits & (u64.MAX_VALUE >> (BLOCK_SLOTS - used));
}

function touching(group: usize, left: v128, bottom: v128, right: v128, top: v128): v128 {
  return v128.and(
    v128.and(i32x4.gt_s(right, v128.load(group)), i32x4.gt_s(top, v128.load(group, 16))),
    v128.and(i32x4.gt_s(v128.load(group, 32), left), i32x4.gt_s(v128.load(group, 48), bottom)),
  );
}
