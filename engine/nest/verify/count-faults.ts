import type { Job, Result } from '../../model/job.ts';
import { piecesAtHand } from '../../model/stock.ts';
import type { Fault } from './fault.ts';

/** Copies that do not add up, broken pairs, and stock used more often than it is at hand. */
export function* countFaults(job: Job, result: Result): Generator<Fault> {
  const fault = (kind: Fault['kind'], en: string, es: string): Fault => ({ kind, placements: [], text: { en, es } });
  const placements = result.layouts.flatMap((layout) => layout.placements);
  const copiesOf = Map.groupBy(placements, ({ part }) => part);
  const unplacedOf = Map.groupBy(result.unplaced, ({ part }) => part);
  for (const { id, name = id, quantity, mirror } of job.parts) {
    const copies = copiesOf.get(id) ?? [];
    const left = (unplacedOf.get(id) ?? []).reduce((sum, entry) => sum + entry.quantity, 0);
    if (copies.length + left !== quantity) {
      const en = `"${name}" has ${copies.length} placed and ${left} unplaced, but its quantity is ${quantity}`;
      const es = `"${name}" tiene ${copies.length} colocadas y ${left} sin colocar, pero su cantidad es ${quantity}`;
      yield fault('count', en, es);
    }
    const mirrored = copies.filter((copy) => copy.mirrored).length;
    const plain = copies.length - mirrored;
    if (mirror === 'pairs' && (mirrored > Math.floor(quantity / 2) || plain > Math.ceil(quantity / 2))) {
      const en = `"${name}" has ${plain} plain and ${mirrored} mirrored copies, which are not pairs`;
      yield fault('mirror', en, `"${name}" tiene ${plain} copias normales y ${mirrored} volteadas: no son pares`);
    }
  }
  const layoutsOn = Map.groupBy(result.layouts, ({ stock }) => stock);
  for (const stock of job.stock) {
    const [used, atHand] = [layoutsOn.get(stock.id)?.length ?? 0, piecesAtHand(stock)];
    if (used <= atHand) continue;
    const en = `the stock "${stock.id}" is used ${used} times, with ${atHand} at hand`;
    yield fault('stock', en, `el material "${stock.id}" se usa ${used} veces y hay ${atHand}`);
  }
}
