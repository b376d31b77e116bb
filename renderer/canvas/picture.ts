import { isFlaw } from '../../engine/editing/flaws.ts';
import { PlacedParts } from '../../engine/editing/placed-parts.ts';
import { around } from '../../engine/geometry/bounds.ts';
import { boundsOf } from '../../engine/geometry/ring.ts';
import { lookUp, type Job, type Layout, type Part, type Stock } from '../../engine/model/job.ts';
import type { Bounds, Region } from '../../engine/model/shape.ts';
import { stockRegion } from '../../engine/model/stock.ts';
import type { Brush } from './brush.ts';
import { paintDetails, paintShape } from './paint-parts.ts';
import { paintMaterial, paintQualities, paintRollMarks, paintSawPlan, paintZones } from './paint-stock.ts';

/** How much of a roll is shown past the last part, as a share of its width. */
const ROLL_TAIL = 0.12;

export interface PictureStyle {
  /** Shapes alone: no names, marks or cuts. */
  plain?: boolean;
  /** Pale parts without details, for something else to be drawn on top. */
  faded?: boolean;
  /** The placement in the operator's hand; a trace of it stays behind. */
  lifted?: number;
}

/** One layout, ready to be painted at any scale. */
export class Picture {
  /** Of the material shown, and of any part that has left it. */
  readonly bounds: Bounds;
  readonly parts: PlacedParts;
  private readonly layout: Layout;
  private readonly stock: Stock;
  private readonly material: Region;
  private readonly usedLength: number;
  private readonly colours: Map<Part, number>;
  private readonly style: PictureStyle;

  constructor(job: Pick<Job, 'parts' | 'stock' | 'margin'>, layout: Layout, style: PictureStyle = {}) {
    const stock = lookUp(job.stock)(layout.stock);
    const parts = new PlacedParts(job, layout);
    this.usedLength = parts.bounds ? Math.max(0, parts.bounds.maxX + job.margin) : 0;
    const tail = stock.kind === 'roll' ? stock.width * (parts.bounds ? ROLL_TAIL : 1.5) : 0;
    this.material = stockRegion(stock, this.usedLength + tail);
    const materialBounds = boundsOf(this.material.outline);
    this.bounds = around(materialBounds, parts.bounds ?? materialBounds);
    this.colours = new Map(job.parts.map((part, index) => [part, index]));
    this.parts = parts;
    this.layout = layout;
    this.stock = stock;
    this.style = style;
  }

  paint(brush: Brush): void {
    const { stock, usedLength, style } = this;
    const graded = stock.zones.filter((zone) => !isFlaw(zone));
    paintMaterial(brush, this.material);
    paintZones(brush, graded);
    if (!style.plain) paintQualities(brush, graded);
    this.paintParts(brush);
    // Parts may lie on a zone, but a flaw must stay in sight under one.
    paintZones(brush, stock.zones.filter(isFlaw));
    if (style.plain || style.faded) return;
    if (stock.kind === 'roll' && usedLength > 0) paintRollMarks(brush, usedLength, stock.width);
    paintSawPlan(brush, this.layout);
  }

  private paintParts(brush: Brush): void {
    const { plain, faded, lifted } = this.style;
    for (const index of this.parts.within(brush.visible)) {
      const placed = this.parts.all[index];
      const colourIndex = this.colours.get(placed.part) ?? 0;
      brush.context.globalAlpha = index === lifted ? 0.2 : faded ? 0.4 : 1;
      paintShape(brush, placed, colourIndex);
      if (!plain && !faded) paintDetails(brush, placed, colourIndex);
    }
    brush.context.globalAlpha = 1;
  }
}
