import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsMeet } from '../../engine/geometry/bounds.ts';
import { BoxIndex } from '../../engine/geometry/box-index.ts';
import { boundsOf } from '../../engine/geometry/ring.ts';

const point = fc.tuple(fc.nat(100), fc.nat(100));
const box = fc.tuple(point, point).map(boundsOf);

test('finds the same boxes as trying each', () => {
  const property = fc.property(fc.array(box, { maxLength: 80, size: 'max' }), box, (boxes, wanted) => {
    const found = new BoxIndex(boxes).meeting(wanted).sort((a, b) => a - b);
    expect(found).toEqual([...boxes.keys()].filter((i) => boundsMeet(boxes[i], wanted)));
  });
  fc.assert(property, { seed: 1 });
});
