import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canFlip, movePart, moveToLayout, placeCopy, placementAt, setPinned } from '../../engine/editing/edits.ts';
import { spareStock, surroundingsOf, takeOff } from '../../engine/editing/edits.ts';
import { FaultFinder } from '../../engine/editing/fault-finder.ts';
import { flawOutline, knowsFlawsOf } from '../../engine/editing/flaws.ts';
import { markAt, markFlaw, removeFlaws, withFlawedPiecesFirst } from '../../engine/editing/flaws.ts';
import { PlacedParts } from '../../engine/editing/placed-parts.ts';
import { canTurn, flipped, shifted, turnedBy } from '../../engine/editing/poses.ts';
import { dragWithContact, slideToContact } from '../../engine/editing/slide.ts';
import { makeJob } from '../../engine/model/job-schema.ts';
import { verify } from '../../engine/nest/verify/verify.ts';
import { starOutline } from '../support/arbitraries.ts';
import { at, circle, nestedJob, rectangle, roll, sheet } from '../support/jobs.ts';

const makePart = (part) => makeJob({ parts: [part] }).parts[0];

const FIRST = { layout: 0, placement: 0 };
const square = { id: 's', outline: rectangle(100, 100), quantity: 2 };
const twoSquares = (more = {}) =>
  nestedJob({ parts: [square], stock: [sheet(1000, 500)], ...more }, [at('s', 600, 150), at('s', 200, 100)]);
const faultsOf = (job) => verify(job, job.result).map((fault) => fault.kind);
const near = (x, y) => expect.objectContaining({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) });

const spacing = fc.constantFrom(0, 3);
const coordinate = fc.integer({ min: 0, max: 600 });
const way = fc.constantFrom([1, 0], [-1, 0], [0, 1], [0, -1], [1, 2], [-3, -1]);
/** A star anywhere on a sheet that holds a second star and a poor zone. */
const starJob = fc
  .tuple(starOutline, starOutline, coordinate, coordinate, fc.nat(359), spacing, spacing)
  .map(([a, b, x, y, rotation, gap, margin]) => {
    const parts = [a, b].map((outline, i) => ({ id: `${i}`, outline, rotations: 'any' }));
    const stock = [sheet(600, 600, { zones: [{ quality: 1, outline: rectangle(30, 30, 450, 450) }] })];
    return nestedJob({ parts, stock, gap, margin }, [at('0', x, y, { rotation }), at('1', 300, 300)]);
  });

describe('live collision', () => {
  test('finds exactly what the verifier finds', () => {
    const KINDS = { part: 'overlap', edge: 'outside', zone: 'zone' };
    const agrees = (job) => {
      const hits = [...surroundingsOf(job, FIRST).hits(placementAt(job, FIRST))];
      expect(hits.map((hit) => KINDS[hit.kind]).sort()).toEqual(faultsOf(job).sort());
    };
    fc.assert(fc.property(starJob, agrees), { seed: 1, numRuns: 300 });
  });

  test('looking only at what moved gives the verdict of looking at everything', () => {
    const placements = Array.from({ length: 12 }, (_, i) => at('s', 110 * (i % 6), 110 * Math.floor(i / 6)));
    const start = nestedJob({ parts: [{ ...square, quantity: 12 }], stock: [sheet(700, 700)], gap: 5 }, placements);
    const verdict = (faults) => faults.map(({ kind, layout, placements }) => `${kind} ${layout} ${placements}`).sort();
    const agrees = (steps) => {
      const finder = new FaultFinder();
      steps.reduce((job, [kind, placement, x, y]) => {
        const address = { layout: 0, placement };
        const rarely = [
          () => takeOff(job, address),
          () => markFlaw(job, 0, rectangle(9, 9, x, y)),
          () => ({ ...job, gap: 11 }),
          () => start,
        ];
        const next = rarely[kind]?.() ?? movePart(job, address, at('s', x, y));
        expect(verdict(finder.faultsOf(next))).toEqual(verdict(verify(next, next.result)));
        return next;
      }, start);
    };
    const steps = fc.array(fc.tuple(fc.nat(15), fc.nat(3), coordinate, coordinate), { minLength: 4, maxLength: 8 });
    fc.assert(fc.property(steps, agrees), { seed: 1, numRuns: 60 });
  });

  test('takes a part on a saw as its bounding box', () => {
    const parts = [{ id: 'disc', outline: circle(50), quantity: 2 }];
    const hits = (guillotine) => {
      const job = nestedJob({ parts, stock: [sheet(500, 500)], guillotine }, [
        at('disc', 60, 60),
        at('disc', 140, 140),
      ]);
      return [...surroundingsOf(job, FIRST).hits(placementAt(job, FIRST))].length;
    };
    expect([hits(false), hits(true)]).toEqual([0, 1]);
  });

  test('picks the part in a hole, not the one around it, and forgives a near miss', () => {
    const parts = [
      { id: 'ring', outline: circle(100), holes: [circle(80)] },
      { id: 'disc', outline: circle(20) },
    ];
    const job = nestedJob({ parts, stock: [sheet(500, 500)] }, [at('ring', 200, 200), at('disc', 200, 200)]);
    const placed = new PlacedParts(job, job.result.layouts[0]);
    const picks = [placed.at([200, 200]), placed.at([290, 200]), placed.at([250, 200]), placed.at([223, 200], 5)];
    expect(picks).toEqual([1, 0, undefined, 1]);
  });
});

describe('sliding to contact', () => {
  const slide = (job, direction, pose = placementAt(job, FIRST)) =>
    slideToContact(surroundingsOf(job, FIRST), pose, direction);

  test.each([0, 4])('stops a gap of %d from a part, and a margin from the edge', (gap) => {
    const job = twoSquares({ gap, margin: 10 });
    const touching = slide(job, [-1, 0]);
    expect(touching).toEqual(near(300 + gap, 150));
    expect(slide(job, [-1, 0], touching)).toBe(touching);
    expect(slide(job, [0, -1], touching)).toEqual(near(300 + gap, 10));
    expect(slide(job, [1, 0])).toEqual(near(890, 150));
  });

  test('frees a part that lies on another', () => {
    expect(slide(twoSquares({ gap: 2 }), [1, 0], at('s', 230, 100))).toEqual(near(302, 100));
  });

  test('does not jump a narrow flaw, nor run down an endless roll', () => {
    const zones = [{ quality: 0, outline: rectangle(0.1, 500, 450, 0) }];
    const job = twoSquares({ stock: [roll(500, { zones })] });
    expect([slide(job, [-1, 0]), slide(job, [1, 0])]).toEqual([near(450.1, 150), undefined]);
  });

  test('keeps a valid layout valid through any slides, and each ends at a contact', () => {
    const staysValid = (start, ways) => {
      fc.pre(faultsOf(start).length === 0);
      ways.reduce((job, direction) => {
        const pose = slide(job, direction);
        const moved = movePart(job, FIRST, pose);
        expect(faultsOf(moved)).toEqual([]);
        const further = shifted(pose, [direction[0] / 5, direction[1] / 5]);
        expect(faultsOf(movePart(job, FIRST, further))).not.toEqual([]);
        return moved;
      }, start);
    };
    fc.assert(fc.property(starJob, fc.array(way, { minLength: 1, maxLength: 4 }), staysValid), { seed: 1 });
  });

  test('a drag glides along what stops it, and jumps to clear ground beyond', () => {
    const job = twoSquares();
    const drag = (x, y) => dragWithContact(surroundingsOf(job, FIRST), placementAt(job, FIRST), at('s', x, y));
    expect([drag(250, 120), drag(50, 100), drag(700, -80)]).toEqual([near(300, 120), near(50, 100), near(700, 0)]);
  });

  test('a drag never ends in a clash', () => {
    const endsClear = (job, x, y) => {
      fc.pre(faultsOf(job).length === 0);
      const from = placementAt(job, FIRST);
      const pose = dragWithContact(surroundingsOf(job, FIRST), from, { ...from, x, y });
      expect(faultsOf(movePart(job, FIRST, pose))).toEqual([]);
    };
    fc.assert(fc.property(starJob, coordinate, coordinate, endsClear), { seed: 1 });
  });
});

describe('turning and flipping', () => {
  const partWith = (rotations) => makePart({ id: 'p', outline: rectangle(100, 40, 500, 500), rotations });

  test.each([
    [[0, 180], 90, 180],
    [[0, 90, 180, 270], -90, 270],
    [[0, 90, 180, 270], 1, 90],
    [{ from: -3, to: 3, step: 1 }, 1, 1],
    ['any', -15, 345],
  ])('with the angles %j, a turn by %d° goes to %d°', (rotations, degrees, expected) => {
    expect(turnedBy(partWith(rotations), at('p', 0, 0), degrees).rotation).toBe(expected);
  });

  test('a one-way part does not turn', () => {
    expect([canTurn(partWith([0]), at('p', 0, 0)), canTurn(partWith([0, 180]), at('p', 0, 0))]).toEqual([false, true]);
  });

  test('turning back, or flipping twice, restores the pose', () => {
    const restores = (outline, rotation, degrees) => {
      const [part, pose] = [makePart({ id: 'p', outline, rotations: 'any' }), at('p', 70, 30, { rotation })];
      for (const back of [
        turnedBy(part, turnedBy(part, pose, degrees), -degrees),
        flipped(part, flipped(part, pose)),
      ]) {
        expect(back).toEqual({ ...pose, x: expect.closeTo(70), y: expect.closeTo(30) });
      }
    };
    fc.assert(fc.property(starOutline, fc.nat(359), fc.nat(359), restores), { seed: 1 });
  });

  test('one of a pair flips only while the other hand is unplaced', () => {
    const pair = [at('s', 0, 0), at('s', 400, 0, { mirrored: true })];
    const job = nestedJob({ parts: [{ ...square, mirror: 'pairs' }], stock: [sheet(1000, 500)] }, pair);
    expect([canFlip(job, FIRST), canFlip(takeOff(job, { layout: 0, placement: 1 }), FIRST)]).toEqual([false, true]);
    expect(canFlip(twoSquares(), FIRST)).toBe(false);
  });
});

describe('edits', () => {
  test('any run of edits keeps counts, angles, hands and stock right, and leaves the old job untouched', () => {
    const start = makeJob({
      gap: 2,
      parts: [
        { id: 'a', outline: rectangle(120, 60), quantity: 3, rotations: [10, 190], mirror: 'pairs' },
        { id: 'b', outline: rectangle(50, 50), quantity: 2, mirror: 'allowed' },
      ],
      stock: [sheet(200, 150, { quantity: 3 })],
      result: { layouts: [], unplaced: [3, 2].map((quantity, i) => ({ part: 'ab'[i], quantity })) },
    });
    const edit = (job, [kind, first, second]) => {
      const { layouts, unplaced } = job.result;
      const destinations = [
        ...layouts.map((_, layout) => ({ layout })),
        ...spareStock(job).map(({ id }) => ({ stock: id })),
      ];
      const destination = destinations[second % destinations.length];
      if (layouts.length === 0 || (kind < 3 && unplaced.length > 0)) {
        return placeCopy(job, unplaced[first % unplaced.length], destination).job;
      }
      const layout = first % layouts.length;
      const address = { layout, placement: second % layouts[layout].placements.length };
      const pose = placementAt(job, address);
      const part = job.parts.find(({ id }) => id === pose.part);
      if (kind === 3) return takeOff(job, address);
      if (kind === 4) return movePart(job, address, turnedBy(part, pose, second - 50));
      if (kind === 5) return canFlip(job, address) ? movePart(job, address, flipped(part, pose)) : job;
      if (kind === 6) return markFlaw(job, layout, rectangle(5, 5, first, second));
      const arrival = moveToLayout(job, address, destination);
      expect(placementAt(arrival.job, arrival.at)).toMatchObject({ part: pose.part, mirrored: pose.mirrored });
      return arrival.job;
    };
    const staysSound = (steps) =>
      void steps.reduce((job, step) => {
        const before = structuredClone(job);
        const next = edit(job, step);
        expect(job).toEqual(before);
        expect(faultsOf(makeJob(next)).filter((kind) => !['overlap', 'outside', 'zone'].includes(kind))).toEqual([]);
        expect(next.result.layouts.every((layout) => layout.placements.length > 0)).toBe(true);
        return next;
      }, start);
    const steps = fc.array(fc.tuple(fc.nat(7), fc.nat(100), fc.nat(100)), { minLength: 8, maxLength: 16 });
    fc.assert(fc.property(steps, staysSound), { seed: 1, numRuns: 20 });
  });

  test('a copy is placed in the first clear corner, turned if it must be', () => {
    const parts = [square, { id: 'lath', outline: rectangle(20, 900) }];
    const job = twoSquares({ parts, margin: 5 });
    job.result.unplaced = [{ part: 'lath', quantity: 1, reason: '' }];
    const arrival = placeCopy(job, job.result.unplaced[0], { layout: 0 });
    expect(placementAt(arrival.job, arrival.at)).toMatchObject({ x: 905, y: 5, rotation: 90 });
    expect(faultsOf(arrival.job)).toEqual([]);
  });

  test('a full roll takes a copy at its end; a full sheet shows the clash', () => {
    const placeOn = (stock) => {
      const job = takeOff(nestedJob({ parts: [square], stock: [stock] }, [at('s', 0, 0), at('s', 0, 0)]), FIRST);
      return placeCopy(job, job.result.unplaced[0], { layout: 0 });
    };
    const onRoll = placeOn(roll(100));
    expect(placementAt(onRoll.job, onRoll.at)).toEqual(near(100, 0));
    expect(faultsOf(placeOn(sheet(150, 100)).job)).toEqual(['overlap']);
  });

  test('pins one part or all, and frees them without a trace', () => {
    const job = twoSquares();
    const pins = (edited) => edited.result.layouts[0].placements.map((placement) => placement.pinned);
    expect(pins(setPinned(job, 0, true, 1))).toEqual([undefined, true]);
    expect(setPinned(setPinned(job, 0, true), 0, false)).toStrictEqual(job);
  });

  test('the saw plan follows an edit', () => {
    const job = twoSquares({ guillotine: true });
    const cutsAfter = (x) => movePart(job, FIRST, at('s', x, 100)).result.layouts[0].cuts;
    expect(cutsAfter(700).map((cut) => cut.from[0])).toContain(700);
    expect(cutsAfter(250)).toBeUndefined();
  });
});

describe('a flaw', () => {
  const flaw = rectangle(20, 20, 620, 160);
  const onTwoSheets = (stock) =>
    moveToLayout(twoSquares({ stock: [stock] }), { layout: 0, placement: 1 }, { stock: 'sheet' }).job;

  test.each([
    [5, 4],
    [undefined, undefined],
  ])('belongs to one sheet of %s', (quantity, left) => {
    const job = markFlaw(onTwoSheets(sheet(1000, 500, { quantity, code: 'A1' })), 0, flaw);
    expect(job.stock.map(({ quantity, zones, code }) => [quantity, zones.length, code])).toEqual([
      [1, 1, 'A1'],
      [left, 0, 'A1'],
    ]);
    expect(verify(job, job.result).map(({ kind, layout }) => [kind, layout])).toEqual([['zone', 0]]);
    expect(markFlaw(job, 0, rectangle(5, 5)).stock).toHaveLength(2);
  });

  test('keeps off even a part that takes any quality, until it is removed', () => {
    const job = markFlaw(twoSquares({ parts: [{ ...square, minQuality: 0 }] }), 0, flaw);
    expect(faultsOf(job)).toEqual(['zone']);
    expect(faultsOf(removeFlaws(job, 0, [markAt(job.stock[0], [625, 165])]))).toEqual([]);
  });

  test('that came with the stock is not a mark to be tapped away', () => {
    const job = twoSquares({ stock: [sheet(1000, 500, { quantity: 1, zones: [{ quality: 0, outline: flaw }] })] });
    expect(markAt(job.stock[0], [625, 165])).toBeUndefined();
    expect(withFlawedPiecesFirst(job)).toBe(job);
  });

  test('drawn as a scratch takes in the whole stroke, and outdates earlier runs', () => {
    const [before, stroke] = [
      twoSquares(),
      [
        [100, 400],
        [300, 420],
      ],
    ];
    const job = markFlaw(before, 0, flawOutline(stroke, 5));
    const isCovered = (point) => markAt(job.stock[0], point) !== undefined;
    expect(
      [
        [95.1, 400],
        [200, 414],
        [200, 420],
      ].map(isCovered),
    ).toEqual([true, true, false]);
    expect([knowsFlawsOf(before, job), knowsFlawsOf(job, before)]).toEqual([false, true]);
  });

  test('puts its sheet first in line for the next nest, and no remnant that was not', () => {
    const stock = [sheet(1000, 500), sheet(300, 300, { id: 'old', remnant: true })];
    const job = withFlawedPiecesFirst(markFlaw(twoSquares({ stock, remnantsFirst: false }), 0, flaw));
    expect([job.remnantsFirst, ...job.stock.map(({ remnant }) => remnant)]).toEqual([true, true, false, false]);
  });
});
