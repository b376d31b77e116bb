import type { PlacedPart } from '../../engine/editing/placed-parts.ts';
import { sizeOf } from '../../engine/geometry/bounds.ts';
import { labelSpot, type LabelSpot } from '../../engine/geometry/label-spot.ts';
import type { Part } from '../../engine/model/job.ts';
import { placer } from '../../engine/model/pose.ts';
import type { Point } from '../../engine/model/shape.ts';
import type { Brush } from './brush.ts';
import { partName } from './part-name.ts';

/** Pixels. On a smaller part, marks and names would only be noise. */
const DETAILED_FROM = 24;
const PIN_RADIUS = 9;

const spots = new WeakMap<Part, LabelSpot>();

function spotOf(part: Part): LabelSpot {
  const spot = spots.get(part) ?? labelSpot(part);
  spots.set(part, spot);
  return spot;
}

export function paintShape(brush: Brush, { part, placement, bounds }: PlacedPart, colourIndex: number): void {
  const { palette, camera } = brush;
  // On a part of a few pixels, a full line would hide the colour.
  const width = Math.min(1, (Math.min(...sizeOf(bounds)) * camera.scale) / 16);
  brush.region(part, placement).fill(palette.part(colourIndex));
  brush.stroke(palette.partInk, placement.pinned ? 2 * width : width);
}

/** The marks, name and pin of a part, as far as there is room for them. */
export function paintDetails(brush: Brush, placed: PlacedPart): void {
  const { part, placement, bounds } = placed;
  const { scale } = brush.camera;
  const [length, width] = sizeOf(bounds).map((side) => side * scale);
  if (Math.max(length, width) < DETAILED_FROM) return;
  paintMarks(brush, placed, brush.palette.partInk);

  const spot = spotOf(part);
  const [x, y] = placer(placement)(spot.at);
  const radius = spot.radius * scale;
  // A part that lies lengthwise has room for a name longer than its circle.
  const room = radius < 6 ? 0 : Math.min(0.9 * length, 1.9 * radius * Math.max(1, (0.7 * length) / width));
  const stacked = placement.pinned && radius > 2 * PIN_RADIUS;
  const shift = stacked ? (PIN_RADIUS + 1) / scale : 0;
  if (placement.pinned) paintPin(brush, [x, y + shift]);
  if (room > 0 && (stacked || !placement.pinned))
    brush.text(partName(part), [x, y - shift], room, brush.palette.partInk);
}

function paintMarks(brush: Brush, { part, placement }: PlacedPart, colour: string): void {
  for (const mark of part.marks ?? []) {
    if (mark.kind === 'drill') {
      const radius = Math.max(1.5, ((mark.diameter ?? 0) / 2) * brush.camera.scale);
      brush.circle(placer(placement)(mark.at), radius).stroke(colour);
    } else if (mark.kind === 'notch') {
      brush.trace([mark.points], false, placement).stroke(colour, 2);
    } else {
      brush.trace([mark.points], mark.closed ?? false, placement).stroke(colour, 0.5);
    }
  }
}

function paintPin(brush: Brush, [x, y]: Point): void {
  const { ink, onTone } = brush.palette;
  const pixel = 1 / brush.camera.scale;
  const head: Point = [x, y + 2 * pixel];
  brush.circle([x, y], PIN_RADIUS).fill(ink);
  brush.circle(head, 3.25).fill(onTone);
  brush.trace([[head, [x, y - 6 * pixel]]], false).stroke(onTone, 1.5);
}
