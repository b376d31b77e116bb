import { boundsOf } from '../../geometry/ring.ts';
import { lookUp, type Job, type Placement, type Stock } from '../../model/job.ts';
import { piecesAtHand } from '../../model/stock.ts';
import { boxOf, reachOf, type Box } from './box.ts';
import { gradesOf, type Grade } from './fields.ts';
import { boxesOf } from './turns.ts';
import { extentOf } from './usable.ts';

/** Stock to nest on, in millimetres. A piece that holds pinned parts is a supply of its own. */
export interface Supply {
  readonly stock: Stock;
  readonly pinned: Placement[];
  readonly whole: Box;
  readonly grades: Grade[];
}

export function suppliesOf(job: Job): Supply[] {
  const stockOf = lookUp(job.stock);
  const begun = (job.result?.layouts ?? [])
    .map(({ stock, placements }) => ({ stock: stockOf(stock), pinned: placements.filter(({ pinned }) => pinned) }))
    .filter(({ pinned }) => pinned.length > 0);
  const untouched = job.stock
    .map((stock) => ({ ...stock, quantity: piecesAtHand(stock) - begun.filter((one) => one.stock === stock).length }))
    .filter(({ quantity }) => quantity > 0);
  const rowLength = job.parts.reduce((sum, { outline, quantity }) => {
    const { length, width } = boxOf(boundsOf(outline));
    return sum + quantity * (length + width + job.gap);
  }, 2 * job.margin);
  const survey = (stock: Stock, pinned: Placement[]): Supply => {
    // An endless roll counts as long enough for every copy in a row, beyond whatever is in the way.
    const inTheWay = [...boxesOf(job, pinned), ...stock.zones.map((zone) => boxOf(boundsOf(zone.outline)))];
    const rollLength = stock.kind === 'roll' ? Math.max(0, reachOf(inTheWay)) + rowLength + stock.width : 0;
    return { stock, pinned, whole: extentOf(stock, rollLength), grades: gradesOf(job, stock, rollLength) };
  };
  return [
    // A sheet with pins is cut in any case, so using more of it costs nothing.
    ...begun.map(({ stock, pinned }) =>
      survey({ ...stock, quantity: 1, cost: stock.kind === 'roll' ? stock.cost : 0 }, pinned),
    ),
    ...untouched.map((stock) => survey(stock, [])),
  ];
}
