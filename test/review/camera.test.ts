import fc from 'fast-check';
import { expect, test } from 'vitest';
import { framing, keptOn, panned, toLayout, toScreen, visibleBounds, zoomed } from '../../renderer/canvas/camera.ts';
import { boundsMeet } from '../../engine/geometry/bounds.ts';

const bounds = { minX: 5000, minY: -300, maxX: 7000, maxY: 700 };
const camera = framing(bounds, 900, 600);
const pixel = fc.tuple(fc.integer({ min: -5000, max: 5000 }), fc.integer({ min: -5000, max: 5000 }));

test('frames the whole layout, with y up', () => {
  const [[left, bottom], [right, top]] = [toScreen(camera, [5000, -300]), toScreen(camera, [7000, 700])];
  expect([0 < left, left < right, right < 900, 0 < top, top < bottom, bottom < 600]).not.toContain(false);
});

test('zooming leaves what is under the pointer where it is', () => {
  const stays = (anchor, scale) => {
    const after = toScreen(zoomed(camera, scale / 10, anchor), toLayout(camera, anchor));
    expect(after).toEqual(anchor.map((value) => expect.closeTo(value)));
  };
  fc.assert(fc.property(pixel, fc.integer({ min: 1, max: 1000 }), stays), { seed: 1 });
});

test('no pan loses the layout', () => {
  const inSight = (by) => boundsMeet(visibleBounds(keptOn(panned(camera, by), bounds)), bounds);
  fc.assert(fc.property(pixel, inSight), { seed: 1 });
});
