/** The front of a packing that grows along x: steps side by side across y, each reaching to its own x. */
export class Skyline {
  /** Where each step starts across the field; one more entry ends the last. */
  private readonly starts: Float64Array;
  private readonly reaches: Float64Array;
  private count = 0;
  private length = 0;
  private lowest = 0;

  /** The opening at the step that reaches least: its corner, its width, and how far its two walls reach beyond. */
  x = 0;
  y = 0;
  width = 0;
  wallBelow = 0;
  wallAbove = 0;

  constructor(mostBoxes: number) {
    this.starts = new Float64Array(mostBoxes + 3);
    this.reaches = new Float64Array(mostBoxes + 3);
  }

  reset(length: number, width: number): void {
    this.length = length;
    this.count = 1;
    this.starts[0] = this.reaches[0] = 0;
    this.starts[1] = width;
    this.findOpening();
  }

  get isFull(): boolean {
    return this.x >= this.length;
  }

  /** Lays a box in the opening, against the wall below it or the one above. */
  place(length: number, width: number, isBelow: boolean): void {
    const { starts, reaches, lowest } = this;
    let step = lowest;
    if (width < this.width) {
      for (let i = ++this.count; i > lowest; i--) {
        starts[i] = starts[i - 1];
        reaches[i] = reaches[i - 1];
      }
      starts[lowest + 1] = this.y + (isBelow ? width : this.width - width);
      if (!isBelow) step++;
    }
    reaches[step] = this.x + length;
    if (step + 1 < this.count && reaches[step + 1] === reaches[step]) this.remove(step + 1);
    if (step > 0 && reaches[step - 1] === reaches[step]) this.remove(step);
    this.findOpening();
  }

  /** Gives up the opening as far as its nearer wall reaches. */
  abandon(): void {
    this.place(Math.min(this.wallBelow, this.wallAbove), this.width, true);
  }

  private remove(step: number): void {
    const { starts, reaches } = this;
    for (let i = step; i < this.count; i++) {
      starts[i] = starts[i + 1];
      reaches[i] = reaches[i + 1];
    }
    this.count--;
  }

  private findOpening(): void {
    const { starts, reaches, count } = this;
    let lowest = 0;
    for (let step = 1; step < count; step++) if (reaches[step] < reaches[lowest]) lowest = step;
    this.lowest = lowest;
    this.x = reaches[lowest];
    this.y = starts[lowest];
    this.width = starts[lowest + 1] - this.y;
    this.wallBelow = (lowest > 0 ? reaches[lowest - 1] : this.length) - this.x;
    this.wallAbove = (lowest + 1 < count ? reaches[lowest + 1] : this.length) - this.x;
  }
}
