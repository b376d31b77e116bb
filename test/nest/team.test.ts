import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTeamMemory, ThreadTeam } from '../../electron/services/nesting/team.ts';

const handsOf = (size, items) => {
  const memory = createTeamMemory(size);
  return Array.from({ length: size }, (_, member) => new ThreadTeam(memory, member).shareOut(items)[Symbol.iterator]());
};

test('a member takes its own items first, and then those that others would reach last', () => {
  const [, second] = handsOf(2, [0, 1, 2, 3, 4]);
  expect([...second]).toEqual([1, 3, 4, 2, 0]);
});

test('every item goes to exactly one member, whatever their pace', () => {
  const holds = (size, count, turns) => {
    const items = [...Array(count).keys()];
    const hands = handsOf(size, items);
    const early = turns.flatMap((turn) => hands[turn % size].next().value ?? []);
    expect([...early, ...hands.flatMap((hand) => [...hand])].sort((a, b) => a - b)).toEqual(items);
  };
  fc.assert(fc.property(fc.integer({ min: 1, max: 5 }), fc.nat(20), fc.array(fc.nat()), holds), { seed: 1 });
});
