/** Millimetres. x runs along the material's length, y across its width, y up. */
export type Point = [x: number, y: number];

/** A closed line in either direction; the last point joins the first. */
export type Ring = Point[];

export interface Region {
  outline: Ring;
  holes: Ring[];
}

export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}
