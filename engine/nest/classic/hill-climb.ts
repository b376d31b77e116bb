import type { Method } from '../method.ts';
import { compareRanks, type Rank } from '../rank.ts';
import { areaOf, endOf, reachOf, type Box } from '../rectangles/box.ts';
import { spacesAround } from '../rectangles/free-spaces.ts';
import type { Piece } from '../rectangles/plan.ts';
import type { Work } from '../rectangles/task.ts';
import { pinRefusal, sawRefusal } from '../refusals.ts';
import { runArranger, worthOf, type Assignment } from './arranging.ts';
import { bottomLeft } from './bottom-left.ts';

/** Valenzuela's search: swaps in the order in which bounding boxes are placed bottom-left, with restarts. */
export const hillClimbMethod: Method = {
  refusal: (job) => sawRefusal(job, 'hill-climb') ?? pinRefusal(job),
  run: (job, context) => runArranger(job, context, climbWithRestarts),
};

function* climbWithRestarts(assignment: Assignment): Generator<Work, void> {
  const order = [...assignment.copies];
  for (;;) {
    yield* climb(assignment, order);
    assignment.random.shuffle(order);
  }
}

/** Keeps each random swap that improves, until as many in a row have failed as there are ordered pairs. */
function* climb(assignment: Assignment, order: number[]): Generator<Work, void> {
  const { random } = assignment;
  let rank = yield* place(assignment, order);
  for (let failures = 0; failures < order.length ** 2; failures++) {
    const [a, b] = [random.below(order.length), random.below(order.length)];
    yield 10;
    if (order[a] === order[b]) continue;
    [order[a], order[b]] = [order[b], order[a]];
    const tried = yield* place(assignment, order);
    if (compareRanks(tried, rank) < 0) [rank, failures] = [tried, 0];
    else [order[a], order[b]] = [order[b], order[a]];
  }
}

/** Places the boxes in order, each in the turn that ends soonest. At equal length, weight near the start is better. */
function* place({ problem, field, worth, offer }: Assignment, order: readonly number[]): Generator<Work, Rank> {
  const pieces: Piece[] = [];
  let spaces: Box[] = [{ x: 0, y: 0, length: field.length, width: field.width }];
  for (const kind of order) {
    let best: Piece | undefined;
    for (const turn of problem.kinds[kind].turns.keys()) {
      const piece = bottomLeft(problem, spaces, kind, turn);
      if (piece && (!best || endOf(piece, 0) < endOf(best, 0))) best = piece;
    }
    yield 10 + (best ? 8 : 1) * spaces.length;
    if (!best) continue;
    pieces.push(best);
    spaces = spacesAround(spaces, best, problem.least);
  }
  offer(pieces);
  const moment = pieces.reduce((sum, piece) => sum + areaOf(piece) * endOf(piece, 0), 0);
  return [-worthOf(pieces, worth), reachOf(pieces), moment];
}
