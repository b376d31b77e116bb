import type { Random } from '../../random.ts';
import { areaOf } from '../box.ts';
import { stockLeft } from '../panel-by-panel.ts';
import { countsIn, countsLeft, emptyPanel, isBare, type Panel, type Piece, type Plan } from '../plan.ts';
import { canHold } from '../problem.ts';
import { goesFirst, lastOf, usesOf, type Use } from '../score.ts';
import { isNone, kindsIn, totalOf, type ByKind } from '../task.ts';
import { footprintsOf, worthByPriority } from '../worth.ts';
import { goalOf, type Goal, type Outlook, type Slot } from './goal.ts';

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
export function goalToFitAll(
  outlook: Outlook,
  opened: Slot[],
  rest: Plan,
  spared: Plan,
  loose: ByKind,
): Goal | undefined {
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
export function slotOf(panel: Panel, { stock, length }: Use): Slot {
  return { panel, length: stock.kind === 'roll' ? length * (1 + 1e-12) : Infinity };
}

function someOf(panels: Plan, count: number, random: Random): [Panel[], Panel[]] {
  const shuffled = [...panels];
  random.shuffle(shuffled);
  return [shuffled.slice(0, count), shuffled.slice(count)];
}
