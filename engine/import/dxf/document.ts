import dxfParser from 'dxf-parser';
import type { Point } from '../../model/shape.ts';
import type { Reading } from '../reading.ts';
import { quoted } from '../text.ts';
import { Entity, type GroupValue } from './entity.ts';
import { HANDLED_TYPES, normalise, OTHER, TYPE_CODE } from './normalise.ts';

export interface Block {
  name: string;
  base: Point;
  /** Its content is in another file. */
  isExternal: boolean;
  entities: Entity[];
}

export interface Layer {
  name: string;
  isOff: boolean;
  /** Also hides the blocks that are inserted on it, whatever their own layers. */
  isFrozen: boolean;
}

/** Names of blocks and layers are the same in any case, so these are keyed in upper case. */
export interface DxfDocument {
  header: Map<string, number>;
  layers: Map<string, Layer>;
  blocks: Map<string, Block>;
  entities: Entity[];
}

interface Scanner {
  next(): { code: number; value: GroupValue };
}

/** The part of dxf-parser that is used; its own declarations admit only the entity types that it knows. */
interface Parser {
  registerEntityHandler(handler: new () => { ForEntityName: string; parseEntity(scanner: Scanner): Entity }): void;
  parse(text: string): { entities: Entity[] };
}

/** dxf-parser's own handlers drop weights, extrusions and notch angles, so each is replaced by one that keeps all. */
function createParser(): Parser {
  const parser = new dxfParser() as unknown as Parser;
  for (const type of [...HANDLED_TYPES, OTHER]) {
    parser.registerEntityHandler(
      class {
        readonly ForEntityName = type;

        parseEntity(scanner: Scanner): Entity {
          const groups: GroupValue[] = [];
          for (let group = scanner.next(); group.code !== 0; group = scanner.next())
            groups.push(group.code, group.value);
          // The copy sheds the spare room of a grown array.
          return new Entity(groups[0] === TYPE_CODE ? String(groups[1]) : type, groups.slice());
        }
      },
    );
  }
  return parser;
}

export function parseDocument(bytes: Uint8Array, reading: Reading): DxfDocument {
  const document: DxfDocument = { header: new Map(), layers: new Map(), blocks: new Map(), entities: [] };
  let entities = document.entities;
  const add = (record: Entity): void => {
    const last = entities.at(-1);
    if (record.type === 'HEADER') document.header.set(record.text(2), record.number(70));
    else if (record.type === 'LAYER') addLayer(document, record);
    else if (record.type === 'BLOCK') entities = addBlock(document, record, reading).entities;
    else if (record.type === 'ENDBLOCK') entities = document.entities;
    else if (last && FOLLOWERS.get(record.type) === last.type) (last.followers ??= []).push(record);
    else entities.push(record);
  };
  const parser = createParser();
  normalise(bytes, reading, (batch) => parser.parse(batch).entities.forEach(add));
  return document;
}

const FOLLOWERS = new Map([
  ['VERTEX', 'POLYLINE'],
  ['ATTRIB', 'INSERT'],
]);

function addLayer({ layers }: DxfDocument, record: Entity): void {
  const name = record.text(2);
  layers.set(name.toUpperCase(), { name, isOff: record.number(62) < 0, isFrozen: record.hasFlag(1) });
}

function addBlock({ blocks }: DxfDocument, record: Entity, reading: Reading): Block {
  const name = record.text(2) || record.text(3);
  const block: Block = { name, base: record.point(10), isExternal: record.hasFlag(4), entities: [] };
  let key = name.toUpperCase();
  if (blocks.has(key)) {
    // No INSERT can reach it under this key, but a garment's pieces are read from the blocks themselves.
    key = `${key}\n${blocks.size}`;
    reading.note('warning', {
      en: `several blocks are named ${quoted(name)}; where it is inserted, the first is used`,
      es: `hay varios bloques llamados ${quoted(name)}; donde se inserta, se usa el primero`,
    });
  }
  blocks.set(key, block);
  return block;
}
