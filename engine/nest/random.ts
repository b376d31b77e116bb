/** A seeded stream of random numbers (Marsaglia's xorshift128), so that runs repeat. */
export class Random {
  private readonly state = new Int32Array(4);

  /** Streams of one seed are unrelated to each other: each worker takes its own. */
  constructor(seed: number, stream = 0) {
    let mixed = Math.imul(seed | 0, 0x9e3779b1) ^ Math.imul(stream + 1, 0x7feb352d);
    for (let i = 0; i < 4; i++) {
      mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b) + 0x632be5ab;
      this.state[i] = (mixed ^ (mixed >>> 16)) | (i === 0 ? 1 : 0);
    }
  }

  /** From 0 up to but not including 1. */
  next(): number {
    const state = this.state;
    const oldest = state[0] ^ (state[0] << 11);
    const newest = state[3];
    state[0] = state[1];
    state[1] = state[2];
    state[2] = newest;
    state[3] = newest ^ (newest >>> 19) ^ oldest ^ (oldest >>> 8);
    return (state[3] >>> 2) / 0x40000000;
  }

  /** A whole number from 0 up to but not including `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** Shuffles the first `length` items in place. */
  shuffle<Item>(items: { [index: number]: Item; length: number }, length = items.length): void {
    for (let i = length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}
