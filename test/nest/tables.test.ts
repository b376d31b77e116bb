import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { difference, intersection, repair } from '../../engine/geometry/clipping.ts';
import { ringsCross } from '../../engine/geometry/crossings.ts';
import { regionArea } from '../../engine/geometry/ring.ts';
import { placeRegion } from '../../engine/model/pose.ts';
import { Arrangement } from '../../engine/nest/grid/arrangement.ts';
import { toLayouts } from '../../engine/nest/grid/board.ts';
import { Contour } from '../../engine/nest/grid/contour.ts';
import { Segments } from '../../engine/nest/grid/convolution.ts';
import { RunStore } from '../../engine/nest/grid/run-store.ts';
import { runsAt } from '../../engine/nest/grid/runs.ts';
import { SlotIndex } from '../../engine/nest/grid/slot-index.ts';
import { areaTakenBy, Silhouette } from '../../engine/nest/problem/silhouette.ts';
import { BOTTOM_LEFT, Filler } from '../../engine/nest/raster/filler.ts';
import { Random } from '../../engine/nest/random.ts';
import { drawnRegion, starOutline } from '../support/arbitraries.ts';
import { circle, rectangle, sheet } from '../support/jobs.ts';
import { onGrid } from './on-grid.ts';

const areaOf = (regions) => regions.reduce((sum, region) => sum + regionArea(region), 0);

function depthBetween({ grid, site, kernel }, fixed, moving) {
  kernel.begin(new Arrangement(grid, { site, items: [fixed, moving] }, kernel));
  const { shape, x, y } = moving;
  return kernel.focus(1, shape, x, y, x, y) === 0 ? 0 : kernel.depthIn(0, x, y);
}

describe('no-fit tables', () => {
  const shrunk = (ring, factor) => ring.map(([x, y]) => [x * factor, y * factor]);
  const fewVertices = starOutline.filter((ring) => ring.length <= 12);
  const region = fc.tuple(fewVertices, fc.constantFrom(1, 0.2), fc.boolean()).map(([ring, size, hasHole]) => ({
    outline: shrunk(ring, size),
    holes: hasHole ? [shrunk(ring, 0.8 * size)] : [],
  }));

  test('forbid an offset exactly where the outlines overlap, for every turn, hand and order', () => {
    const agrees = (a, b, seed) => {
      const scene = onGrid([a, b], 1);
      const { job, problem, grid, site } = scene;
      const random = new Random(seed);
      for (let trial = 0; trial < 30; trial++) {
        const spread = random.pick([10, 100]);
        const items = problem.kinds.map((kind) => ({
          shape: grid.shape(kind, random.below(kind.orientations.length)),
          x: 500 + random.below(spread),
          y: 500 + random.below(spread),
        }));
        const [first, second] = toLayouts([{ site, items }], grid)[0].placements.map((placement) => [
          placeRegion(job.parts[placement.part], placement),
        ]);
        const common = areaOf(intersection(first, second));
        if (common > 0 && common < 0.01) continue;
        const depth = depthBetween(scene, items[0], items[1]);
        expect(depth > 0).toBe(common > 0);
        expect(new Filler(grid, { site, items: [items[0]] }).isFree(items[1])).toBe(common === 0);
        expect(depthBetween(scene, items[1], items[0])).toBe(depth);
      }
    };
    fc.assert(fc.property(region, region, fc.nat(), agrees), { seed: 2, numRuns: 120 });
  });

  test('measure the way out, and let a tab slide into a slot of its own width', () => {
    const slot = [
      [0, 0],
      [30, 0],
      [30, 30],
      [20, 30],
      [20, 10],
      [10, 10],
      [10, 30],
      [0, 30],
    ];
    const scene = onGrid([{ outline: slot }, { outline: rectangle(10, 10) }], 1);
    const { problem, grid } = scene;
    const at = (index, x, y) => {
      const shape = grid.shape(problem.kinds[index], 0);
      return { shape, x: x - Math.round(shape.extent.minX), y: y - Math.round(shape.extent.minY) };
    };
    const depthAt = (x, y) => depthBetween(scene, at(0, 100, 100), at(1, 100 + x, 100 + y));
    expect([depthAt(10, 10), depthAt(10, 25), depthAt(13, 15), depthAt(10, 6), depthAt(30, 0)]).toEqual([
      0, 0, 3, 4, 0,
    ]);
  });
});

describe("the kernel's scan conversion", () => {
  const { kernel } = onGrid([{ outline: rectangle(5, 5) }], 1);
  function segmentsOf(rings) {
    const segments = new Segments();
    for (const ring of rings) segments.addRing(Contour.of(ring, 0));
    return segments;
  }
  function expectSameRuns(rings, reach) {
    const segments = segmentsOf(rings);
    for (const axis of [0, 1]) {
      const [plain, quick] = [new RunStore(), new RunStore(kernel)].map((store) => {
        const origin = store.add(segments, axis, -reach, reach);
        return Array.from({ length: 2 * reach + 1 }, (_, line) =>
          runsAt(store.data, origin + 2 * (line - reach)).join(),
        );
      });
      expect(quick).toEqual(plain);
    }
  }

  test('agrees with the plain one for loops that cross each other and themselves, and wind either way', () => {
    const coordinate = fc.integer({ min: -240, max: 240 }).map((quarters) => quarters / 4);
    const ring = fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 60, size: 'max' });
    const same = (rings) => expectSameRuns(rings, 61);
    fc.assert(fc.property(fc.array(ring, { maxLength: 3 }), same), { seed: 1, numRuns: 200 });
  });

  test('leaves a table that is too large for it to the plain one', () => {
    const teeth = Array.from({ length: 400 }, (_, i) => rectangle(2.5, 14_000, 5 * i, -7000));
    const segments = segmentsOf(teeth);
    expect(kernel.storeLines(segments, 0, -7001, 14_003, kernel.firstIndex)).toBe(0);
    const store = new RunStore(kernel);
    const origin = store.add(segments, 0, -7001, 7001);
    expect(runsAt(store.data, origin)).toHaveLength(2 * teeth.length);
  });
});

test('the filler finds the position that a look at every one finds, as the board fills', () => {
  const wedge = [[0, 0], [31, 0], [4, 4], [0, 17]]; // prettier-ignore
  const { problem, grid, site, kernel } = onGrid([{ outline: wedge }, { outline: circle(4) }], 1, sheet(90, 60));
  const filler = new Filler(grid, { site, items: [] });
  function firstFreeByKernel(shape) {
    const board = new Arrangement(grid, filler.toBoard(), kernel);
    kernel.begin(board);
    for (let x = board.leastX(shape); x <= board.mostX(shape); x++) {
      for (let y = board.leastY(shape); y <= board.mostY(shape); y++) {
        const neighbours = [...Array(kernel.focus(board.count, shape, x, y, x, y)).keys()];
        if (neighbours.every((neighbour) => kernel.depthIn(neighbour, x, y) === 0)) return [x, y];
      }
    }
  }
  const random = new Random(3);
  for (let turn = 0; turn < 50; turn++) {
    const kind = random.pick(problem.kinds);
    const shape = grid.shape(kind, random.below(kind.orientations.length));
    const spot = filler.bestSpot([shape], BOTTOM_LEFT);
    expect(spot && [spot.x, spot.y]).toEqual(firstFreeByKernel(shape));
    if (spot) filler.add(spot);
  }
  expect(filler.toBoard().items.length).toBeGreaterThan(25);
});

test('the filler gets past parts that overlap each other', () => {
  const scene = onGrid([{ outline: rectangle(60, 20) }, { outline: rectangle(10, 20) }], 1, sheet(200, 20));
  const at = (index, x) => {
    const shape = scene.grid.shape(scene.problem.kinds[index], 0);
    return { shape, x: x - Math.round(shape.extent.minX), y: 0 - Math.round(shape.extent.minY) };
  };
  const filler = new Filler(scene.grid, { site: scene.site, items: [at(0, 0), at(1, 20), at(1, 55)] });
  expect(filler.bestSpot([at(1, 0).shape], BOTTOM_LEFT).x).toBe(at(1, 65).x);
});

test('a silhouette covers the drawn region and every finer silhouette', () => {
  const covers = (drawn) => {
    const silhouette = new Silhouette(areaTakenBy(drawn), 0.25);
    let inner = repair(drawn);
    for (const step of [0.25, 1, 8]) {
      const regions = silhouette.forStep(step);
      expect(areaOf(difference(inner, regions))).toBeLessThan(0.01);
      inner = regions;
    }
  };
  fc.assert(fc.property(drawnRegion, covers), { seed: 4, numRuns: 150 });
  expect(ringsCross([rectangle(5, 5), rectangle(1, 1, 2, 2)])).toBe(false);
  expect(ringsCross([rectangle(5, 5), rectangle(1, 9, 2, 2)])).toBe(true);
});

test('the slot index misses no box that a query touches, through moves and removals', () => {
  const random = new Random(5);
  const randomBox = () => {
    const [x, y] = [random.below(1400) - 200, random.below(400) - 50];
    return [x, y, x + random.below(150), y + random.below(80)];
  };
  const index = new SlotIndex();
  index.reset(70, 1000, 300);
  const boxes = new Map();
  const found = new Int32Array(70);
  for (let turn = 0; turn < 1000; turn++) {
    const id = random.below(70);
    if (random.next() < 0.2 && boxes.delete(id)) index.remove(id);
    else index.set(id, ...boxes.set(id, randomBox()).get(id));
    const query = randomBox();
    const hits = [...found.subarray(0, index.search(...query, found))];
    const touching = [...boxes].filter(
      ([, box]) => box[0] <= query[2] && box[1] <= query[3] && box[2] >= query[0] && box[3] >= query[1],
    );
    expect(hits).toEqual(expect.arrayContaining(touching.map(([key]) => key)));
    expect(hits.every((hit) => boxes.has(hit))).toBe(true);
  }
});
