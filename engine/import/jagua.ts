import { z } from 'zod';
import { rectangleRing } from '../geometry/ring.ts';
import { coordinate, count, ring, size } from '../model/fields.ts';
import { makeJob, type JobInput } from '../model/job-schema.ts';
import type { Job } from '../model/job.ts';
import { parseInput } from '../model/parse-input.ts';
import type { Region, Ring } from '../model/shape.ts';
import type { Reading } from './reading.ts';
import { firstFew, quoted } from './text.ts';

const polygon = z.object({ outer: ring, inner: z.array(ring).default([]) });
const rectangle = z.object({ x_min: coordinate.default(0), y_min: coordinate.default(0), width: size, height: size });

const shape = z.discriminatedUnion('type', [
  z.object({ type: z.literal('simple_polygon'), data: ring }),
  z.object({ type: z.literal('polygon'), data: polygon }),
  z.object({ type: z.literal('multi_polygon'), data: z.array(polygon).length(1) }),
  z.object({ type: z.literal('rectangle'), data: rectangle }),
]);

const id = z.union([z.number(), z.string()]).optional();

const item = z.looseObject({
  id,
  demand: count.default(1),
  allowed_orientations: z.array(z.number()).nullish(),
  min_quality: z.number().nullish(),
  shape,
});

const bin = z.object({
  id,
  stock: count.nullish(),
  cost: z.number().nonnegative().nullish(),
  shape,
  zones: z.array(z.object({ quality: z.number(), shape })).nullish(),
});

const instanceSchema = z.object({
  name: z.string().optional(),
  items: z.array(item),
  strip_height: size.optional(),
  strip: z.object({ height: size }).nullish(),
  bins: z.array(bin).nullish(),
});

const OLD_NAMES = new Map([
  ['objects', 'bins'],
  ['base_quality', 'min_quality'],
]);
const ITEM_FIELDS = new Set([...Object.keys(item.shape), 'dxf', 'demand_max', 'value']);

export function isJaguaInstance(content: unknown): boolean {
  if (typeof content !== 'object' || content === null || 'parts' in content) return false;
  return 'items' in content || 'Items' in content;
}

/** Reads a strip-packing or bin-packing instance of jagua-rs or sparrow. Items keep their ids and coordinates. */
export function readJaguaInstance(text: string, reading: Reading): Job {
  const { name, items, strip_height, strip, bins } = parseInput(instanceSchema, JSON.parse(text, inSnakeCase));
  const scale = reading.chooseUnits(undefined);
  const width = strip_height ?? strip?.height;
  const unread = [...new Set(items.flatMap(Object.keys))].filter((field) => !ITEM_FIELDS.has(field));
  if (unread.length > 0) {
    const names = firstFew(unread.map(quoted));
    reading.note('warning', { en: `item fields not read: ${names}`, es: `campos de las piezas no leídos: ${names}` });
  }
  return makeJob({
    name: name ?? reading.title,
    parts: items.map(({ id, shape, demand, allowed_orientations: angles, min_quality }, index) => ({
      id: String(id ?? index),
      ...regionOf(shape, scale),
      quantity: demand,
      rotations: angles?.length === 0 ? [0] : (angles ?? 'any'),
      minQuality: min_quality ?? undefined,
    })),
    stock: width ? [{ id: 'roll', kind: 'roll', width: width * scale }] : bins?.map((b, i) => stockOf(b, i, scale)),
  });
}

/** The first releases wrote `AllowedOrientations` and `SimplePolygon`. */
function inSnakeCase(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const snake = (name: string): string => name.replace(/(?<=[a-zX-Y])[A-Z]/g, '_$&').toLowerCase();
  return Object.fromEntries(
    Object.entries(value).map(([key, field]: [string, unknown]) => [
      OLD_NAMES.get(snake(key)) ?? snake(key),
      key === 'Type' && typeof field === 'string' ? snake(field) : field,
    ]),
  );
}

function regionOf({ type, data }: z.output<typeof shape>, scale: number): Region {
  const scaled = (points: Ring): Ring => {
    const [[x0, y0], [x1, y1]] = [points[0], points[points.length - 1]];
    return (x0 === x1 && y0 === y1 ? points.slice(0, -1) : points).map(([x, y]) => [x * scale, y * scale]);
  };
  if (type === 'simple_polygon') return { outline: scaled(data), holes: [] };
  if (type === 'rectangle') {
    const { x_min: minX, y_min: minY, width, height } = data;
    return { outline: scaled(rectangleRing({ minX, minY, maxX: minX + width, maxY: minY + height })), holes: [] };
  }
  const { outer, inner } = type === 'polygon' ? data : data[0];
  return { outline: scaled(outer), holes: inner.map(scaled) };
}

function stockOf(given: z.output<typeof bin>, index: number, scale: number): NonNullable<JobInput['stock']>[number] {
  const { shape, stock, cost } = given;
  const zones = given.zones?.map((zone) => ({ quality: zone.quality, ...regionOf(zone.shape, scale) }));
  const common = { id: `bin-${given.id ?? index}`, quantity: stock ?? undefined, cost: cost ?? undefined, zones };
  if (shape.type === 'rectangle' && shape.data.x_min === 0 && shape.data.y_min === 0) {
    return { ...common, kind: 'sheet', length: shape.data.width * scale, width: shape.data.height * scale };
  }
  return { ...common, kind: 'shape', ...regionOf(shape, scale) };
}
