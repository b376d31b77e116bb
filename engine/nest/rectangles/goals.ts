import type { Random } from '../random.ts';
import { compareRanks } from '../rank.ts';
import { areaOf } from './box.ts';
import { goalOf, roomIn, type Goal, type Outlook, type Slot } from './goal.ts';
import { stockLeft } from './panel-by-panel.ts';
import { countsIn, countsLeft, emptyPanel, isBare, lengthAt, type Panel, type Piece, type Plan } from './plan.ts';
import { canHold } from './problem.ts';
import { goesFirst, lastOf, materialOf, usesOf, type Use } from './score.ts';
import { isNone, kindsIn, totalOf, type ByKind } from './task.ts';
import { footprintsOf, worthByPriority } from './worth.ts';

const MIXES_TRIED = 30;

/** To take at least `stride` units off a roll, or off the last layout. */
export function shorterGoal(outlook: Outlook, stride: number): Goal | undefined {
  const { problem, plan, random } = outlook;
  if (plan.length === 0) return undefined;
  const uses = usesOf(problem, plan);
  const rolls = [...uses.keys()].filter((index) => uses[index].stock.kind === 'roll');
  const last = lastOf(uses);
  const target = rolls.length > 0 && random.next() < 0.8 ? random.pick(rolls) : last;
  const length = uses[target].length - (stride - 0.5) * problem.unit;
  // Parts that leave a remnant for fresh stock would spoil the plan, however short it got.
  const isSpared = (panel: Panel): boolean => uses[target].stock.kind !== 'roll' && goesFirst(problem, panel);
  const spared = goesFirst(problem, plan[target]) ? [] : plan.filter(isSpared);
  const rest = plan.filter((panel, index) => index !== target && !spared.includes(panel));
  return goalToFitAll(outlook, [{ panel: plan[target], length }], rest, spared, countsIn(problem, []));
}

/** To do with cheaper stock: a few panels are given up, and perhaps others are opened. */
export function cheaperGoal(outlook: Outlook): Goal | undefined {
  const { problem, plan, random } = outlook;
  const uses = usesOf(problem, plan);
  const material = materialOf(problem, uses);
  const atHand = stockLeft(problem, plan);
  const room = plan.map((panel, index) => roomIn(problem, slotOf(panel, uses[index])));
  const filled = plan.map(({ pieces }) => pieces.flat().reduce((sum, piece) => sum + areaOf(piece), 0));
  const slack = room.reduce((sum, area, index) => sum + area - filled[index], 0);
  const poorest = [...plan.keys()].sort((a, b) => filled[a] / room[a] - filled[b] / room[b]);
  let best: { closed: number[]; opened: Slot[]; ease: number } | undefined;
  for (let mix = 0; mix < MIXES_TRIED && plan.length > 0; mix++) {
    const picks = Array.from({ length: 1 + random.below(3) }, () => Math.floor(plan.length * random.next() ** 4));
    const closed = [...new Set(picks.map((pick) => poorest[pick]))];
    const kept = uses.filter((_, index) => !closed.includes(index));
    const saved = closed.reduce((sum, index) => sum + problem.prices.of(uses[index].stock, uses[index].length), 0);
    const spare = new Map(atHand);
    for (const index of closed) spare.set(uses[index].stock, (spare.get(uses[index].stock) ?? 0) + 1);
    const opened = someStock(outlook, spare, saved);
    const load = closed.reduce((sum, index) => sum + uses[index].load, 0) / opened.length;
    const openedUses = opened.map(({ panel, length }) => ({
      stock: problem.sources[panel.source].stock,
      length,
      load,
    }));
    if (compareRanks(materialOf(problem, [...kept, ...openedUses]), material) >= 0) continue;
    const gained = opened.reduce((sum, slot) => sum + roomIn(problem, slot), 0);
    const slackAfter = closed.reduce((sum, index) => sum - room[index], slack + gained);
    const moved = closed.reduce((sum, index) => sum + filled[index], 0);
    const ease = ((slackAfter + 1) * (1 + random.next())) / Math.sqrt(moved);
    if (slackAfter >= 0 && (!best || ease > best.ease)) best = { closed, opened, ease };
  }
  if (!best) return undefined;
  const { closed, opened } = best;
  const loose = countsIn(
    problem,
    closed.map((index) => plan[index]),
  );
  return goalToFitAll(
    outlook,
    opened,
    plan.filter((_, index) => !closed.includes(index)),
    [],
    loose,
  );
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

/** To place more, or better, of what the plan leaves out. */
export function fullerGoal(outlook: Outlook): Goal | undefined {
  const { problem, plan, random } = outlook;
  const left = countsLeft(problem, plan);
  if (isNone(left)) return undefined;
  const atHand = stockLeft(problem, plan);
  const unused = [...problem.sources.keys()].filter((source) => atHand.get(problem.sources[source].stock));
  const opened = unused.length > 0 ? [emptyPanel(problem, random.pick(unused))] : [];
  const [helpers, others] = someOf(plan, outlook.helpers + 1, random);
  const slots = [...helpers, ...opened].map((panel) => ({ panel, length: Infinity }));
  const worth = worthByPriority(problem, problem.kinds[random.pick(kindsIn(left))].tier);
  return goalOf(outlook, slots, others, left, { worth });
}

/** To put more on one remnant, from the fresh stock. Its plans lack the copies that are pushed off the remnant. */
export function remnantGoal(outlook: Outlook): Goal | undefined {
  const { problem, plan, random } = outlook;
  const fresh = plan.filter((panel) => !goesFirst(problem, panel));
  const atHand = stockLeft(problem, plan);
  const unused = [...problem.sources.keys()].filter((source) => atHand.get(problem.sources[source].stock));
  const remnants = [...plan, ...unused.map((source) => emptyPanel(problem, source))].filter((panel) =>
    goesFirst(problem, panel),
  );
  if (fresh.length === 0 || remnants.length === 0) return undefined;
  const panel = random.pick(remnants);
  const others = plan.filter((other, index) => goesFirst(problem, other) && index !== plan.indexOf(panel));
  const worth = problem.kinds.map(({ area }) => area);
  const goal = goalOf(outlook, [{ panel, length: Infinity }], others, countsIn(problem, fresh), { worth });
  const planWith = (pieces: readonly Piece[][]): Plan => {
    const remnants = goal.planWith(pieces);
    const left = countsLeft(problem, remnants);
    const stays = ({ kind }: Piece): boolean => left[kind] > 0 && left[kind]-- > 0;
    const thinned = fresh.map(({ source, pieces }) => ({
      source,
      pieces: pieces.map((inField) => inField.filter(stays)),
    }));
    return [...remnants, ...thinned.filter((rest) => !isBare(rest))];
  };
  return { task: goal.task, planWith };
}

/** To find room on the plan's fresh stock for some `loose` copies. */
export function mendingGoal(outlook: Outlook, loose: ByKind): Goal | undefined {
  const { problem, plan } = outlook;
  const [remnants, fresh] = [true, false].map((first) => plan.filter((panel) => goesFirst(problem, panel) === first));
  return fresh.length > 0
    ? goalToFitAll({ ...outlook, helpers: outlook.helpers + 1 }, [], fresh, remnants, loose)
    : undefined;
}

/** To fit the `loose` copies and all that is in the slots, with the help of some `rest` and none of those `spared`. */
function goalToFitAll(outlook: Outlook, opened: Slot[], rest: Plan, spared: Plan, loose: ByKind): Goal | undefined {
  const { problem, random } = outlook;
  const [helpers, others] = someOf(rest, outlook.helpers, random);
  const uses = usesOf(problem, helpers);
  const slots = [...helpers.map((panel, index) => slotOf(panel, uses[index])), ...opened];
  const goal = goalOf(outlook, slots, [...spared, ...others], loose, { worth: footprintsOf(problem), needsAll: true });
  const { fields, wanted, worth } = goal.task;
  const hasRoom = totalOf(wanted, worth) <= fields.reduce((sum, field) => sum + areaOf(field), 0) * (1 + 1e-12);
  const isHeld = (kind: number): boolean => fields.some((field) => canHold(field, problem.kinds[kind]));
  return hasRoom && kindsIn(wanted).every(isHeld) ? goal : undefined;
}

/** A panel that helps may fill up, but a roll may not grow. */
function slotOf(panel: Panel, { stock, length }: Use): Slot {
  return { panel, length: stock.kind === 'roll' ? length * (1 + 1e-12) : Infinity };
}

function someOf(panels: Plan, count: number, random: Random): [Panel[], Panel[]] {
  const shuffled = [...panels];
  random.shuffle(shuffled);
  return [shuffled.slice(0, count), shuffled.slice(count)];
}
