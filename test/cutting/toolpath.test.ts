import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calibrated, calibrationSquare } from '../../engine/toolpath/calibration.ts';
import { PLAIN_HPGL } from '../../engine/toolpath/machine.ts';
import { plotOf } from '../../engine/toolpath/plot.ts';
import { shortTour } from '../../engine/toolpath/tour.ts';
import { at, circle, nestedJob, rectangle, roll, sheet } from '../support/jobs.ts';
import { tracesOf } from '../support/stand-in-cutter.ts';
import { grid, layoutOf, machine, panelJob, tiles, workshopJob } from './jobs.ts';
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

const plot = (job, profile = PLAIN_HPGL, selection = {}) => plotOf(job, layoutOf(job), profile, selection);
const strokesOf = ({ frames }) => frames.flatMap((frame) => frame.strokes);
const cutsOf = (planned) => strokesOf(planned).filter(({ operation }) => operation === 'cut');
const linesOf = (strokes) => strokes.map(({ points }) => points);
const knifeOnly = { tools: { cut: { number: 1 } } };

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

describe('frames', () => {
  const feeding = (more = {}) => machine({ table: { length: 1000 }, feed: 'FL{distance};', ...more });

  /** Puts each frame back where it lies on the material. */
  function unfed(hpgl) {
    const pieces = hpgl.split(/FL(\d+);/);
    let fed = 0;
    return pieces.flatMap((piece, i) => {
      if (i % 2 === 1) return ((fed += Number(piece) / 40), []);
      const lines = linesOf(tracesOf(piece));
      for (const [x] of lines.flat()) expect(x >= 0 && x <= 1000.03).toBe(true);
      return lines.map((line) => line.map(([x, y]) => [x + fed, y]));
    });
  }

  test('parts that fit the table are never split', () => {
    const row = fc.array(fc.tuple(fc.integer({ min: 0, max: 60_000 }), fc.integer({ min: 10, max: 1000 })), {
      minLength: 1,
      maxLength: 12,
    });
    fc.assert(
      fc.property(row, (spans) => {
        const parts = spans.map(([, length], i) => ({ id: `p${i}`, outline: rectangle(length, 50) }));
        const placements = spans.map(([x], i) => at(`p${i}`, i === 0 ? 0 : x / 7, 60 * i));
        const job = nestedJob({ parts, stock: [roll(1000)] }, placements);
        expectSameContours(unfed(plot(job, feeding()).hpgl), contoursOf(job));
      }),
      { numRuns: 30 },
    );
  });

  test('a part longer than the table is cut in stretches that add up to it', () => {
    const parts = [
      {
        id: 'belt',
        outline: [
          [0, 0],
          [2600, 30],
          [2500, 300],
          [0, 250],
        ],
        holes: [rectangle(300, 120, 850, 80)],
      },
      { id: 'tag', outline: rectangle(200, 80) },
    ];
    const job = nestedJob({ gap: 2, parts, stock: [roll(1000)] }, [at('belt', 0, 0), at('tag', 900, 100)]);
    const planned = plot(job, feeding());
    expectSameInk(unfed(planned.hpgl), contoursOf(job));
    expect(planned.figures.cutLength).toBeCloseTo(totalLength(contoursOf(job)));
    expect(cutsOf(planned).filter(({ placement }) => placement === 1)).toHaveLength(1);
  });

  test('the cut that frees the remnant comes last, also after a resend', () => {
    const job = tiles([600, 100], grid(3, 1, 600), { stock: [sheet(3000, 100)] });
    const lastOf = (selection) => unfed(plot(job, feeding({ remnantCut: true }), selection).hpgl).at(-1);
    expect([lastOf({}), lastOf({ from: 3 })].map(boxOf)).toEqual([
      [1800, 0, 1800, 100],
      [600, 0, 600, 100],
    ]);
  });

  test('a feed command that cannot say how far is refused', () => {
    expect(() => feeding({ feed: 'FR;' })).toThrow(/feed: must say how far/);
  });

  test('a resend starts in the frame of its first part, and says how far the material must be', () => {
    const { hpgl, cautions } = plot(tiles([600, 100], grid(3, 1, 600)), feeding(), { from: 2 });
    expect(hpgl.match(/FL\d+/g)).toEqual(['FL24000']);
    expect(cautions[0].en).toMatch(/advanced by 600 mm/);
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

describe('machines', () => {
  const job = tiles([100, 50], [[10, 20]], { stock: [sheet(400, 300)] });
  const boxOn = (fields) => boxOf(tracesOf(plot(job, machine(fields)).hpgl, 1)[0].points);

  test.each([
    [{}, [400, 800, 4400, 2800]],
    [{ unitsPerMm: 100 }, [1000, 2000, 11000, 7000]],
    [{ swapAxes: true, calibration: { length: 1.01 } }, [800, 404, 2800, 4444]],
    [{ origin: 'lower-right' }, [11600, 800, 15600, 2800]],
    [{ origin: 'upper-left' }, [400, 9200, 4400, 11200]],
    [{ origin: 'centre', table: { length: 1000, width: 600 } }, [-19600, -11200, -15600, -9200]],
    [{ separateMoves: true }, [400, 800, 4400, 2800]],
  ])('%j', (fields, box) => expect(boxOn(fields)).toEqual(box));

  test('a hide drawn far from the origin is laid at the corner, but keeps its coordinates without a profile', () => {
    const hide = tiles([100, 50], [[-490, 5010]], {
      stock: [{ id: 'hide', kind: 'shape', outline: rectangle(400, 300, -500, 5000) }],
    });
    expect(boxOf(tracesOf(plot(hide, machine()).hpgl)[0].points)).toEqual([10, 10, 110, 60]);
    expectSameContours(linesOf(tracesOf(plot(hide).hpgl)), contoursOf(hide));
  });

  test('tool, speed, force, and the opening and closing commands are sent', () => {
    const profile = machine({
      tools: { cut: { number: 11, speed: 300, force: 70 } },
      opening: '{esc}.Y IN;',
      closing: '!PG;',
    });
    const lines = plot(job, profile).hpgl.trim().split('\n');
    expect([lines[0], lines[2], ...lines.slice(-2)]).toEqual(['\x1b.Y IN;', 'PU;SP11;VS30;FS70;', 'PU;', '!PG;']);
  });

  test.each([
    [{ table: { width: 60 } }, /table is 60 mm wide/],
    [{ table: { length: 100 } }, /table is 100 mm long/],
    [{ maxCoordinate: 4000 }, /end at 4,000 units \(100 mm\)/],
    [{ kerf: 30 }, /5 mm over the edge/],
  ])('%j refuses the layout', (fields, message) => expect(() => boxOn(fields)).toThrow(message));

  test('the measured square corrects each axis, on top of an earlier correction', () => {
    const cutBy = (profile) => {
      const [minX, minY, maxX, maxY] = boxOf(tracesOf(calibrationSquare(profile, 500)).at(-1).points);
      return { length: (maxX - minX) * 1.005, width: (maxY - minY) * 0.992 };
    };
    const before = machine({ calibration: { length: 1.02 } });
    const { length, width } = cutBy(calibrated(before, 500, cutBy(before)));
    expect([length, width]).toEqual([expect.closeTo(500, 1), expect.closeTo(500, 1)]);
    expect(() => calibrated(machine(), 500, { length: 200, width: 200 })).toThrow(/about 100 a millimetre/);
  });
});
