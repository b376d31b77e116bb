import { describe, expect, test } from 'vitest';
import { calibrated, calibrationSquare } from '../../engine/toolpath/calibration.ts';
import { rectangle, sheet } from '../support/jobs.ts';
import { tracesOf } from '../support/stand-in-cutter.ts';
import { machine, tiles } from './jobs.ts';
import { boxOf, contoursOf, expectSameContours } from './measure.ts';
import { linesOf, plot } from './plots.ts';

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
