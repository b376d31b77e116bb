import { distanceBetween } from '../../geometry/ring.ts';
import type { Point } from '../../model/shape.ts';
import type { Curve } from '../curves/drawing.ts';
import { scaling } from '../curves/matrix.ts';
import type { Block, DxfDocument } from '../dxf/document.ts';
import type { Entity } from '../dxf/entity.ts';
import { Expander } from '../dxf/expand.ts';
import type { LayerRole } from '../options.ts';
import type { Reading } from '../reading.ts';
import { isText, LAYER, NEVER_READ_LAYERS, NOTCH_LAYERS } from './pieces.ts';

/** A line or point of a piece, in millimetres. */
export interface PieceLine extends Curve {
  /** Of a point: a notch's depth, or a drill's diameter. 0 where the file gives none. */
  size: number;
  /** Of a notch, in degrees. */
  angle?: number;
  /** It appears on the drawn half alone when the piece is unfolded. */
  isOneSided?: boolean;
}

/** The layers that make a piece what it is; the operator may choose what becomes of any other. */
const FIXED_LAYERS: readonly string[] = [LAYER.boundary, LAYER.mirror, LAYER.grain];
const MARKED_LAYERS: readonly string[] = [LAYER.internal, LAYER.drill, ...NOTCH_LAYERS];

export function roleOfLayer(layer: string, { options }: Reading): LayerRole | undefined {
  if (FIXED_LAYERS.includes(layer) || NEVER_READ_LAYERS.includes(layer)) return undefined;
  if (Object.hasOwn(options.layers, layer)) return options.layers[layer];
  return layer === LAYER.cutOut ? 'cut' : MARKED_LAYERS.includes(layer) ? 'mark' : 'ignore';
}

export class PieceLineReader {
  private readonly expander: Expander;
  private readonly scale: number;
  private readonly inserts: Map<string, Entity>;

  constructor(document: DxfDocument, scale: number, reading: Reading) {
    this.expander = new Expander(document, reading);
    this.scale = scale;
    const inserts = document.entities.filter(({ type }) => type === 'INSERT');
    this.inserts = new Map(inserts.map((insert) => [insert.text(2).toUpperCase(), insert]));
  }

  /** Where and how a piece is inserted does not matter, but for its scale. */
  linesOf(block: Block): PieceLine[] {
    const insert = this.inserts.get(block.name.toUpperCase());
    const [x, y] = [41, 42].map((code) => this.scale * (insert?.number(code) || 1));
    const { curves } = this.expander.drawing;
    const lines: PieceLine[] = [];
    for (const entity of block.entities) {
      if (NEVER_READ_LAYERS.includes(entity.layer)) continue;
      if (isText(entity)) {
        if (entity.text(1).toUpperCase() === 'NM') markOneSided(lines, [x * entity.number(10), y * entity.number(20)]);
        continue;
      }
      const known = curves.length;
      this.expander.expand([entity], scaling(x, y));
      const [size, angle] = [Math.abs(x * entity.number(30)), entity.has(50) ? entity.number(50) : undefined];
      for (const curve of curves.slice(known)) lines.push({ ...curve, size, angle });
    }
    return lines;
  }
}

/** The text NM follows its line, and stands on one of its points. */
function markOneSided(lines: PieceLine[], at: Point): void {
  const internal = lines.filter(({ layer }) => !FIXED_LAYERS.includes(layer));
  const line =
    internal.findLast(({ points }) => points.some((point) => distanceBetween(point, at) < 0.1)) ?? internal.at(-1);
  if (line) line.isOneSided = true;
}
