import { distanceBetween } from '../geometry/ring.ts';
import type { Point, Ring } from '../model/shape.ts';

type Colour = number[];

/** An RGB picture on white, drawn with smooth edges. Points are in pixels, y down. */
export class Bitmap {
  readonly data: Uint8Array;
  readonly width: number;
  readonly height: number;

  constructor(width: number, height: number) {
    [this.width, this.height] = [width, height];
    this.data = new Uint8Array(3 * width * height).fill(255);
  }

  /** By the even-odd rule, in whole pixels: the outline drawn over it hides the steps. */
  fill(rings: readonly Ring[], colour: string): void {
    const rgb = channelsOf(colour);
    for (const [y, xs] of crossingsOf(rings)) {
      xs.sort((a, b) => a - b);
      for (let i = 1; i < xs.length; i += 2) {
        for (let x = Math.round(xs[i - 1]); x < Math.round(xs[i]); x++) this.blend(x, y, rgb, 1);
      }
    }
  }

  stroke(points: readonly Point[], colour: string, thickness: number): void {
    const rgb = channelsOf(colour);
    const reach = thickness / 2 + 0.5;
    for (let i = 1; i < points.length; i++) {
      const [a, b] = [points[i - 1], points[i]];
      const steps = Math.ceil(2 * distanceBetween(a, b));
      for (let step = 0; step < steps; step++) {
        this.dab(a[0] + ((b[0] - a[0]) * step) / steps, a[1] + ((b[1] - a[1]) * step) / steps, reach, rgb);
      }
    }
  }

  private dab(centreX: number, centreY: number, reach: number, rgb: Colour): void {
    for (let y = Math.floor(centreY - reach); y < centreY + reach; y++) {
      for (let x = Math.floor(centreX - reach); x < centreX + reach; x++) {
        const cover = reach - Math.sqrt((x + 0.5 - centreX) ** 2 + (y + 0.5 - centreY) ** 2);
        if (cover > 0) this.blend(x, y, rgb, Math.min(1, cover) / 2);
      }
    }
  }

  private blend(x: number, y: number, rgb: Colour, share: number): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    const { data } = this;
    for (let channel = 0, at = 3 * (y * this.width + x); channel < 3; channel++, at++) {
      data[at] = Math.round(data[at] + (rgb[channel] - data[at]) * share);
    }
  }
}

function channelsOf(colour: string): Colour {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** Where the rings cross the middle of each row of pixels. */
function crossingsOf(rings: readonly Ring[]): Map<number, number[]> {
  const crossings = new Map<number, number[]>();
  for (const ring of rings) {
    ring.forEach((a, i) => {
      const b = ring[(i + 1) % ring.length];
      const [first, last] = [Math.min(a[1], b[1]), Math.max(a[1], b[1])].map((y) => Math.ceil(y - 0.5));
      for (let row = Math.max(0, first); row < last; row++) {
        const xs = crossings.get(row) ?? [];
        xs.push(a[0] + ((row + 0.5 - a[1]) * (b[0] - a[0])) / (b[1] - a[1]));
        crossings.set(row, xs);
      }
    });
  }
  return crossings;
}
