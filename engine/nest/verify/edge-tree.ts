import type { Point, Ring } from '../../model/shape.ts';

const EDGES_IN_A_LEAF = 4;

/** The edges of one ring under a binary tree of boxes. Neighbouring edges lie close, so nothing needs sorting. */
export class EdgeTree {
  /** x, y of each vertex, and the first again at the end. Edge `i` runs from vertex `i` to the next. */
  readonly points: Float64Array;
  readonly edgeCount: number;
  /** minX, minY, maxX, maxY of each node. Node 1 is the root, and node `n` has the children `2n` and `2n + 1`. */
  readonly boxes: Float64Array;
  private readonly firstLeaf: number;

  constructor(ring: Ring, place: (point: Point) => Point = (point) => point) {
    let firstLeaf = 1;
    while (firstLeaf * EDGES_IN_A_LEAF < ring.length) firstLeaf *= 2;
    const memory = new Float64Array(2 * ring.length + 2 + 8 * firstLeaf);
    const points = memory.subarray(8 * firstLeaf);
    for (let i = 0; i <= ring.length; i++) {
      const point = place(ring[i % ring.length]);
      points[2 * i] = point[0];
      points[2 * i + 1] = point[1];
    }
    this.points = points;
    this.boxes = memory;
    this.edgeCount = ring.length;
    this.firstLeaf = firstLeaf;
    for (let node = 2 * firstLeaf - 1; node > 0; node--) this.fitBox(node);
  }

  /** Calls `visit` for each pair of edges whose leaves lie within `reach`, until it returns true. */
  someEdgePair(other: EdgeTree, reach: number, visit: (own: number, theirs: number) => boolean, a = 1, b = 1): boolean {
    const p = this.boxes;
    const q = other.boxes;
    if (p[4 * a] - q[4 * b + 2] > reach || q[4 * b] - p[4 * a + 2] > reach) return false;
    if (p[4 * a + 1] - q[4 * b + 3] > reach || q[4 * b + 1] - p[4 * a + 3] > reach) return false;
    if (a < this.firstLeaf && (b >= other.firstLeaf || this.spanOf(a) > other.spanOf(b))) {
      return this.someEdgePair(other, reach, visit, 2 * a, b) || this.someEdgePair(other, reach, visit, 2 * a + 1, b);
    }
    if (b < other.firstLeaf) {
      return this.someEdgePair(other, reach, visit, a, 2 * b) || this.someEdgePair(other, reach, visit, a, 2 * b + 1);
    }
    for (let i = this.startOf(a); i < this.endOf(a); i++) {
      for (let j = other.startOf(b); j < other.endOf(b); j++) if (visit(i, j)) return true;
    }
    return false;
  }

  /** How often the ring winds around a point. */
  winding(x: number, y: number, node = 1): number {
    const { boxes, points } = this;
    if (y < boxes[4 * node + 1] || y > boxes[4 * node + 3] || x > boxes[4 * node + 2]) return 0;
    if (node < this.firstLeaf) return this.winding(x, y, 2 * node) + this.winding(x, y, 2 * node + 1);
    let turns = 0;
    for (let i = this.startOf(node); i < this.endOf(node); i++) {
      const rises = points[2 * i + 3] > y;
      if (rises !== points[2 * i + 1] > y && rises === this.sideOf(i, x, y) > 0) turns += rises ? 1 : -1;
    }
    return turns;
  }

  passesWithin(reach: number, x: number, y: number, node = 1): boolean {
    const { boxes } = this;
    if (x + reach < boxes[4 * node] || x - reach > boxes[4 * node + 2]) return false;
    if (y + reach < boxes[4 * node + 1] || y - reach > boxes[4 * node + 3]) return false;
    if (node < this.firstLeaf) {
      return this.passesWithin(reach, x, y, 2 * node) || this.passesWithin(reach, x, y, 2 * node + 1);
    }
    for (let i = this.startOf(node); i < this.endOf(node); i++) {
      if (this.squaredDistance(i, x, y) < reach * reach) return true;
    }
    return false;
  }

  /** Positive to the left of an edge, in proportion to the distance from its line. */
  sideOf(edge: number, x: number, y: number): number {
    const p = this.points;
    const at = 2 * edge;
    return (p[at + 2] - p[at]) * (y - p[at + 1]) - (p[at + 3] - p[at + 1]) * (x - p[at]);
  }

  /** The share of the way along an edge, from 0 to 1, at which it comes nearest to a point. */
  nearestShare(edge: number, x: number, y: number): number {
    const p = this.points;
    const dx = p[2 * edge + 2] - p[2 * edge];
    const dy = p[2 * edge + 3] - p[2 * edge + 1];
    const share = ((x - p[2 * edge]) * dx + (y - p[2 * edge + 1]) * dy) / (dx * dx + dy * dy);
    return share > 0 ? Math.min(share, 1) : 0;
  }

  squaredDistance(edge: number, x: number, y: number): number {
    const p = this.points;
    const share = this.nearestShare(edge, x, y);
    const dx = p[2 * edge] + share * (p[2 * edge + 2] - p[2 * edge]) - x;
    const dy = p[2 * edge + 1] + share * (p[2 * edge + 3] - p[2 * edge + 1]) - y;
    return dx * dx + dy * dy;
  }

  private startOf(leaf: number): number {
    return (leaf - this.firstLeaf) * EDGES_IN_A_LEAF;
  }

  private endOf(leaf: number): number {
    return Math.min(this.edgeCount, this.startOf(leaf) + EDGES_IN_A_LEAF);
  }

  private spanOf(node: number): number {
    const { boxes } = this;
    return boxes[4 * node + 2] - boxes[4 * node] + boxes[4 * node + 3] - boxes[4 * node + 1];
  }

  private fitBox(node: number): void {
    const { boxes, points } = this;
    for (let axis = 0; axis < 2; axis++) {
      let low = Infinity;
      let high = -Infinity;
      if (node < this.firstLeaf) {
        low = Math.min(boxes[8 * node + axis], boxes[8 * node + 4 + axis]);
        high = Math.max(boxes[8 * node + 2 + axis], boxes[8 * node + 6 + axis]);
      } else {
        for (let i = this.startOf(node); i <= this.endOf(node); i++) {
          low = Math.min(low, points[2 * i + axis]);
          high = Math.max(high, points[2 * i + axis]);
        }
      }
      boxes[4 * node + axis] = low;
      boxes[4 * node + 2 + axis] = high;
    }
  }
}
