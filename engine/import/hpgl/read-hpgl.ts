import iconv from 'iconv-lite';
import { boundsOf, rectangleRing } from '../../geometry/ring.ts';
import type { Job } from '../../model/job.ts';
import { UserError } from '../../model/message.ts';
import { clamp } from '../../model/numbers.ts';
import type { Point } from '../../model/shape.ts';
import { IDENTITY, type Matrix } from '../curves/matrix.ts';
import { FULL_TURN } from '../curves/tracer.ts';
import { jobFromDrawing } from '../parts/job-from-drawing.ts';
import type { Reading } from '../reading.ts';
import { decodeText, firstFew } from '../text.ts';
import { MILLIMETRES } from '../units.ts';
import { commandsOf, damaged, type Command } from './commands.ts';
import { Plotter } from './plotter.ts';

/** Commands that set speed, force, line and text style and the like: they change no outline. */
const HARMLESS = new Set(
  `AC AD AP AS BP CA CF CO CP CR CS CT CV DI DR DV EC EP ES FP FS FT IW LA LM LO LT MC MG MT NP NR OA OC OD OE OF OH OI
   OO OP OS OW PC PS PT PW QL RF RO SA SD SG SI SL SR SS ST SV TD TL TR UL VA VN VS WU`.split(/\s+/),
);

/** How many values a drawing command needs, or needs for each repetition. */
const NEEDS: Partial<Record<string, number>> = {
  AA: 3,
  AR: 3,
  AT: 4,
  RT: 4,
  CI: 1,
  EA: 2,
  ER: 2,
  RA: 2,
  RR: 2,
  EW: 3,
  WG: 3,
};
const REPEATS: Partial<Record<string, number>> = { PU: 2, PD: 2, PA: 2, PR: 2, BZ: 6, BR: 6 };

/** P1 and P2 where a plot scales without setting them: those of an A4 pen plotter. */
const USUAL_CORNERS = [603, 521, 10603, 7721];

const NOT_HPGL = {
  en: 'this is not HPGL: it has no commands that draw',
  es: 'no es HPGL: no tiene órdenes que dibujen',
};

export function readHpgl(bytes: Uint8Array, reading: Reading): Job {
  // The digits of an encoded polyline are bytes, not letters, so only UTF-16 is decoded.
  const text = bytes.subarray(0, 4).includes(0) ? decodeText(bytes) : iconv.decode(bytes, 'latin1');
  if (!/\d|P[EU]|IN;/.test(text)) throw new UserError(NOT_HPGL);
  const interpreter = new Interpreter(reading);
  for (const command of commandsOf(text)) interpreter.run(command);
  const { plotter, unknown } = interpreter;
  plotter.endStroke();
  const { drawing } = plotter;
  if (drawing.curves.length === 0 && unknown.size > 0) throw new UserError(NOT_HPGL);
  if (unknown.size > 0) {
    const names = firstFew([...unknown]);
    reading.note('warning', {
      en: `unknown commands were left out: ${names}`,
      es: `se omitieron órdenes desconocidas: ${names}`,
    });
  }
  // Pen 0 is no pen, but some cutter drivers never select another.
  if (drawing.curves.some(({ layer }) => layer !== 'Pen 0')) drawing.hiddenLayers.add('Pen 0');
  return jobFromDrawing(drawing, reading);
}

class Interpreter {
  readonly plotter: Plotter;
  readonly unknown = new Set<string>();
  private readonly reading: Reading;
  private corners?: number[];
  private userRange: number[] = [];
  private isInPolygon = false;

  constructor(reading: Reading) {
    this.reading = reading;
    this.plotter = new Plotter(reading.chooseUnits(MILLIMETRES.plu), reading.options.tolerance);
  }

  run(command: Command): void {
    const { name, values } = command;
    if (values.length < (NEEDS[name] ?? 0) || values.length % (REPEATS[name] ?? 1) !== 0 || name.length > 2) {
      throw damaged(name + values.slice(-5).join());
    }
    if (!this.move(command) && !this.drawFigure(command) && !this.setUp(command) && !HARMLESS.has(name)) {
      this.unknown.add(name);
    }
  }

  private move({ name, values }: Command): boolean {
    const { plotter } = this;
    if (name === 'PU' && this.isInPolygon) plotter.endStroke(true);
    if (name === 'PU' || name === 'PD') plotter.isDown = name === 'PD';
    if (name === 'PA' || name === 'PR') plotter.isRelative = name === 'PR';
    const isRelative = name[0] === 'P' ? plotter.isRelative : name.includes('R');
    const point = (i: number): Point => plotter.fromHere([values[i], values[i + 1]], isRelative);
    if (REPEATS[name] === 2) for (let i = 0; i < values.length; i += 2) plotter.moveTo(point(i));
    else if (REPEATS[name] === 6) {
      for (let i = 0; i < values.length; i += 6) plotter.curveThrough(point(i), point(i + 2), point(i + 4));
    } else if (name === 'AA' || name === 'AR') plotter.arcAbout(point(0), values[2]);
    else if (name === 'AT' || name === 'RT') plotter.arcThrough(point(0), point(2));
    else if (name === 'PE') {
      plotter.isDown = values[2] === 1;
      plotter.moveTo(plotter.fromHere(values, values[3] === 0));
    } else return false;
    return true;
  }

  private drawFigure({ name, values }: Command): boolean {
    const { plotter } = this;
    const { at } = plotter;
    if (name === 'CI') plotter.figure((tracer) => tracer.arc(at, Math.abs(values[0]), 0, FULL_TURN));
    else if (name === 'EW' || name === 'WG') {
      const [start, sweep] = [values[1] / 360, clamp(values[2] / 360, -1, 1)].map((turns) => turns * FULL_TURN);
      plotter.figure((tracer) => tracer.lineTo(at[0], at[1]).arc(at, values[0], start, sweep));
    } else if (/^[ER][AR]$/.test(name)) {
      const corners = rectangleRing(boundsOf([at, plotter.fromHere(values, name[1] === 'R')]));
      plotter.figure((tracer) => corners.forEach(([x, y]) => tracer.lineTo(x, y)));
    } else if (name === 'LB') plotter.drawing.skip({ en: 'texts', es: 'textos' });
    else return false;
    return true;
  }

  private setUp({ name, values }: Command): boolean {
    const { plotter } = this;
    if (name === 'SP') plotter.selectPen(values[0] ?? 0);
    else if (name === 'PG' || name === 'AF' || name === 'AH') plotter.nextPage();
    else if (name === 'PM') {
      plotter.endStroke(this.isInPolygon);
      this.isInPolygon = values[0] !== 2;
    } else if (name === 'IN' || name === 'DF') {
      if (name === 'IN') [this.corners, plotter.isDown] = [undefined, false];
      plotter.isRelative = false;
      this.scaleTo([]);
    } else if (name === 'SC') this.scaleTo(values);
    else if (name === 'IP') {
      const [x1, y1, x2, y2] = this.corners ?? USUAL_CORNERS;
      const moved = [values[0], values[1], values[0] + x2 - x1, values[1] + y2 - y1];
      this.corners = values.length >= 4 ? values : values.length >= 2 ? moved : undefined;
      this.scaleTo(this.userRange);
    } else return false;
    return true;
  }

  private scaleTo(range: number[]): void {
    this.userRange = range;
    const frame = range.length < 4 ? IDENTITY : userFrameOf(range, this.corners ?? USUAL_CORNERS);
    if (!frame.every(Number.isFinite) || frame[0] * frame[3] === 0) throw damaged(`SC${range.join()}`);
    this.plotter.setUserFrame(frame);
    if (range.length < 4 || range[4] === 2 || this.corners) return;
    this.reading.note('warning', {
      en: "the plot is scaled to the plotter's page and has no size of its own; A4 was assumed, so check the size",
      es: 'el trazado se escala a la página del plóter y no tiene tamaño propio; se supuso A4, compruebe el tamaño',
    });
  }
}

/** Kind 0 stretches the range over the corners, 1 keeps its proportions, and 2 gives the factors themselves. */
function userFrameOf([left, right, bottom, top, kind = 0]: number[], [x1, y1, x2, y2]: number[]): Matrix {
  let [x, y] = kind === 2 ? [right, top] : [(x2 - x1) / (right - left), (y2 - y1) / (top - bottom)];
  const even = Math.min(Math.abs(x), Math.abs(y));
  if (kind === 1) [x, y] = [Math.sign(x) * even, Math.sign(y) * even];
  return [x, 0, 0, y, x1 - x * left, y1 - y * bottom];
}
