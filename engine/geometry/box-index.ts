import Flatbush from 'flatbush';
import type { Bounds, Point } from '../model/shape.ts';

/** Finds, by their positions in the list, the boxes near a box or a point. */
export class BoxIndex {
  private readonly index?: Flatbush;

  constructor(boxes: readonly Bounds[]) {
    if (boxes.length === 0) return;
    this.index = new Flatbush(boxes.length);
    for (const { minX, minY, maxX, maxY } of boxes) this.index.add(minX, minY, maxX, maxY);
    this.index.finish();
  }

  static ofPoints(points: readonly Point[]): BoxIndex {
    return new BoxIndex(points.map(([x, y]) => ({ minX: x, minY: y, maxX: x, maxY: y })));
  }

  meeting({ minX, minY, maxX, maxY }: Bounds, reach = 0): number[] {
    return this.index?.search(minX - reach, minY - reach, maxX + reach, maxY + reach) ?? [];
  }

  around([x, y]: Point, reach: number): number[] {
    return this.index?.search(x - reach, y - reach, x + reach, y + reach) ?? [];
  }
}
