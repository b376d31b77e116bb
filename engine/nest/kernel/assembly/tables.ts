// The no-fit tables, whose format `grid/runs.ts` and `grid/no-fit-tables.ts` define.

/** Has the host find or build a table, and write its two references at an address. */
declare function findTable(fixed: i32, moving: i32, address: usize): void;

const LINK_BELOW: i32 = -32_000;
const LOWEST: i32 = -32_768;

const CACHE_BITS: i32 = 16;
/** The latest pair of figures for each hash, and its references. */
const CACHE: usize = memory.data(16 << CACHE_BITS, 16);

export function forgetTables(): void {
  memory.fill(CACHE, 0xff, 16 << CACHE_BITS);
}

/** The reference to the rows, and above it the one to the columns. */
export function tableFor(fixed: i32, moving: i32): u64 {
  const pair = ((<u64>fixed) << 32) | (<u64>moving);
  // Tables of one moving figure are asked for together, so they lie together.
  const line = CACHE + ((<usize>((((moving * 0x2c1b3c6d) >>> 12) + fixed) & ((1 << CACHE_BITS) - 1))) << 4);
  if (load<u64>(line) !== pair) {
    findTable(fixed, moving, line + 8);
    store<u64>(line, pair);
  }
  return load<u64>(line, 8);
}

/** The address of a line's entry. */
export function entryAt(table: i32, line: i32): usize {
  return (<usize>abs(table + 2 * line)) << 1;
}

export function isLink(entry: usize): bool {
  return <i32>load<i16>(entry) < LINK_BELOW;
}

/** The address of a linked entry's first run. The number of runs comes before it. */
export function firstRunOf(entry: usize): usize {
  return entry + 2 + ((<usize>(((<i32>load<i16>(entry) - LOWEST) << 15) + <i32>load<i16>(entry, 2))) << 1);
}

export function writeLink(entry: usize, list: usize): void {
  const distance = <i32>((list - entry) >> 1);
  store<i16>(entry, LOWEST + (distance >> 15));
  store<i16>(entry, distance & 0x7fff, 2);
}

export function lastRunOf(firstRun: usize): usize {
  return firstRun + 4 * <usize>load<i16>(firstRun - 2) - 4;
}

/** The distance from `position` to the nearer end of the run around it; 0 or less where it is free. */
export function depthAt(entry: usize, position: i32): i32 {
  let run = entry;
  if (isLink(entry)) {
    run = firstRunOf(entry);
    for (const last = lastRunOf(run); run < last && <i32>load<i16>(run, 2) <= position;) run += 4;
  }
  return min(position - <i32>load<i16>(run), <i32>load<i16>(run, 2) - position);
}

/** The value, negated where the reference is. */
export function signed(value: i32, reference: i32): i32 {
  return (value ^ (reference >> 31)) - (reference >> 31);
}
