import { centreOf, sizeOf } from '../../geometry/bounds.ts';
import { between, loopOf } from '../../geometry/polyline.ts';
import { boundsOf } from '../../geometry/ring.ts';
import type { Mark } from '../../model/drawn-details.ts';
import type { Zone } from '../../model/job.ts';
import { rounded } from '../../model/numbers.ts';
import type { Cut } from '../../model/saw-plan.ts';
import type { Bounds, Point, Region } from '../../model/shape.ts';
import { isUprightBox, spotOf, type LaidPart } from '../../toolpath/laid-parts.ts';
import { DANGER, FAINT, FLAW, INK, MATERIAL, MUTED, tintOf } from '../palette.ts';
import type { Box, Paper } from './paper.ts';

/** Left free above the drawing and to its left, for the measures. */
export const MEASURE_ROOM = 20;
const [SMALLEST_TYPE, LARGEST_TYPE, MEASURE_TYPE] = [3.5, 14, 7];

export interface Scene {
  material: Region;
  zones: Zone[];
  parts: LaidPart[];
  cuts: Cut[];
  offcuts: Bounds[];
  numberOf(id: string): number;
}

/** Draws the part of a layout within `view`, at the top of a box of the page, at `scale` points a millimetre. */
export class LayoutDrawing {
  readonly height: number;
  private readonly paper: Paper;
  private readonly view: Bounds;
  private readonly scale: number;
  private readonly corner: Point;

  constructor(paper: Paper, view: Bounds, box: Box, scale: number) {
    const [length, width] = sizeOf(view);
    [this.paper, this.view, this.scale] = [paper, view, scale];
    this.corner = [box.x + (box.width + MEASURE_ROOM - length * scale) / 2, box.y + MEASURE_ROOM];
    this.height = MEASURE_ROOM + width * scale;
  }

  draw({ material, zones, parts, cuts, offcuts, numberOf }: Scene): void {
    const { paper, view, scale, corner } = this;
    const [length, width] = sizeOf(view).map((side) => side * scale);
    const shown = parts.filter(({ outline }) => {
      const { minX, maxX } = boundsOf(outline);
      return maxX > view.minX && minX < view.maxX;
    });
    paper.document.save().lineJoin('round');
    paper.document.rect(corner[0] - 1, corner[1] - 1, length + 2, width + 2).clip();
    this.paint(material, MATERIAL, MUTED);
    paper.document.dash(2, { space: 1.5 });
    for (const zone of zones) this.paint(zone, FLAW, DANGER);
    paper.document.undash();
    for (const laid of shown) {
      this.paint(laid, tintOf(numberOf(laid.part.id)), INK);
      for (const mark of laid.marks) this.mark(mark);
    }
    for (const { from, to } of cuts) this.trace([from, to]).lineWidth(0.8).stroke(DANGER);
    for (const laid of shown) this.caption(laid, numberOf(laid.part.id));
    for (const offcut of offcuts) this.sizeWithin(offcut, centreOf(offcut), -MEASURE_TYPE / 2);
    paper.document.restore();
    cuts.forEach((cut, index) => this.cutNumber(cut, index + 1));
    this.measures(boundsOf(material.outline), length, width);
  }

  private onPage([x, y]: Point): Point {
    const { view, scale, corner } = this;
    return [rounded(corner[0] + (x - view.minX) * scale, 2), rounded(corner[1] + (view.maxY - y) * scale, 2)];
  }

  private trace(points: readonly Point[]): PDFKit.PDFDocument {
    const { document } = this.paper;
    points.forEach((point, i) => document[i === 0 ? 'moveTo' : 'lineTo'](...this.onPage(point)));
    return document;
  }

  private paint({ outline, holes }: Region, fill: string, edge: string): void {
    for (const ring of [outline, ...holes]) this.trace(ring).closePath();
    this.paper.document.lineWidth(0.5).fillAndStroke(fill, edge, 'even-odd');
  }

  private mark(mark: Mark): void {
    if (mark.kind === 'drill') this.paper.document.circle(...this.onPage(mark.at), 0.9).fill(INK);
    else if (mark.kind === 'notch') this.trace(mark.points).lineWidth(0.6).stroke(INK);
    else
      this.trace(mark.closed ? loopOf(mark.points) : mark.points)
        .lineWidth(0.2)
        .stroke(FAINT);
  }

  private caption(laid: LaidPart, number: number): void {
    const bounds = boundsOf(laid.outline);
    const spot = spotOf(laid);
    const isPlain = laid.holes.length === 0 && isUprightBox(laid.outline);
    const at = isPlain ? centreOf(bounds) : spot.at;
    const radius = spot.radius * this.scale;
    const text = `${number}${laid.placement.mirrored ? "'" : ''}`;
    const size = Math.min(LARGEST_TYPE, (2 * radius) / Math.hypot(0.6 * text.length, 1));
    if (size < SMALLEST_TYPE) return;
    // A slanted part's box on the page is not its size.
    const box = laid.placement.rotation % 90 === 0 ? bounds : boundsOf(laid.part.outline);
    const hasSize = radius > LARGEST_TYPE && this.sizeWithin(box, at, 3, isPlain ? undefined : 2 * radius);
    const [x, y] = this.onPage(at);
    this.paper.text(text, x, y - (hasSize ? 0.8 : 0.38) * size, { size, bold: true, anchor: 'middle' });
  }

  /** Writes the size of a box `below` a point, and tells whether there was room. */
  private sizeWithin(bounds: Bounds, at: Point, below: number, room?: number): boolean {
    const [length, width] = sizeOf(bounds);
    const text = `${this.paper.measure(length)} × ${this.paper.measure(width)}`;
    const style = { size: MEASURE_TYPE, anchor: 'middle' } as const;
    const fits = this.paper.widthOf(text, style) + 4 < (room ?? length * this.scale) && width * this.scale > 10;
    const [x, y] = this.onPage(at);
    if (fits) this.paper.text(text, x, y + below, style);
    return fits;
  }

  private cutNumber({ from, to }: Cut, number: number): void {
    const middle = between(from, to);
    if (middle[0] < this.view.minX - 10 / this.scale || middle[0] > this.view.maxX + 10 / this.scale) return;
    const [x, y] = this.onPage(middle);
    const half = 3 + 1.7 * String(number).length;
    this.paper.document
      .roundedRect(x - half, y - 4.7, 2 * half, 9.4, 4.7)
      .lineWidth(0.6)
      .fillAndStroke('white', DANGER);
    this.paper.text(String(number), x, y - 2.3, { size: 6.5, bold: true, colour: DANGER, anchor: 'middle' });
  }

  /** A dimension line along the top, and one up the left. */
  private measures(whole: Bounds, length: number, width: number): void {
    const { paper, view, corner } = this;
    const [from, to] = [view.minX - whole.minX, view.maxX - whole.minX];
    const isWhole = from === 0 && view.maxX >= whole.maxX;
    this.dimension(corner, length, isWhole ? paper.measures(to) : `${paper.measure(from)} – ${paper.measures(to)}`);
    const foot: Point = [corner[0], corner[1] + width];
    paper.document.save().rotate(-90, { origin: foot });
    this.dimension(foot, width, paper.measures(sizeOf(view)[1]));
    paper.document.restore();
  }

  private dimension([x, edge]: Point, length: number, text: string): void {
    const y = edge - 9;
    const { document } = this.paper;
    for (const end of [x, x + length]) document.moveTo(end, y - 3).lineTo(end, y + 3);
    this.paper.rule(x, y, length, MUTED);
    this.paper.text(text, x + length / 2, y - 10, { size: 9, anchor: 'middle' });
  }
}
