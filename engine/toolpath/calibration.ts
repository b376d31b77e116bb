import { hpglOf } from '../export/hpgl.ts';
import { rectangleRing } from '../geometry/ring.ts';
import { makeJob } from '../model/job-schema.ts';
import { UserError, withNumbers } from '../model/message.ts';
import { rounded } from '../model/numbers.ts';
import { CALIBRATION_LIMIT, type Machine } from './machine.ts';
import { planToolpath } from './toolpath.ts';

const INSET = 10;

/** The plot of a square near the origin, with a slit in it that runs along the length, to tell the sides apart. */
export function calibrationSquare(machine: Machine, side: number): string {
  const inset = INSET + machine.kerf;
  const outline = rectangleRing({ minX: 0, minY: 0, maxX: side, maxY: side });
  const placements = [{ part: 'square', x: inset, y: inset, rotation: 0, mirrored: false }];
  const job = makeJob({
    parts: [
      {
        id: 'square',
        outline,
        marks: [
          {
            kind: 'notch',
            points: [
              [side / 4, side / 2],
              [(3 * side) / 4, side / 2],
            ],
          },
        ],
      },
    ],
    stock: [{ id: 'scrap', kind: 'sheet', length: side + 2 * inset, width: side + 2 * inset }],
  });
  const tools = { cut: machine.tools.cut, notch: machine.tools.cut };
  const plain = { ...machine, tools, labels: false, remnantCut: false, feed: '' };
  return hpglOf(planToolpath(job, { stock: 'scrap', placements }, plain).frames, plain);
}

/** Corrects a profile whose square of `side` came out as `measured`. */
export function calibrated(machine: Machine, side: number, measured: { length: number; width: number }): Machine {
  const [length, width] = (['length', 'width'] as const).map((axis) => {
    const factor = rounded((machine.calibration[axis] * side) / measured[axis], 6);
    if (Math.abs(factor - 1) < CALIBRATION_LIMIT) return factor;
    throw farOff(side, measured[axis], machine.unitsPerMm * factor);
  });
  return { ...machine, calibration: { length, width } };
}

function farOff(side: number, measured: number, units: number): UserError {
  return new UserError(
    withNumbers({
      en: (n) =>
        `${n(measured)} mm is too far from ${n(side)} mm for a calibration. Measure again; if it is right, set the machine's units to about ${n(units)} a millimetre and cut a new square.`,
      es: (n) =>
        `${n(measured)} mm se aleja demasiado de ${n(side)} mm para una calibración. Mida de nuevo; si es correcto, ponga unas ${n(units)} unidades por milímetro en la máquina y corte otro cuadrado.`,
    }),
  );
}
