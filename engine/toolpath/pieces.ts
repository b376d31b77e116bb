import { grown } from '../geometry/bounds.ts';
import { offset, repair } from '../geometry/clipping.ts';
import { loopOf, middleOf } from '../geometry/polyline.ts';
import { boundsOf, counterClockwise } from '../geometry/ring.ts';
import type { Mark } from '../model/drawn-details.ts';
import type { Part } from '../model/job.ts';
import { placer } from '../model/pose.ts';
import type { Bounds, Point, Ring } from '../model/shape.ts';
import { labelPlace } from './label-place.ts';
import { isUprightBox, labelOf, type LaidPart } from './laid-parts.ts';
import { aspectOf, lettering } from './lettering.ts';
import type { Machine, Operation } from './machine.ts';
import { hostsOf } from './parts-in-holes.ts';
import { clipTo, type Stroke } from './stroke.ts';
import type { TableMap } from './table.ts';

const TALLEST_LABEL = 12;
const HAIR = 0.005;

/** Everything that is done to one placed part, in the table's coordinates. */
export interface Piece {
  placement: number;
  /** The placement in whose hole this one lies, and how many holes deep. */
  host?: number;
  depth: number;
  marks: Stroke[];
  holes: Stroke[];
  outline: Stroke[];
  /** An upright rectangle, which saw cuts alone can free. */
  isBox: boolean;
  centre: Point;
  minX: number;
  maxX: number;
}

export function piecesOf(
  parts: readonly LaidPart[],
  material: Bounds,
  machine: Machine,
  { toTable }: TableMap,
): Piece[] {
  const hosts = hostsOf(parts);
  const depthOf = (host: number | undefined): number => (host === undefined ? 0 : 1 + depthOf(hosts[host]));
  const ringsOf = toolRings(machine.kerf);
  return parts.map((placed, placement) => {
    const place = placer(placed.placement);
    const onTable = (ring: Ring): Ring => counterClockwise(ring.map((point) => toTable(place(point))));
    const cut = (ring: Ring): Stroke => ({ operation: 'cut', points: loopOf(ring), placement });
    const rings = ringsOf(placed.part);
    const outline = rings.outlines.map((ring) => cut(onTable(ring)));
    const holes = rings.holes.map((ring) => cut(onTable(ring).toReversed()));
    const marks = [...placed.marks.map(markStroke), ...(machine.labels ? labelStrokes(placed) : [])]
      .filter(({ operation }) => machine.tools[operation] !== undefined)
      // A grain line may be drawn longer than its part, and so run off the material.
      .flatMap((mark) => clipTo(grown(material, HAIR), mark))
      .map(({ operation, points }) => ({ operation, points: points.map(toTable), placement }));
    const points = [...outline, ...marks].flatMap((stroke) => stroke.points);
    const { minX, maxX } = boundsOf(points);
    const host = hosts[placement];
    const extent = { isBox: isUprightBox(placed.outline), centre: middleOf(points), minX, maxX };
    return { placement, host, depth: depthOf(host), marks, holes, outline, ...extent };
  });
}

interface ToolRings {
  outlines: Ring[];
  holes: Ring[];
}

/** Where the middle of the tool runs: half a kerf outside the part. Worked out once for all its copies. */
export function toolRings(kerf: number): (part: Part) => ToolRings {
  const known = new Map<Part, ToolRings>();
  return (part) => {
    if (kerf === 0) return { outlines: [part.outline], holes: part.holes };
    const found = known.get(part);
    if (found) return found;
    const widened = offset(repair(part), kerf / 2);
    const rings = { outlines: widened.map(({ outline }) => outline), holes: widened.flatMap(({ holes }) => holes) };
    known.set(part, rings);
    return rings;
  };
}

export function operationOf(mark: Mark): Operation {
  return mark.kind === 'line' ? 'pen' : mark.kind;
}

function markStroke(mark: Mark): Stroke {
  if (mark.kind === 'drill') return { operation: 'drill', points: [mark.at] };
  return {
    operation: operationOf(mark),
    points: mark.kind === 'line' && mark.closed ? loopOf(mark.points) : mark.points,
  };
}

function labelStrokes(placed: LaidPart): Stroke[] {
  const text = labelOf(placed.part);
  return lettering(text, labelPlace(placed, aspectOf(text), TALLEST_LABEL)).map((points) => ({
    operation: 'pen',
    points,
  }));
}
