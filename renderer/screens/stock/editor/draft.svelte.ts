import { repair } from '../../../../engine/geometry/clipping.ts';
import { boundsOf, rectangleRing } from '../../../../engine/geometry/ring.ts';
import { UserError } from '../../../../engine/model/message.ts';
import type { Point, Region, Ring } from '../../../../engine/model/shape.ts';
import { pieceOfRegion, pieceRegion, type Piece } from '../../../../engine/remnants/pieces.ts';

/** One closed line of a piece. Only a zone has holes of its own, which move with it. */
export interface Line extends Region {
  role: 'outline' | 'hole' | 'zone';
  /** Of a zone; 0 is a flaw. */
  quality: number;
}

/** A piece while it is being edited. Its first line is the outline. */
export class Draft {
  lines = $state.raw<Line[]>([]);
  /** Indexes into `lines`, and into that line's points. */
  chosen = $state(0);
  corner = $state<number>();
  #past = $state.raw<Line[][]>([]);
  readonly #piece: Piece;
  readonly #first: Line[];

  constructor(piece: Piece) {
    const { outline, holes } = pieceRegion(piece);
    this.#piece = piece;
    this.#first = this.lines = [
      { role: 'outline', outline, holes: [], quality: 0 },
      ...holes.map((hole): Line => ({ role: 'hole', outline: hole, holes: [], quality: 0 })),
      ...piece.zones.map((zone): Line => ({ ...zone, role: 'zone' })),
    ];
  }

  get line(): Line {
    return this.lines[this.chosen];
  }

  get isRoll(): boolean {
    return this.#piece.kind === 'roll';
  }

  /** A roll's outline is its size, which is corrected by typing. */
  get isEditable(): boolean {
    return this.chosen > 0 || !this.isRoll;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  /** The chosen corner, or else the lower left of the chosen line. */
  get position(): Point {
    const { minX, minY } = boundsOf(this.line.outline);
    return this.corner === undefined ? [minX, minY] : this.line.outline[this.corner];
  }

  get material(): Region {
    const holes = this.lines.filter(({ role }) => role === 'hole');
    return { outline: this.lines[0].outline, holes: holes.map(({ outline }) => outline) };
  }

  choose(line: number, corner?: number): void {
    [this.chosen, this.corner] = [line, corner];
  }

  /** Starts a step of undo. A drag calls it once, and `moveTo` many times. */
  remember(): void {
    this.#past = [...this.#past, this.lines];
  }

  undo(): void {
    this.lines = this.#past.at(-1) ?? this.lines;
    this.#past = this.#past.slice(0, -1);
    this.choose(Math.min(this.chosen, this.lines.length - 1));
  }

  moveTo([x, y]: Point): void {
    if (this.corner !== undefined) return this.#update({ outline: this.line.outline.with(this.corner, [x, y]) });
    const [fromX, fromY] = this.position;
    const move = (ring: Ring): Ring => ring.map(([px, py]) => [px + x - fromX, py + y - fromY]);
    this.#update({ outline: move(this.line.outline), holes: this.line.holes.map(move) });
  }

  add(role: 'hole' | 'zone', [x, y]: Point, side: number): void {
    const [minX, minY] = [Math.round(x - side / 2), Math.round(y - side / 2)];
    const outline = rectangleRing({ minX, minY, maxX: minX + side, maxY: minY + side });
    this.remember();
    this.lines = [...this.lines, { role, outline, holes: [], quality: 0 }];
    this.choose(this.lines.length - 1);
  }

  removeLine(): void {
    this.remember();
    const removed = this.chosen;
    this.choose(0);
    this.lines = this.lines.toSpliced(removed, 1);
  }

  setQuality(quality: number): void {
    this.remember();
    this.#update({ quality });
  }

  /** Halfway to the next corner. */
  addCornerAfter(corner: number): void {
    this.remember();
    this.#update({ outline: this.line.outline.toSpliced(corner + 1, 0, midpointAfter(this.line.outline, corner)) });
    this.corner = corner + 1;
  }

  removeCorner(): void {
    if (this.corner === undefined || this.line.outline.length <= 3) return;
    this.remember();
    const outline = this.line.outline.toSpliced(this.corner, 1);
    this.corner %= outline.length;
    this.#update({ outline });
  }

  /** A hole across the edge trims the outline. Throws where the lines do not make one piece. */
  toPiece(): Piece {
    const zones = this.lines.flatMap(({ role, ...zone }) => (role === 'zone' ? [zone] : []));
    const edges = (lines: Line[]): string => JSON.stringify(lines.filter(({ role }) => role !== 'zone'));
    if (edges(this.lines) === edges(this.#first)) return { ...this.#piece, zones };
    const regions = repair(this.material);
    if (regions.length === 1) return pieceOfRegion(regions[0], zones);
    throw new UserError({
      en: 'The outline must enclose one piece of material. Check that it does not cross itself, and that no hole cuts it in two.',
      es: 'El contorno debe encerrar un solo trozo de material. Compruebe que no se cruza y que ningún agujero lo parte en dos.',
    });
  }

  #update(changes: Partial<Line>): void {
    this.lines = this.lines.with(this.chosen, { ...this.line, ...changes });
  }
}

export function midpointAfter(ring: Ring, corner: number): Point {
  const [a, b] = [ring[corner], ring[(corner + 1) % ring.length]];
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}
