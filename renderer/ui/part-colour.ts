const PART_COLOURS = 8;

/** The token of a part's colour, by its place in the job, so that it has the same one on every screen. */
export function partColourToken(index: number): string {
  return `--part-${(index % PART_COLOURS) + 1}`;
}
