import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { regionArea } from '../../engine/geometry/ring.ts';
import { hasShared, sharedPath } from '../support/shared-folder.ts';
import { expectNear, read } from './reading.ts';

const listed = hasShared
  ? JSON.parse(readFileSync(sharedPath('drawings', 'expected.json'), 'utf8'))
  : [{ file: 'outside drawings' }];

/** Garments are listed as drawn, so their mirror lines are moved to a layer that means nothing. */
const folded = (bytes) => Buffer.from(bytes.toString('latin1').replace(/^(LINE\s+8\s+)6(?=\s)/gm, '$199'), 'latin1');

test.skipIf(!hasShared).each(listed)('$file gives the listed parts, holes and area', async (expected) => {
  const bytes = readFileSync(sharedPath('drawings', expected.file));
  const isGarment = expected.kind === 'garment';
  const { parts, report } = await read(expected.file, isGarment ? folded(bytes) : bytes, { sizes: 'all' });
  const total = (measure) => parts.reduce((sum, part) => sum + (isGarment ? 1 : part.quantity) * measure(part), 0);
  expect([total(() => 1), total((part) => part.holes.length), report.openOutlines]).toEqual([
    expected.parts,
    expected.holes,
    [],
  ]);
  expectNear(total(regionArea), expected.area);
});
