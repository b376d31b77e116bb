import fc from 'fast-check';

/** A simple, usually concave outline within 100 mm of the origin, on whole millimetres so that edges often align. */
export const starOutline = fc.array(fc.integer({ min: 20, max: 100 }), { minLength: 3, maxLength: 14 }).map((radii) =>
  radii.map((radius, i) => {
    const angle = (2 * Math.PI * i) / radii.length;
    return [Math.round(radius * Math.cos(angle)) + 0, Math.round(radius * Math.sin(angle)) + 0];
  }),
);

const scaled = (ring, factor, dx = 0, dy = 0) => ring.map(([x, y]) => [x * factor + dx, y * factor + dy]);

/** Many points on a wavy loop, with enough jitter to cross itself here and there. */
const noisyOutline = fc
  .tuple(fc.integer({ min: 40, max: 400 }), fc.integer({ min: 2, max: 7 }), fc.constantFrom(0, 0.3, 3))
  .map(([points, lobes, jitter]) =>
    Array.from({ length: points }, (_, i) => {
      const angle = (2 * Math.PI * i) / points;
      const radius = 60 + 25 * Math.sin(lobes * angle);
      return [
        radius * Math.cos(angle) + jitter * Math.sin(i * i),
        radius * Math.sin(angle) + jitter * Math.cos(i * i * i),
      ];
    }),
  );

const tangledOutline = fc
  .array(fc.tuple(fc.nat(8), fc.nat(8)), { minLength: 3, maxLength: 7 })
  .map((points) => [[0, 0], [9, 0], [9, 9], ...points].map(([x, y]) => [10 * x, 10 * y]));

/** Outlines as they really come: either way round, far from the origin, with repeats, spikes and crossings. */
export const drawnRegion = fc
  .record({
    outline: fc.oneof(starOutline, noisyOutline, tangledOutline),
    size: fc.constantFrom(0.2, 0.5, 1, 1.37),
    shift: fc.constantFrom(0, 0, 123.456, -5e6),
    reversed: fc.boolean(),
    repeated: fc.boolean(),
    hole: fc.constantFrom(0, 0, 0.5, 0.8),
  })
  .map(({ outline, size, shift, reversed, repeated, hole }) => {
    const ring = [...(reversed ? outline.toReversed() : outline)];
    if (repeated) ring.push(ring.at(-1), ring[0]);
    return { outline: scaled(ring, size, shift, shift), holes: hole ? [scaled(ring, size * hole, shift, shift)] : [] };
  });

const part = fc
  .tuple(
    drawnRegion,
    fc.record({
      quantity: fc.nat(5),
      rotations: fc.constantFrom([0], [0, 180], [0, 90, 180, 270], [30, -100], { from: -5, to: 5, step: 0.5 }, 'any'),
      mirror: fc.constantFrom('never', 'allowed', 'pairs'),
      priority: fc.nat(1),
      minQuality: fc.constantFrom(undefined, 1, 2),
    }),
  )
  .map(([region, rules]) => ({ ...region, ...rules }));

const side = fc.integer({ min: 150, max: 600 });
const zone = fc
  .tuple(starOutline, fc.nat(300), fc.nat(300), fc.nat(2))
  .map(([ring, x, y, quality]) => ({ quality, outline: scaled(ring, 0.4, x, y) }));
const stock = fc
  .tuple(
    fc.oneof(
      fc.record({ kind: fc.constant('sheet'), length: side, width: side }),
      fc.record({ kind: fc.constant('roll'), width: side, length: fc.option(side, { nil: undefined, freq: 2 }) }),
      fc.tuple(fc.oneof(starOutline, noisyOutline), fc.array(zone, { maxLength: 1 })).map(([ring, holes]) => ({
        kind: 'shape',
        outline: scaled(ring, 4, 150, 100),
        holes: holes.map(({ outline }) => outline),
      })),
    ),
    fc.record({
      quantity: fc.constantFrom(undefined, 1, 2),
      cost: fc.constantFrom(undefined, undefined, 0, 5, 20),
      remnant: fc.boolean(),
      zones: fc.array(zone, { maxLength: 2 }),
    }),
  )
  .map(([shape, rest]) => ({ ...shape, ...rest }));

const withIds = (prefix) => (items) => items.map((item, index) => ({ id: `${prefix}${index}`, ...item }));

/** A small job that mixes every feature of parts and stock. */
export const anyJob = fc.record({
  gap: fc.constantFrom(0, 0, 2, 11.5),
  margin: fc.constantFrom(0, 0, 1, 7),
  remnantsFirst: fc.boolean(),
  parts: fc.array(part, { minLength: 1, maxLength: 4 }).map(withIds('part')),
  stock: fc.array(stock, { minLength: 1, maxLength: 3 }).map(withIds('stock')),
});
