import { portion, type Budget } from '../budget.ts';
import { reachOf, type Board } from '../grid/board.ts';
import type { Search } from './search.ts';
import { complete } from './starts.ts';
import { TUNING } from './tuning.ts';

const LEAST_TRIES = 4;

/**
 * Where a few huge parts fix the layout, separating hardly betters the greedy one, and another order of placing gains
 * more. This climbs through orders for as long as greedy layouts stay in sight of the best.
 */
export function tryOtherOrders(search: Search, budget: Budget): void {
  const { grid, incumbent, random } = search;
  const [board, ...others] = incumbent.boards(grid);
  if (!board || others.length > 0) return;
  const lengthOf = (boards: Board[]): number =>
    boards.length === 1 && boards[0].items.length >= board.items.length ? reachOf(boards[0].items) : Infinity;
  const inSight = reachOf(board.items) * (1 + TUNING.greedyLag);
  const supplies = search.supplies.filter(({ site }) => site === board.site);

  let best = { length: Infinity, sizes: new Map(grid.problem.kinds.map((kind) => [kind, kind.hullArea])) };
  const trial = portion(budget, 0.3);
  for (let tries = 0; tries < LEAST_TRIES ? trial.remains() : best.length <= inSight && budget.remains(); tries++) {
    const sizes = new Map(best.sizes);
    for (const [kind, size] of sizes) {
      budget.step();
      if (tries > 0 && random.next() < TUNING.reorderedShare) sizes.set(kind, size * 2 ** (2 * random.next() - 1));
    }
    const boards = complete(search, tries < LEAST_TRIES ? trial : budget, {
      supplies,
      order: (kind) => sizes.get(kind) ?? 0,
    });
    if (lengthOf(boards) <= best.length) best = { length: lengthOf(boards), sizes };
  }
}
