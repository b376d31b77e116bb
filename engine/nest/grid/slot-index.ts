/**
 * Finds the boxes near a query box. For each of the four sides, and each bin along its axis, a bit set holds the boxes
 * whose side lies in that bin or before it. A query is four look-ups for every 32 boxes, and a short move flips few bits.
 */
export class SlotIndex {
  private bins = 0;
  private words = 0;
  private shiftX = 0;
  private shiftY = 0;
  private sets = new Int32Array(0);
  /** For each box and side, the first bin whose set holds it. */
  private firstBins = new Int32Array(0);

  /** Empties the index. Boxes beyond `length` and `width` are still found, only more slowly. */
  reset(capacity: number, length: number, width: number): void {
    this.bins = Math.min(512, Math.max(32, capacity));
    this.words = (capacity + 31) >> 5;
    const shiftFor = (extent: number): number => Math.max(0, Math.ceil(Math.log2((extent + 1) / this.bins)));
    this.shiftX = shiftFor(length);
    this.shiftY = shiftFor(width);
    const size = 4 * this.bins * this.words;
    if (this.sets.length < size) this.sets = new Int32Array(size);
    if (this.firstBins.length < 4 * capacity) this.firstBins = new Int32Array(4 * capacity);
    this.sets.fill(0, 0, size);
    this.firstBins.fill(this.bins, 0, 4 * capacity);
  }

  set(box: number, minX: number, minY: number, maxX: number, maxY: number): void {
    this.moveSide(box, 0, this.binOf(minX >> this.shiftX));
    this.moveSide(box, 1, this.binOf(minY >> this.shiftY));
    this.moveSide(box, 2, this.binOf(maxX >> this.shiftX) + 1);
    this.moveSide(box, 3, this.binOf(maxY >> this.shiftY) + 1);
  }

  remove(box: number): void {
    for (let side = 0; side < 4; side++) this.moveSide(box, side, this.bins);
  }

  /** Writes the boxes that touch the query, and perhaps a few more, to `found`. Returns how many. */
  search(minX: number, minY: number, maxX: number, maxY: number, found: Int32Array): number {
    const { sets, words, bins } = this;
    const startedX = this.binOf(maxX >> this.shiftX) * words;
    const startedY = (bins + this.binOf(maxY >> this.shiftY)) * words;
    const endedX = (2 * bins + this.binOf(minX >> this.shiftX)) * words;
    const endedY = (3 * bins + this.binOf(minY >> this.shiftY)) * words;
    let count = 0;
    for (let word = 0; word < words; word++) {
      let bits = sets[startedX + word] & sets[startedY + word] & ~(sets[endedX + word] | sets[endedY + word]);
      while (bits !== 0) {
        const bit = 31 - Math.clz32(bits);
        bits ^= 1 << bit;
        found[count++] = (word << 5) + bit;
      }
    }
    return count;
  }

  private binOf(shifted: number): number {
    return Math.max(0, Math.min(this.bins - 1, shifted));
  }

  private moveSide(box: number, side: number, bin: number): void {
    const { sets, words, firstBins } = this;
    const was = firstBins[4 * box + side];
    if (was === bin) return;
    firstBins[4 * box + side] = bin;
    const row = side * this.bins;
    const end = (row + Math.max(was, bin)) * words;
    for (let at = (row + Math.min(was, bin)) * words + (box >> 5); at < end; at += words) sets[at] ^= 1 << (box & 31);
  }
}
