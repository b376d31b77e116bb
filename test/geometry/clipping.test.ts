import { expect, test } from 'vitest';
import { offset, repair } from '../../engine/geometry/clipping.ts';
import { boundsOf, regionArea } from '../../engine/geometry/ring.ts';
import { rectangle } from '../support/jobs.ts';

test('a ring that doubles back along its lowest edge is repaired, where the clipper alone would never end', () => {
  const outline = [
    [0, 0],
    [18, 0],
    [18, 18],
    [0, 14],
    [16, 0],
    [4, 0],
  ];
  expect(repair({ outline, holes: [] }).map(regionArea)).toEqual([176]);
});

test('offsets keep typed measures exact, far from the origin too', () => {
  const [grown] = offset([{ outline: rectangle(333.3, 1219.2, 5e6, 0), holes: [] }], 1.6, { corners: 'mitre' });
  expect(boundsOf(grown.outline)).toEqual({ minX: 4999998.4, minY: -1.6, maxX: 5000334.9, maxY: 1220.8 });
});
