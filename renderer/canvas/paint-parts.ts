import type { PlacedPart } from '../../engine/editing/placed-parts.ts';
import { sizeOf } from '../../engine/geometry/bounds.ts';
import { placer } from '../../engine/model/pose.ts';
import type { Point } from '../../engine/model/shape.ts';
import { labelOf } from '../../engine/toolpath/laid-parts.ts';
import { LARGEST_TEXT, type Brush, type TextStyle } from './brush.ts';
import { letteringOf } from './lettering.ts';

/** Pixels. A thinner part has no shape to show. */
const SHAPED_FROM = 3;
/** Pixels. On a smaller part, marks and names would only be noise. */
const DETAILED_FROM = 24;
const PIN_RADIUS = 9;

export function paintShape(brush: Brush, { part, placement, bounds }: PlacedPart, colourIndex: number): void {
  const { palette, camera } = brush;
  const thickness = Math.min(...sizeOf(bounds)) * camera.scale;
  if (thickness < SHAPED_FROM) return brush.block(bounds, palette.part(colourIndex));
  // On a part of a few pixels, a full line would hide the colour.
  const width = Math.min(1, thickness / 16);
  brush.region(part, placement).fill(palette.part(colourIndex));
  brush.stroke(palette.partInk, placement.pinned ? 2 * width : width);
}

/** The marks, name and pin of a part, as far as there is room for them. */
export function paintDetails(brush: Brush, placed: PlacedPart, colourIndex: number): void {
  const { part, placement, bounds } = placed;
  const { scale } = brush.camera;
  if (Math.max(...sizeOf(bounds)) * scale < DETAILED_FROM) return;
  paintMarks(brush, placed, brush.palette.partInk);

  const { at, radius } = letteringOf(part);
  const [x, y] = placer(placement)(at);
  const style = { colour: brush.palette.partInk, halo: part.marks && brush.palette.part(colourIndex) };
  if (!placement.pinned) return paintName(brush, placed, style);
  const size = radius * scale > 3 * PIN_RADIUS ? brush.sizeToFit(labelOf(part), 1.7 * radius * scale) : 0;
  const shift = size > 0 ? (PIN_RADIUS + 1) / scale : 0;
  paintPin(brush, [x, y + shift]);
  brush.text(labelOf(part), [x, y - shift], { ...style, size });
}

function paintName(brush: Brush, { part, placement }: PlacedPart, style: Omit<TextStyle, 'size'>): void {
  const { scale } = brush.camera;
  const [{ at, radius, lane }, name, place] = [letteringOf(part), labelOf(part), placer(placement)];
  const level = brush.sizeToFit(name, 1.8 * radius * scale);
  const along = level < LARGEST_TEXT ? brush.sizeToFit(name, 0.9 * lane.length * scale, 1.25 * lane.width * scale) : 0;
  const angle = placement.rotation + (placement.mirrored ? -lane.angle : lane.angle);
  if (along > level + 1) brush.text(name, place(lane.middle), { ...style, size: along, angle });
  else brush.text(name, place(at), { ...style, size: level });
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
  const { accent, onTone } = brush.palette;
  const pixel = 1 / brush.camera.scale;
  const head: Point = [x, y + 2 * pixel];
  brush.circle([x, y], PIN_RADIUS).fill(accent);
  brush.circle(head, 3.25).fill(onTone);
  brush.trace([[head, [x, y - 6 * pixel]]], false).stroke(onTone, 1.5);
}
