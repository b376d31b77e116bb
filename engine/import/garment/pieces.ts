import type { Block, DxfDocument } from '../dxf/document.ts';
import type { Entity } from '../dxf/entity.ts';
import { folded } from '../text.ts';

/** The layers of AAMA and ASTM D6673. */
export const LAYER = { boundary: '1', mirror: '6', grain: '7', internal: '8', cutOut: '11', drill: '13' } as const;
export const NOTCH_LAYERS = ['4', '80', '81', '82', '83'];
/** Turn and curve points, the grade reference, and the validation copies, which would be cut twice. */
export const NEVER_READ_LAYERS = ['2', '3', '5', '84', '85', '86', '87'];

/** One piece in one size. */
export interface Piece {
  name: string;
  /** Empty for a piece that is the same in every size. */
  size: string;
  material?: string;
  /** As written: `2`, or `1,1` for right and left. */
  quantity?: string;
  block: Block;
}

export function labelOf({ name, size }: Pick<Piece, 'name' | 'size'>): string {
  return `${name} ${size}`.trim() || 'piece';
}

export function isText({ type }: Entity): boolean {
  return type === 'TEXT' || type === 'MTEXT';
}

/** The `Key: value` texts among entities, by their keys in lower case. */
export function fieldsOf(entities: readonly Entity[]): Map<string, string> {
  const fields = new Map<string, string>();
  for (const line of entities.filter(isText).flatMap((entity) => entity.text(1).split('\\P'))) {
    const colon = line.indexOf(':');
    const [key, value] = [folded(line.slice(0, colon)).replace(/[\s_]+/g, ' '), line.slice(colon + 1).trim()];
    if (colon > 0 && value !== '' && !fields.has(key)) fields.set(key, value);
  }
  return fields;
}

/** The pieces of a garment file; none for any other DXF, even one that draws on layer 1. */
export function piecesOf({ blocks, entities }: DxfDocument): Piece[] {
  const style = fieldsOf(entities);
  const drawn = [...blocks.values()]
    .filter((block) => block.entities.some((entity) => entity.layer === LAYER.boundary && !isText(entity)))
    .map((block) => ({ block, fields: fieldsOf(block.entities) }));
  const isGarment =
    style.has('style name') || style.has('sample size') || drawn.some(({ fields }) => fields.has('piece name'));
  if (!isGarment) return [];
  return withInheritance(
    drawn.map(({ block, fields }) => {
      const written = fields.get('size') ?? fields.get('size name');
      const isSuffix = written !== undefined && block.name.endsWith(`_${written}`);
      const name = fields.get('piece name') ?? (isSuffix ? block.name.slice(0, -written.length - 1) : block.name);
      const size = written ?? (block.name.startsWith(`${name}_`) ? block.name.slice(name.length + 1) : '');
      return {
        name,
        size,
        material: fields.get('material') ?? fields.get('fabric'),
        quantity: fields.get('quantity'),
        block,
      };
    }),
  );
}

/** AccuMark writes the quantity and the fabric in the sample size alone. */
function withInheritance(pieces: Piece[]): Piece[] {
  return [...Map.groupBy(pieces, ({ name }) => name).values()].flatMap((sizes) => {
    const quantity = sizes.find((piece) => piece.quantity)?.quantity;
    const material = sizes.find((piece) => piece.material)?.material;
    return sizes.map((piece) => ({
      ...piece,
      quantity: piece.quantity ?? quantity,
      material: piece.material ?? material,
    }));
  });
}
