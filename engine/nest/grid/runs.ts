// A run is the two free positions on either side of some forbidden ones. Each grid line has an entry of two 16-bit
// numbers: its only run, or (0, 0) for none. A line with several runs has a link to a list, [count, ...runs], instead.

/** An entry whose first number is below this is a link. */
const LINK_BELOW = -32_000;
export const LOWEST = -32_768;

/** Where the list of a linked entry starts. */
function listOf(data: Int16Array, entry: number): number {
  return entry + ((data[entry] - LOWEST) << 15) + data[entry + 1];
}

/** Where the runs of an entry begin. */
export function firstRunOf(data: Int16Array, entry: number): number {
  return data[entry] < LINK_BELOW ? listOf(data, entry) + 1 : entry;
}

/** Where they end. */
export function endOfRuns(data: Int16Array, entry: number): number {
  if (data[entry] >= LINK_BELOW) return data[entry + 1] - data[entry] > 1 ? entry + 2 : entry;
  const list = listOf(data, entry);
  return list + 1 + 2 * data[list];
}

/** The runs of an entry, as low, high, low, high… */
export function runsAt(data: Int16Array, entry: number): Int16Array {
  return data.subarray(firstRunOf(data, entry), endOfRuns(data, entry));
}
