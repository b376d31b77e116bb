import { compareRanks } from '../../rank.ts';
import { areaOf } from '../box.ts';
import { stockLeft } from '../panel-by-panel.ts';
import { countsIn, emptyPanel, lengthAt } from '../plan.ts';
import { goesFirst, materialOf, usesOf, type Use } from '../score.ts';
import { roomIn, type Goal, type Outlook, type Slot } from './goal.ts';
import { goalToFitAll, slotOf } from './goals.ts';

/** Panels to give up, by their place in the plan, and stock to open instead. */
interface Trade {
  readonly closed: number[];
  readonly opened: Slot[];
}

const TRADES_TRIED = 30;

/** To do with cheaper stock. Of some random trades, it takes one that leaves much slack and moves little. */
export function cheaperGoal(outlook: Outlook): Goal | undefined {
  const { problem, plan, random } = outlook;
  if (plan.length === 0) return undefined;
  const uses = usesOf(problem, plan);
  const room = plan.map((panel, index) => roomIn(problem, slotOf(panel, uses[index])));
  const filled = plan.map(({ pieces }) => pieces.flat().reduce((sum, piece) => sum + areaOf(piece), 0));
  const slack = room.reduce((sum, area, index) => sum + area - filled[index], 0);
  const poorest = [...plan.keys()].sort((a, b) => filled[a] / room[a] - filled[b] / room[b]);
  const easeOf = ({ closed, opened }: Trade): number => {
    const gained = opened.reduce((sum, slot) => sum + roomIn(problem, slot), 0);
    const slackAfter = closed.reduce((sum, index) => sum - room[index], slack + gained);
    const moved = closed.reduce((sum, index) => sum + filled[index], 0);
    return ((slackAfter + 1) * (1 + random.next())) / Math.sqrt(moved);
  };
  const [trade] = Array.from({ length: TRADES_TRIED }, () => someTrade(outlook, uses, poorest))
    .filter((some) => isCheaper(outlook, uses, some))
    .map((some) => ({ ...some, ease: easeOf(some) }))
    .sort((a, b) => b.ease - a.ease);
  if (!trade) return undefined;
  const closed = trade.closed.map((index) => plan[index]);
  const rest = plan.filter((_, index) => !trade.closed.includes(index));
  return goalToFitAll(outlook, trade.opened, rest, [], countsIn(problem, closed));
}

/** Gives up at most three panels, most likely the poorest. */
function someTrade(outlook: Outlook, uses: Use[], poorest: number[]): Trade {
  const { problem, plan, random } = outlook;
  const picks = Array.from({ length: 1 + random.below(3) }, () => Math.floor(plan.length * random.next() ** 4));
  const closed = [...new Set(picks.map((pick) => poorest[pick]))];
  const saved = closed.reduce((sum, index) => sum + problem.prices.of(uses[index].stock, uses[index].length), 0);
  const rest = plan.filter((_, index) => !closed.includes(index));
  return { closed, opened: someStock(outlook, stockLeft(problem, rest), saved) };
}

function isCheaper({ problem }: Outlook, uses: Use[], { closed, opened }: Trade): boolean {
  const load = closed.reduce((sum, index) => sum + uses[index].load, 0) / opened.length;
  const added = opened.map(({ panel, length }) => ({ stock: problem.sources[panel.source].stock, length, load }));
  const kept = uses.filter((_, index) => !closed.includes(index));
  return compareRanks(materialOf(problem, [...kept, ...added]), materialOf(problem, uses)) < 0;
}

/** Up to three pieces of stock. A roll is taken for as long as it costs less than what is `saved`. */
function someStock({ problem, random }: Outlook, spare: ReturnType<typeof stockLeft>, saved: number): Slot[] {
  const slots: Slot[] = [];
  let funds = saved;
  for (let count = random.below(4); count > 0; count--) {
    const source = random.below(problem.sources.length);
    const { stock } = problem.sources[source];
    const isFree = goesFirst(problem, { source }) || problem.prices.perArea(stock) === 0;
    const length = stock.kind === 'roll' && !isFree ? (0.999 * funds) / problem.prices.of(stock, 1) : Infinity;
    if (!spare.get(stock) || !(length > 0)) continue;
    spare.set(stock, (spare.get(stock) ?? 0) - 1);
    const { fields } = problem.sources[source];
    const whole = Math.max(...fields.map((field, at) => lengthAt(problem, problem.sources[source], at, field.length)));
    slots.push({ panel: emptyPanel(problem, source), length: Math.min(length, whole + problem.unit / 2) });
    if (!isFree) funds -= problem.prices.of(stock, Math.min(length, whole));
  }
  return slots;
}
