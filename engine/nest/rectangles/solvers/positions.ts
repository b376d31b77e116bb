/** The sums of box sizes on one axis, which are the only places where a cut need fall; undefined if over `most`. */
export function sumsOf(sizes: number[], room: number, most: number): number[] | undefined {
  const sums = new Set([0]);
  for (const size of new Set(sizes)) {
    for (const sum of sums) if (sum + size <= room && sums.add(sum + size).size > most) return undefined;
  }
  return [...sums].sort((a, b) => a - b);
}

/** At `k`, the last position within what remains of `whole` after position `k`. */
export function restsOf(positions: readonly number[], whole: number): Uint16Array {
  let last = positions.findLastIndex((position) => position <= whole);
  const rests = new Uint16Array(last + 1);
  for (let k = 0; k < rests.length; k++) {
    while (positions[last] > whole - positions[k]) last--;
    rests[k] = last;
  }
  return rests;
}

/** The fewer positions that suffice for the whole room, if not for less of it (Scheithauer's raster points). */
export function thinned(sums: readonly number[], room: number): number[] {
  return [...new Set([...restsOf(sums, room), 0])].reverse().map((index) => sums[index]);
}
