import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Arrangement } from '../../engine/nest/grid/arrangement.ts';
import { Random } from '../../engine/nest/random.ts';
import { Penalties } from '../../engine/nest/search/penalties.ts';
import { starOutline } from '../support/arbitraries.ts';
import { rectangle, sheet } from '../support/jobs.ts';
import { onGrid } from './on-grid.ts';

function arrange({ grid, site, kernel }, items, period = 0) {
  const arrangement = new Arrangement(grid, { site, items }, kernel);
  arrangement.period = period;
  new Penalties(grid, kernel).reset(arrangement);
  return arrangement;
}

/** Checks a property of the first part, among others that lie at random from 100 to 250 steps. */
function forScatteredParts(seed, check) {
  const holds = (outlines, itemSeed) => {
    const scene = onGrid(
      outlines.map((outline) => ({ outline })),
      2,
    );
    const random = new Random(itemSeed);
    const items = scene.problem.kinds.map((kind) => ({
      shape: scene.grid.shape(kind, random.pick(kind.main)),
      x: 100 + random.below(150),
      y: 100 + random.below(150),
    }));
    arrange(scene, items);
    check(scene.kernel, items[0]);
  };
  fc.assert(fc.property(fc.array(starOutline, { minLength: 2, maxLength: 7 }), fc.nat(), holds), { seed, numRuns: 60 });
}

const range = Array.from({ length: 151 }, (_, k) => 100 + k);

test('a scan finds a free position on a line wherever trying every position does', () => {
  forScatteredParts(3, (kernel, { shape }) => {
    for (let line = 100; line <= 250; line += 15) {
      for (const axis of [0, 1]) {
        const at = (position) => (axis === 0 ? [position, line] : [line, position]);
        kernel.focus(0, shape, ...at(100), ...at(250));
        const hasRoom = range.some((position) => kernel.costAt(...at(position)) === 0);
        kernel.scan(axis);
        expect(range.map(at)).toContainEqual([kernel.x, kernel.y]);
        expect([kernel.cost === 0, kernel.costAt(kernel.x, kernel.y) === 0]).toEqual([hasRoom, hasRoom]);
      }
    }
  });
});

test('a descent ends no dearer than it starts, at its true cost, and free if its first line has room', () => {
  forScatteredParts(4, (kernel, { shape, x, y }) => {
    kernel.focus(0, shape, 100, 100, 250, 250);
    kernel.descend(x, y, 0);
    expect(range).toEqual(expect.arrayContaining([kernel.x, kernel.y]));
    expect(kernel.cost).toBeLessThanOrEqual(kernel.costAt(x, y));
    expect(kernel.cost).toBeCloseTo(kernel.costAt(kernel.x, kernel.y), 3);
    if (range.some((along) => kernel.costAt(along, y) === 0)) expect(kernel.cost).toBe(0);
  });
});

test('finds every neighbour among hundreds, through moves, removals and the seam of a repeating strip', () => {
  const scene = onGrid([{ outline: rectangle(20, 20), quantity: 300 }], 1);
  const { grid, problem, kernel } = scene;
  const [shape, random, period] = [grid.shape(problem.kinds[0], 0), new Random(6), 900];
  const items = Array.from({ length: 300 }, (_, k) => ({ shape, x: 3 * k, y: random.below(100) }));
  const arrangement = arrange(scene, items, period);
  while (arrangement.count > 50) {
    arrangement.remove(random.below(arrangement.count));
    const [own, x, y] = [random.below(arrangement.count), random.below(period), random.below(100)];
    arrangement.put(own, shape, x, y);
    kernel.begin(arrangement);
    const found = [...Array(kernel.focus(own, shape, x, y, x, y)).keys()].filter((k) => kernel.depthIn(k, x, y) > 0);
    const overlapping = [...Array(arrangement.count).keys()].filter((slot) => {
      const apart = Math.abs(arrangement.xOf(slot) - x);
      return slot !== own && Math.min(apart, period - apart) < 20 && Math.abs(arrangement.yOf(slot) - y) < 20;
    });
    expect(found.map((k) => kernel.slotOf(k)).sort((a, b) => a - b)).toEqual(overlapping);
  }
});

test('a zone is in the way only of parts that need a better quality', () => {
  const stock = { ...sheet(500, 500), zones: [{ quality: 2, outline: rectangle(300, 300, 100, 100) }] };
  const scene = onGrid(
    [2, 2.5].map((minQuality) => ({ outline: rectangle(20, 20), minQuality })),
    1,
    stock,
  );
  const { grid, problem, kernel } = scene;
  const isFree = problem.kinds.map((kind) => {
    const shape = grid.shape(kind, 0);
    const { firstPart } = arrange(scene, [{ shape, x: 250, y: 250 }]);
    kernel.focus(firstPart, shape, 250, 250, 250, 250);
    return kernel.costAt(250, 250) === 0;
  });
  expect(isFree).toEqual([true, false]);
});

test('answers alike after its tables are thrown away and built in another order', () => {
  const scene = onGrid([{ outline: rectangle(40, 20) }, { outline: rectangle(10, 30) }], 1);
  const { grid, problem, kernel } = scene;
  const shapes = problem.kinds[1].main.map((orientation) => grid.shape(problem.kinds[1], orientation));
  arrange(scene, [
    { shape: grid.shape(problem.kinds[0], 0), x: 100, y: 100 },
    { shape: shapes[0], x: 0, y: 0 },
  ]);
  const depthOf = (shape) => (kernel.focus(1, shape, 105, 103, 105, 103), kernel.depthIn(0, 105, 103));
  const before = shapes.map(depthOf);
  grid.tables.clear();
  expect(new Set(before).size).toBeGreaterThan(1);
  expect(shapes.toReversed().map(depthOf)).toEqual(before.toReversed());
});
