import { cross, distanceBetween } from '../../geometry/ring.ts';
import { clamp } from '../../model/numbers.ts';
import type { Point } from '../../model/shape.ts';
import { Drawing } from '../curves/drawing.ts';
import { compose, IDENTITY, scaling, transform, translation, type Matrix } from '../curves/matrix.ts';
import { FULL_TURN, Tracer } from '../curves/tracer.ts';

/** Millimetres left between the pages of a plot, which would otherwise lie over each other. */
const BETWEEN_PAGES = 100;

/** A pen that draws into a Drawing. Points are in the plot's user units. */
export class Plotter {
  readonly drawing = new Drawing();
  isDown = false;
  isRelative = false;
  at: Point = [0, 0];
  private layer = 'Pen 1';
  private stroke?: Tracer;
  /** From user units to plotter steps. */
  private userFrame = IDENTITY;
  private page = { left: 0, right: 0 };
  private readonly step: number;
  private readonly tolerance: number;

  constructor(millimetresInStep: number, tolerance: number) {
    this.step = millimetresInStep;
    this.tolerance = tolerance;
  }

  fromHere([x, y]: readonly number[], isRelative: boolean): Point {
    return isRelative ? [this.at[0] + x, this.at[1] + y] : [x, y];
  }

  moveTo(point: Point): void {
    if (distanceBetween(this.at, point) > 0) this.draw(point, (tracer) => tracer.lineTo(point[0], point[1]));
  }

  arcAbout(centre: Point, degrees: number): void {
    const radius = distanceBetween(centre, this.at);
    const start = Math.atan2(this.at[1] - centre[1], this.at[0] - centre[0]);
    const sweep = FULL_TURN * clamp(degrees / 360, -1, 1);
    const end: Point = [centre[0] + radius * Math.cos(start + sweep), centre[1] + radius * Math.sin(start + sweep)];
    this.draw(end, (tracer) => tracer.arc(centre, radius, start, sweep));
  }

  arcThrough(middle: Point, end: Point): void {
    const from = this.at;
    if (distanceBetween(from, end) === 0)
      return this.arcAbout([(from[0] + middle[0]) / 2, (from[1] + middle[1]) / 2], 360);
    // The turn at any point of an arc, between the chords to its ends, is half of its sweep.
    const along = (middle[0] - from[0]) * (end[0] - middle[0]) + (middle[1] - from[1]) * (end[1] - middle[1]);
    const turn = cross(from, middle, end) === 0 ? 0 : Math.atan2(cross(from, middle, end), along);
    this.draw(end, (tracer) => tracer.bulgeTo(from, end, Math.tan(turn / 2)));
  }

  curveThrough(first: Point, second: Point, end: Point): void {
    const from = this.at;
    this.draw(end, (tracer) => tracer.cubic([from, first, second, end]));
  }

  /** Draws a closed figure, whether the pen is up or down, and leaves the pen where it was. */
  figure(trace: (tracer: Tracer) => void): void {
    const tracer = this.newTracer();
    trace(tracer);
    this.add(tracer, true);
  }

  /** Ends the line that is being drawn. */
  endStroke(closed = false): void {
    if (this.stroke) this.add(this.stroke, closed);
    this.stroke = undefined;
  }

  selectPen(pen: number): void {
    this.endStroke();
    this.layer = `Pen ${pen}`;
  }

  /** `frame` scales and moves, but never turns. The pen stays where it is on the material. */
  setUserFrame(frame: Matrix): void {
    this.endStroke();
    const [x, y] = transform(this.userFrame, this.at[0], this.at[1]);
    this.at = [(x - frame[4]) / frame[0], (y - frame[5]) / frame[3]];
    this.userFrame = frame;
  }

  nextPage(): void {
    this.endStroke();
    if (this.page.right > this.page.left) this.page.left = this.page.right += BETWEEN_PAGES;
  }

  private draw(end: Point, trace: (tracer: Tracer) => void): void {
    if (this.isDown) trace((this.stroke ??= this.newTracer().lineTo(this.at[0], this.at[1])));
    else this.endStroke();
    this.at = end;
  }

  private newTracer(): Tracer {
    return new Tracer(compose(translation(this.page.left, 0), scaling(this.step), this.userFrame), this.tolerance);
  }

  private add({ points }: Tracer, closed: boolean): void {
    for (const [x] of points) if (x > this.page.right) this.page.right = x;
    this.drawing.add({ points, closed, layer: this.layer });
  }
}
