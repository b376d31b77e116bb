import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { at, nestedJob, rectangle, roll, sheet } from '../support/jobs.ts';
import { tracesOf } from '../support/stand-in-cutter.ts';
import { grid, machine, tiles } from './jobs.ts';
import { boxOf, contoursOf, expectSameContours, expectSameInk, totalLength } from './measure.ts';
import { cutsOf, linesOf, plot } from './plots.ts';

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
