import { expect } from 'vitest';
import { lookUp } from '../../engine/model/job.ts';
import { placeRegion } from '../../engine/model/pose.ts';

/** A DXF without units, of straight lines that join the points of each path, by layer. */
export function drawing(layers) {
  const lines = Object.entries(layers).flatMap(([layer, paths]) =>
    paths.flatMap((path) =>
      path.slice(1).flatMap(([x, y], i) => [0, 'LINE', 8, layer, 10, path[i][0], 20, path[i][1], 11, x, 21, y]),
    ),
  );
  return [0, 'SECTION', 2, 'ENTITIES', ...lines, 0, 'ENDSEC', 0, 'EOF'].join('\n');
}

export const closed = (ring) => [...ring, ring[0]];

/** Every outline and hole of a layout, where the job says that it lies. */
export function contoursOf(job, layout = 0) {
  return job.result.layouts[layout].placements.flatMap((placement) => {
    const { outline, holes } = placeRegion(lookUp(job.parts)(placement.part), placement);
    return [outline, ...holes];
  });
}

/** Each contour is followed by exactly one of the paths, all the way round, and there is no other path. */
export function expectPathsToFollow(paths, contours, tolerance = 0.05) {
  const liesOn = (points, path) => points.every((point) => distanceToPath(point, path) <= tolerance);
  const followers = contours.map(
    (ring) => paths.filter((path) => liesOn(path, closed(ring)) && liesOn(ring, path)).length,
  );
  expect(followers).toEqual(contours.map(() => 1));
  expect(paths).toHaveLength(contours.length);
}

function distanceToPath([x, y], path) {
  const distances = path.slice(1).map(([bx, by], i) => {
    const [ax, ay] = path[i];
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
    const share = Math.max(0, Math.min(1, along));
    return Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y);
  });
  return Math.min(...distances);
}
