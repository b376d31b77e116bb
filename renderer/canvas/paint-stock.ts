import { boundsMeet, centreOf, sizeOf } from '../../engine/geometry/bounds.ts';
import { boundsOf, distanceBetween, rectangleRing } from '../../engine/geometry/ring.ts';
import { isFlaw } from '../../engine/editing/flaws.ts';
import type { Zone } from '../../engine/model/job.ts';
import type { Cut, SawPlan } from '../../engine/model/saw-plan.ts';
import type { Bounds, Point, Region } from '../../engine/model/shape.ts';
import { formatLongLength, formatSize, longLengthUnit, t } from '../language/index.ts';
import type { Brush } from './brush.ts';
import { letteringOf } from './lettering.ts';

const TICK_STEPS = [0.1, 0.5, 1, 2, 5, 10, 20, 50, 100, 500];
/** Pixels. */
const TICK_ROOM = 70;

export function paintMaterial(brush: Brush, material: Region): void {
  brush.region(material).fill(brush.palette.material).stroke(brush.palette.materialEdge);
}

export function paintZones(brush: Brush, zones: Zone[]): void {
  for (const zone of zones) {
    if (!boundsMeet(boundsOf(zone.outline), brush.visible)) continue;
    const colour = isFlaw(zone) ? brush.palette.danger : brush.palette.zone;
    brush.region(zone).fill(colour, 0.14).stroke(colour).hatch(colour);
  }
}

export function paintQualities(brush: Brush, zones: Zone[]): void {
  for (const zone of zones) {
    const { lane } = letteringOf(zone);
    const { palette, camera } = brush;
    const text = t({ en: `Quality ${zone.quality}`, es: `Calidad ${zone.quality}` });
    const size = brush.sizeToFit(text, lane.length * camera.scale, lane.width * camera.scale);
    brush.text(text, lane.middle, { size, colour: palette.zone, angle: lane.angle, halo: palette.material });
  }
}

/** Where the used length of a roll ends, and a scale in metres or yards under it. */
export function paintRollMarks(brush: Brush, usedLength: number, width: number): void {
  const { palette, camera, visible } = brush;
  const pixel = 1 / camera.scale;
  brush.trace([upright(usedLength, 0, width)], false).stroke(palette.accent, 1.5, true);
  const lengths = TICK_STEPS.map((step) => step * longLengthUnit().millimetres);
  const step = lengths.find((length) => length >= TICK_ROOM * pixel) ?? usedLength;
  const last = Math.min(usedLength, visible.maxX);
  for (let tick = Math.max(1, Math.floor(visible.minX / step)); tick * step <= last; tick++) {
    brush.trace([upright(tick * step, -4 * pixel, 0)], false).stroke(palette.materialEdge);
    brush.text(formatLongLength(tick * step), [tick * step, -13 * pixel], { size: 12, colour: palette.muted });
  }
}

function upright(x: number, from: number, to: number): Point[] {
  return [
    [x, from],
    [x, to],
  ];
}

export function paintSawPlan(brush: Brush, { cuts = [], offcuts = [] }: SawPlan): void {
  const { palette, camera } = brush;
  for (const offcut of offcuts) paintOffcut(brush, offcut);
  const lines = cuts.map(({ from, to }) => [from, to]);
  brush.trace(lines, false).stroke(palette.ink, 1.25);
  cuts.forEach((cut, index) => {
    if (distanceBetween(cut.from, cut.to) * camera.scale > 48)
      brush.badge(`${index + 1}`, numberSpot(cut), palette.ink);
  });
}

/** Off the middle of the cut, where the names of narrow parts are. */
export function numberSpot({ from, to }: Cut): Point {
  return [0.75 * from[0] + 0.25 * to[0], 0.75 * from[1] + 0.25 * to[1]];
}

function paintOffcut(brush: Brush, offcut: Bounds): void {
  if (!boundsMeet(offcut, brush.visible)) return;
  const { palette, camera } = brush;
  const [length, width] = sizeOf(offcut);
  brush.trace([rectangleRing(offcut)], true).fill(palette.success, 0.1);
  if (width * camera.scale < 40) return;
  const text = formatSize(length, width);
  brush.text(text, centreOf(offcut), {
    size: brush.sizeToFit(text, length * camera.scale - 28),
    colour: palette.success,
  });
}
