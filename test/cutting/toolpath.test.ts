import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PLAIN_HPGL } from '../../engine/toolpath/machine.ts';
import { shortTour } from '../../engine/toolpath/tour.ts';
import { at, circle, nestedJob, rectangle, roll, sheet } from '../support/jobs.ts';
import { tracesOf } from '../support/stand-in-cutter.ts';
import { grid, machine, panelJob, tiles, workshopJob } from './jobs.ts';
import {
  boxOf,
  contoursOf,
  distanceToLine,
  expectSameContours,
  expectSameInk,
  lengthOf,
  place,
  totalLength,
} from './measure.ts';
import { cutsOf, knifeOnly, linesOf, plot, strokesOf } from './plots.ts';

describe('order', () => {
  test.each([3, 0])('at gap %d: marks first, holes before their outline, a part in a hole before that hole', (gap) => {
    const planned = plot(workshopJob({ gap }));
    const operations = strokesOf(planned).map(({ operation }) => operation);
    expect(operations.filter((name, i) => name !== operations[i - 1])).toEqual(['pen', 'drill', 'notch', 'cut']);
    const widths = (...placements) =>
      cutsOf(planned)
        .filter(({ placement }) => placements.includes(placement))
        .map(({ points }) => Math.round(boxOf(points)[2] - boxOf(points)[0]));
    expect(widths(0, 2, 4)).toEqual([24, 80, 110, 160, 180, 220]);
    expect(widths(1).at(-1)).toBe(160);
  });

  test('where parts touch, no outline is cut before the holes of its neighbours', () => {
    const parts = [{ id: 'tile', outline: rectangle(100, 100), holes: [circle(10, 50, 50)], quantity: 9 }];
    const lengths = linesOf(cutsOf(plot(tiles([100, 100], grid(3, 3, 100), { parts })))).map(lengthOf);
    expect(lengths.map((length) => length > 100)).toEqual([...Array(9).fill(false), ...Array(9).fill(true)]);
  });

  test('a tour visits everything once', () => {
    const point = fc.tuple(fc.integer({ min: 0, max: 20 }), fc.integer({ min: 0, max: 20 }));
    fc.assert(
      fc.property(fc.array(point, { maxLength: 60 }), (points) => {
        const tour = shortTour([...points.keys()], (i) => points[i], [0, 0]);
        expect(tour.toSorted((a, b) => a - b)).toEqual([...points.keys()]);
      }),
    );
  });

  test('a tour is clearly shorter than always going to the nearest stop', () => {
    const stops = fc.sample(fc.noBias(fc.tuple(fc.nat(1000), fc.nat(1000))), { seed: 1, numRuns: 200 });
    const [greedy, left] = [[[0, 0]], [...stops]];
    while (left.length > 0)
      greedy.push(left.sort((a, b) => lengthOf([greedy.at(-1), b]) - lengthOf([greedy.at(-1), a])).pop());
    expect(lengthOf([[0, 0], ...shortTour(stops, (stop) => stop, [0, 0])])).toBeLessThan(0.95 * lengthOf(greedy));
  });

  test('travel is short whatever order the placements came in, and the figures are those of the plot', () => {
    const corners = grid(10, 10, 60);
    const { figures, hpgl } = plot(
      tiles(
        [50, 50],
        corners.map((_, i) => corners[(i * 37) % 100]),
        { gap: 10 },
      ),
    );
    const traces = linesOf(tracesOf(hpgl));
    expect(figures.travel).toBeCloseTo(lengthOf([[0, 0], ...traces.map(([start]) => start)]));
    expect(figures.travel).toBeLessThan(100 * 45);
    expect(figures.cutLength).toBeCloseTo(100 * 200);
  });

  test('a slower tool takes longer', () => {
    const seconds = (speed) =>
      plot(tiles([250, 250], [[0, 0]]), machine({ tools: { cut: { number: 1, speed } } })).figures.seconds;
    expect(seconds(50) - seconds(100)).toBeCloseTo(10);
  });
});

describe('options', () => {
  test('the tool runs half a kerf outside outlines and inside holes', () => {
    const job = workshopJob();
    const contours = contoursOf(job);
    const cuts = linesOf(cutsOf(plot(job, machine({ kerf: 2 }))));
    expect(cuts).toHaveLength(contours.length);
    for (const point of cuts.flat())
      expect(Math.min(...contours.map((line) => distanceToLine(point, line)))).toBeCloseTo(1, 1);
    expect(cuts.map(boxOf)).toEqual(
      expect.arrayContaining([
        [9, 9, 231, 231],
        [31, 31, 209, 209],
      ]),
    );
  });

  test('a kerf wider than the gap is refused, and a hole too small for it is reported', () => {
    expect(() => plot(workshopJob(), machine({ kerf: 4 }))).toThrow(/gap of 4 mm or more/);
    const parts = [{ id: 'tile', outline: rectangle(50, 50), holes: [circle(1, 25, 25)] }];
    expect(plot(tiles([50, 50], [[9, 9]], { parts, margin: 9 }), machine({ kerf: 3 })).cautions[0].en).toMatch(
      /narrower/,
    );
  });

  test('a blade that trails its holder cuts the true outline', () => {
    const job = tiles([40, 30], [[10, 10]], { margin: 10 });
    const [holder] = linesOf(cutsOf(plot(job, machine({ knifeOffset: 0.5 }))));
    let tip = [holder[0][0] - 0.5, holder[0][1]];
    const tips = holder.slice(1).flatMap((to, i) =>
      Array.from({ length: 50 }, (_, step) => {
        const [x, y] = [0, 1].map((axis) => holder[i][axis] + ((to[axis] - holder[i][axis]) * (step + 1)) / 50);
        const reach = Math.hypot(x - tip[0], y - tip[1]);
        return (tip = [x - (0.5 * (x - tip[0])) / reach, y - (0.5 * (y - tip[1])) / reach]);
      }),
    );
    expectSameContours([tips], contoursOf(job));
  });

  test('a drag knife stays on the table where there is no margin', () => {
    expect(plot(tiles([40, 30], [[0, 0]]), machine({ knifeOffset: 0.5 })).hpgl).not.toContain('-');
  });

  test('an overcut retraces the start', () => {
    const job = tiles([40, 30], [[0, 0]]);
    const cuts = linesOf(cutsOf(plot(job, machine({ overcut: 2 }))));
    expect(totalLength(cuts)).toBeCloseTo(142);
    expectSameInk(cuts, contoursOf(job));
  });

  test('shared edges are cut once, also where they only partly meet', () => {
    const job = tiles([100, 50], [...grid(3, 1, 100), [30, 50], [130, 50]]);
    const cuts = linesOf(cutsOf(plot(job, machine({ sharedEdges: true }))));
    expectSameInk(cuts, contoursOf(job));
    expect(totalLength(cuts)).toBeCloseTo(5 * 300 - 3 * 50 - 200);
  });

  test('a label is drawn inside its part, and cannot become a command', () => {
    const parts = [{ id: 'tile', name: 'ñ\x03;SP1;PD99999,0;LB\x1b.K', outline: rectangle(200, 60) }];
    const { hpgl } = plot(tiles([200, 60], [[0, 0]], { parts }), machine({ labels: true }));
    expect(hpgl).toMatch(/^(?:(?:IN|PA|PG|SP\d|P[UD][\d,]*);\n?)+$/);
    const traces = tracesOf(hpgl);
    expect(traces.filter(({ tool }) => tool === 1)).toHaveLength(1);
    const written = linesOf(traces.filter(({ tool }) => tool === 2)).flat();
    expect(written.length).toBeGreaterThan(50);
    expect(written.every(([x, y]) => x > 0 && x < 200 && y > 0 && y < 60)).toBe(true);
  });

  test('a label runs along a narrow part, however it is turned', () => {
    const parts = [{ id: 'Waistband 42', outline: rectangle(400, 30), rotations: 'any' }];
    const job = nestedJob({ parts, stock: [roll(1000)] }, [at('Waistband 42', 100, 100, { rotation: 60 })]);
    const written = linesOf(
      strokesOf(plot(job, machine({ labels: true }))).filter(({ operation }) => operation === 'pen'),
    );
    const [minX, minY, maxX, maxY] = boxOf(
      place(
        written.flat().map(([x, y]) => [x - 100, y - 100]),
        at('', 0, 0, { rotation: -60 }),
      ),
    );
    expect(maxY - minY).toBeCloseTo(12);
    expect([minX, minY, 400 - maxX, 30 - maxY].every((room) => room > 0)).toBe(true);
  });

  test('a drawn line stops at the edge of the material', () => {
    const parts = [
      {
        id: 'tile',
        outline: rectangle(100, 50),
        marks: [
          {
            kind: 'line',
            points: [
              [-20, 25],
              [80, 25],
            ],
          },
        ],
      },
    ];
    expect(boxOf(tracesOf(plot(tiles([100, 50], [[0, 0]], { parts }), machine()).hpgl)[0].points)).toEqual([
      0, 25, 80, 25,
    ]);
  });

  test('lines are never cut by a machine without a pen, and the operator is told', () => {
    const job = workshopJob();
    const { hpgl, cautions } = plot(job, machine(knifeOnly));
    expectSameContours(linesOf(tracesOf(hpgl)), contoursOf(job));
    expect(cautions.map(({ en }) => en.split(' are ')[0])).toEqual(['Drawn lines', 'Drill holes', 'Notches']);
  });

  test('a leftover that the material does not keep is not cut off', () => {
    const cutsWith = (leastRemnant) =>
      cutsOf(
        plot(tiles([100, 100], [[0, 0]], { stock: [sheet(300, 100)], leastRemnant }), machine({ remnantCut: true })),
      );
    expect([undefined, { minRemnantArea: 50_000, minRemnantWidth: 30 }].map((least) => cutsWith(least).length)).toEqual(
      [2, 1],
    );
  });

  test('the last cut frees the remnant, and only runs over material', () => {
    const profile = machine({ remnantCut: true });
    expect(cutsOf(plot(tiles([100, 50], [[5, 5]], { margin: 5 }), profile)).at(-1).points).toEqual([
      [110, 0],
      [110, 1000],
    ]);
    const stock = [{ id: 'hide', kind: 'shape', outline: rectangle(500, 300), holes: [rectangle(100, 100, 50, 100)] }];
    const freeing = linesOf(
      cutsOf(
        plot(
          tiles(
            [100, 50],
            [
              [0, 0],
              [0, 250],
            ],
            { stock },
          ),
          profile,
        ),
      ),
    ).slice(2);
    expectSameContours(freeing, [
      [
        [100, 0],
        [100, 100],
      ],
      [
        [100, 200],
        [100, 300],
      ],
    ]);
  });
});

describe('parts of a layout', () => {
  test('from a part on, and chosen parts, stay where they are', () => {
    const job = workshopJob();
    const { order } = plot(job);
    const placementsIn = (selection) => [
      ...new Set(cutsOf(plot(job, PLAIN_HPGL, selection)).map(({ placement }) => placement)),
    ];
    expect(placementsIn({ from: 4 })).toEqual(order.slice(3));
    expect(placementsIn({ only: [5, 2] })).toEqual([order[1], order[4]]);
    expect(() => placementsIn({ only: [7] })).toThrow(/no number 7/);
  });

  test('a part recut alone gets the edges that it shared', () => {
    expect(
      plot(tiles([100, 100], grid(2, 1, 100)), machine({ sharedEdges: true }), { only: [2] }).figures.cutLength,
    ).toBe(400);
  });
});

describe('guillotine layouts', () => {
  test('follow the saw cuts in their order, or from one of them on', () => {
    const { hpgl, sawCuts, cautions } = plot(panelJob());
    expect(sawCuts).toHaveLength(8);
    expect(linesOf(tracesOf(hpgl)).map(boxOf)).toEqual(sawCuts.map(({ from, to }) => boxOf([from, to])));
    expect(cautions[0].en).toMatch(/blade 4 mm wide/);
    expect(tracesOf(plot(panelJob(), PLAIN_HPGL, { from: 7 }).hpgl)).toHaveLength(2);
  });

  test('cut shaped parts out first', () => {
    const parts = [{ id: 'tile', outline: circle(50, 50, 50) }];
    const job = tiles([100, 100], [[0, 0]], { parts, guillotine: true, stock: [sheet(300, 300)] });
    expectSameContours(linesOf(tracesOf(plot(job).hpgl)).slice(0, 1), contoursOf(job));
  });

  test('are cut round each part where the profile says so', () => {
    expectSameContours(linesOf(tracesOf(plot(panelJob(), machine({ sawCuts: false })).hpgl)), contoursOf(panelJob()));
  });
});
