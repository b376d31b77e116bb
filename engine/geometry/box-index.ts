import Flatbush from 'flatbush';
import type { Bounds, Point } from '../model/shape.ts';

/** A prime above any count of boxes, so that its multiples visit each position once. */
const STRIDE = 15_485_863;

/** Finds, by their positions in the list, the boxes near a box or a point. */
export class BoxIndex {
  private readonly index?: Flatbush;
  /** Flatbush's sort is close to quadratic on the regular order of an array of parts, so boxes go in scattered. */
  private readonly order: number[];

  constructor(boxes: readonly Bounds[]) {
    this.order = boxes.map((_, i) => (i * STRIDE) % boxes.length);
    if (boxes.length === 0) return;
    this.index = new Flatbush(boxes.length);
    for (const position of this.order) {
      const { minX, minY, maxX, maxY } = boxes[position];
      this.index.add(minX, minY, maxX, maxY);
    }
    this.index.finish();
  }

  static ofPoints(points: readonly Point[]): BoxIndex {
    return new BoxIndex(points.map(([x, y]) => ({ minX: x, minY: y, maxX: x, maxY: y })));
  }

  meeting({ minX, minY, maxX, maxY }: Bounds, reach = 0): number[] {
    const found = this.index?.search(minX - reach, minY - reach, maxX + reach, maxY + reach) ?? [];
    return found.map((i) => this.order[i]);
  }

  around([x, y]: Point, reach: number): number[] {
    return this.meeting({ minX: x, minY: y, maxX: x, maxY: y }, reach);
  }
}
