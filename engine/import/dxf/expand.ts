import { UserError, type Message } from '../../model/message.ts';
import { Drawing } from '../curves/drawing.ts';
import { compose, rotation, scaling, translation, type Matrix } from '../curves/matrix.ts';
import { FEWEST_CIRCLE_STEPS } from '../curves/tracer.ts';
import { checkLimit } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { quoted } from '../text.ts';
import type { Block, DxfDocument } from './document.ts';
import { isTilted, planeOf, traceEntity } from './entity-curves.ts';
import type { Entity } from './entity.ts';

const SKIPPED_KINDS: [types: RegExp, what: Message][] = [
  [/TEXT|^ATT/, { en: 'texts', es: 'textos' }],
  [/DIMENSION|LEADER|TOLERANCE/, { en: 'dimensions', es: 'cotas' }],
  [/^(HATCH|SOLID|TRACE|WIPEOUT|MPOLYGON)$/, { en: 'hatches and fills', es: 'sombreados y rellenos' }],
  [/^(XLINE|RAY)$/, { en: 'construction lines', es: 'líneas auxiliares' }],
  [/IMAGE|UNDERLAY|^OLE/, { en: 'pictures', es: 'imágenes' }],
  [/VIEWPORT|TABLE/, { en: 'viewports and tables', es: 'ventanas y tablas' }],
];

const isInPaperSpace = (entity: Entity): boolean => entity.number(67) === 1;

/** Every line of a document's model, with its blocks expanded. */
export function expandDocument(document: DxfDocument, scale: number, reading: Reading): Drawing {
  const expander = new Expander(document, reading);
  // Some programs put a whole drawing on the paper; only where there is a model is the paper mere presentation.
  const hasModel = !document.entities.every(isInPaperSpace);
  const entities = document.entities.filter((entity) => {
    if (!hasModel || !isInPaperSpace(entity)) return true;
    expander.drawing.skip({ en: 'entities in paper space', es: 'entidades del espacio papel' });
    return false;
  });
  expander.expand(entities, scaling(scale));
  return expander.drawing;
}

/** What a list of entities comes to at least, once expanded. */
interface Bulk {
  entities: number;
  points: number;
  depth: number;
}

/** The layer of the INSERT around an entity. */
interface Host {
  layer: string;
  isFrozen: boolean;
}

export class Expander {
  readonly drawing = new Drawing();
  private readonly document: DxfDocument;
  private readonly reading: Reading;
  private readonly bulks = new Map<Block, Bulk | 'being measured'>();

  constructor(document: DxfDocument, reading: Reading) {
    this.document = document;
    this.reading = reading;
    for (const { name, isOff, isFrozen } of document.layers.values()) {
      if (isOff || isFrozen) this.drawing.hiddenLayers.add(name);
    }
  }

  expand(entities: readonly Entity[], toMillimetres: Matrix): void {
    this.measure(entities, 0);
    this.draw(entities, toMillimetres);
  }

  /** Refuses what is endless or too large before any of it is drawn. */
  private measure(entities: readonly Entity[], level: number): Bulk {
    checkLimit('depth', level);
    const total: Bulk = { entities: 0, points: 0, depth: 0 };
    for (const entity of entities) {
      const block = this.blockOf(entity);
      const inner = block ? this.measureBlock(block, level) : { entities: 0, points: fewestPoints(entity), depth: -1 };
      const copies = block ? countOf(entity, 70) * countOf(entity, 71) : 1;
      total.entities += copies * (1 + inner.entities);
      total.points += copies * inner.points;
      total.depth = Math.max(total.depth, inner.depth + 1);
    }
    for (const limit of ['entities', 'points', 'depth'] as const) checkLimit(limit, total[limit]);
    return total;
  }

  private measureBlock(block: Block, level: number): Bulk {
    const known = this.bulks.get(block);
    if (known === 'being measured') {
      throw new UserError({
        en: `the block ${quoted(block.name)} contains itself, so the drawing has no end`,
        es: `el bloque ${quoted(block.name)} se contiene a sí mismo, así que el dibujo no tiene fin`,
      });
    }
    if (known) return known;
    this.bulks.set(block, 'being measured');
    const bulk = this.measure(block.entities, level + 1);
    this.bulks.set(block, bulk);
    return bulk;
  }

  private blockOf(entity: Entity): Block | undefined {
    return entity.type === 'INSERT' ? this.document.blocks.get(entity.text(2).toUpperCase()) : undefined;
  }

  private draw(entities: readonly Entity[], toMillimetres: Matrix, host?: Host): void {
    for (const entity of entities) {
      if (entity.number(60) === 1) {
        this.drawing.skip({ en: 'invisible entities', es: 'entidades invisibles' });
        continue;
      }
      if (isTilted(entity)) this.reading.note('warning', TILTED);
      const own = entity.layer;
      const known = this.document.layers.get(own.toUpperCase());
      const inherits = host && (own === '0' || host.isFrozen);
      const place = inherits ? host : { layer: known?.name ?? own, isFrozen: known?.isFrozen ?? false };
      if (entity.type === 'INSERT') this.insert(entity, toMillimetres, place);
      else {
        const line = traceEntity(entity, toMillimetres, this.reading.options.tolerance);
        if (line) this.drawing.add({ points: line.points, closed: line.closed, layer: place.layer });
        else this.skip(entity, place.layer);
      }
    }
  }

  private insert(entity: Entity, toMillimetres: Matrix, host: Host): void {
    const block = this.blockOf(entity);
    if (!block || (block.isExternal && block.entities.length === 0)) {
      const name = quoted(entity.text(2));
      return this.reading.note('warning', {
        en: `the block ${name} is not in this file and was left out; bind external references before saving`,
        es: `el bloque ${name} no está en este archivo y se omitió; una las referencias externas antes de guardar`,
      });
    }
    const grid = compose(toMillimetres, planeOf(entity), translation(...entity.point(10)), rotation(entity.number(50)));
    const cell = compose(
      scaling(entity.number(41) || 1, entity.number(42) || 1),
      translation(-block.base[0], -block.base[1]),
    );
    for (let row = 0; row < countOf(entity, 71); row++) {
      for (let column = 0; column < countOf(entity, 70); column++) {
        const step = translation(column * entity.number(44), row * entity.number(45));
        this.draw(block.entities, compose(grid, step, cell), host);
      }
    }
  }

  private skip({ type }: Entity, layer: string): void {
    const kind = SKIPPED_KINDS.find(([types]) => types.test(type));
    if (kind) return this.drawing.skip(kind[1]);
    if (this.drawing.hiddenLayers.has(layer)) return;
    const name = type === 'POLYLINE' ? 'MESH' : quoted(type);
    this.reading.note('warning', {
      en: `${name} entities cannot be read and were left out; if they are parts, explode them into lines first`,
      es: `las entidades ${name} no se pueden leer y se omitieron; si son piezas, descompóngalas antes en líneas`,
    });
  }
}

const TILTED: Message = {
  en: 'some entities do not lie flat in the XY plane, and were taken as seen from above; check their size',
  es: 'algunas entidades no están en el plano XY y se tomaron vistas desde arriba; compruebe su tamaño',
};

function countOf(insert: Entity, code: number): number {
  return Math.max(1, insert.number(code));
}

function fewestPoints(entity: Entity): number {
  if (entity.type === 'CIRCLE') return FEWEST_CIRCLE_STEPS;
  return entity.type === 'LWPOLYLINE' ? entity.numbers(10).length : (entity.followers?.length ?? 1);
}
