import { encode } from 'fast-png';
import { sizeOf } from '../geometry/bounds.ts';
import { loopOf } from '../geometry/polyline.ts';
import { boundsOf } from '../geometry/ring.ts';
import { lookUp, type Job, type Layout } from '../model/job.ts';
import type { Point, Region } from '../model/shape.ts';
import { withSawPlan } from '../nest/rectangles/saw-plan.ts';
import { labelPlace } from '../toolpath/label-place.ts';
import { laidParts, materialOf } from '../toolpath/laid-parts.ts';
import { aspectOf, lettering } from '../toolpath/lettering.ts';
import { Bitmap } from './bitmap.ts';
import { DANGER, FLAW, INK, MATERIAL, MUTED, partNumbers, tintOf } from './palette.ts';

// In pixels.
const AREA = 1_200_000;
const LONGEST_SIDE = 12_000;
const BORDER = 16;
const [SMALLEST_NUMBER, TALLEST_NUMBER] = [7, 20];

/** A picture of a layout, its parts numbered as in the PDF. */
export function pngOf(job: Job, layout: Layout): Uint8Array {
  const material = materialOf(job, layout);
  const bounds = boundsOf(material.outline);
  const [length, width] = sizeOf(bounds).map((side) => Math.max(side, 1e-3));
  const scale = Math.min(Math.sqrt(AREA / (length * width)), LONGEST_SIDE / Math.max(length, width));
  const bitmap = new Bitmap(Math.ceil(length * scale) + 2 * BORDER, Math.ceil(width * scale) + 2 * BORDER);
  const toPixels = ([x, y]: Point): Point => [BORDER + (x - bounds.minX) * scale, BORDER + (bounds.maxY - y) * scale];
  const draw = (points: Point[], colour: string, thickness = 1.2): void =>
    bitmap.stroke(points.map(toPixels), colour, thickness);
  const paint = ({ outline, holes }: Region, fill: string, edge: string): void => {
    bitmap.fill(
      [outline, ...holes].map((ring) => ring.map(toPixels)),
      fill,
    );
    for (const ring of [outline, ...holes]) draw(loopOf(ring), edge);
  };

  paint(material, MATERIAL, MUTED);
  for (const zone of lookUp(job.stock)(layout.stock).zones) paint(zone, FLAW, DANGER);
  const numberOf = partNumbers(job);
  for (const laid of laidParts(job, layout)) {
    const number = numberOf(laid.part.id);
    paint(laid, tintOf(number), INK);
    for (const mark of laid.marks) {
      if (mark.kind === 'drill')
        bitmap.stroke([toPixels(mark.at), toPixels([mark.at[0] + 2 / scale, mark.at[1]])], INK, 4);
      else draw(mark.kind === 'line' && mark.closed ? loopOf(mark.points) : mark.points, MUTED, 1);
    }
    const place = labelPlace(laid, aspectOf(String(number)), TALLEST_NUMBER / scale);
    if (place.height * scale < SMALLEST_NUMBER) continue;
    for (const line of lettering(String(number), place)) draw(line, INK, 1.8);
  }
  for (const { from, to } of withSawPlan(job, layout).cuts ?? []) draw([from, to], DANGER);
  return encode({ width: bitmap.width, height: bitmap.height, data: bitmap.data, channels: 3 }, { zlib: { level: 2 } });
}
