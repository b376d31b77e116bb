import type { Database } from 'better-sqlite3';
import { isNested, type Job, type NestedJob, type Stock } from '../../../engine/model/job.ts';
import { rounded, toNanometre } from '../../../engine/model/numbers.ts';
import { piecesAtHand } from '../../../engine/model/stock.ts';
import { followGrain } from '../../../engine/remnants/grain.ts';
import { shortlist } from '../../../engine/remnants/shortlist.ts';
import { cutsOfJob } from '../../store/cuts.ts';
import { worthOf, type Material } from '../../store/materials.ts';
import { reservedByOthers } from '../../store/reservations.ts';
import { readPiece, stockAtHand, type StockItem } from '../../store/stock.ts';
import { claimsOf } from './claims.ts';
import { materialOfJob, requireMaterial } from './materials.ts';
import { amountAtHand } from './shelf.ts';

/**
 * The job with the stock that is at hand and not reserved for another job, small remnants first. Its result and the flaws
 * marked in it stay while their stock does. A job that was cut, wholly or in part, goes on as a new job.
 */
export function offerStock(db: Database, given: Job, withDefaults: boolean): Job {
  if (given.material === undefined) return given;
  const material = materialOfJob(db, given) ?? requireMaterial(db, given.material);
  const { id, result, ...content } = withDefaults ? applyDefaults(given, material) : given;
  const holder = id !== undefined && cutsOfJob(db, id).length === 0 ? id : undefined;

  const free = freeStock(db, material, holder);
  const inUse = new Set(result?.layouts.map(({ stock }) => stock));
  const wanted = new Set(given.stock.filter((stock) => inUse.has(stock.id)).map(({ code }) => code));
  const remnants = free.filter(({ remnant }) => remnant).sort((a, b) => a.area - b.area);
  for (const remnant of shortlist(content, remnants)) wanted.add(remnant.id);
  const offered = [...remnants.filter((item) => wanted.has(item.id)), ...free.filter(({ remnant }) => !remnant)];

  const earlier = Map.groupBy(given.stock, ({ code }) => code);
  const stock = offered.flatMap((item) => entriesOf(db, material, item, earlier.get(item.id) ?? []));
  const leastRemnant = { minRemnantArea: material.minRemnantArea, minRemnantWidth: material.minRemnantWidth };
  const job: Job = { ...content, ...(holder && { id: holder }), material: material.name, leastRemnant, stock };
  return isNested(given) && result && isStillServed(db, given, job, holder) ? { ...job, result } : job;
}

function applyDefaults({ result, ...job }: Job, { gap, margin, grain }: Material): Job {
  const parts = grain ? job.parts.map(followGrain) : job.parts;
  return { ...job, gap: gap ?? job.gap, margin: margin ?? job.margin, parts };
}

/** The material's stock less what other jobs hold. */
function freeStock(db: Database, material: Material, holder: string | undefined): StockItem[] {
  const taken = reservedByOthers(db, holder);
  return stockAtHand(db, material.id).flatMap((item) => {
    const free = toNanometre(amountAtHand(item) - (taken.get(item.id) ?? 0));
    if (free <= 0) return [];
    return [item.kind === 'roll' ? { ...item, length: free } : { ...item, quantity: free }];
  });
}

/** One entry for the line, and one for each piece that the job had taken off it to mark a flaw. */
function entriesOf(db: Database, material: Material, item: StockItem, earlier: Stock[]): Stock[] {
  const piece = readPiece(db, item.id);
  const cost = worthOf(material, piece.kind === 'roll' ? piece.width * 1000 : item.area);
  const entry: Stock = {
    id: item.id,
    ...(piece.kind === 'roll' ? { ...piece, length: item.length } : piece),
    quantity: item.quantity,
    remnant: item.remnant,
    ...(cost !== undefined && { cost: rounded(cost, 6) }),
    code: item.id,
    edition: item.edition,
  };
  const marked = earlier.filter(({ edition }) => edition === item.edition);
  const singles = marked.filter(({ id }) => id !== item.id).slice(0, item.quantity);
  const zones = marked.find(({ id }) => id === item.id)?.zones ?? entry.zones;
  return [
    ...singles.map((single) => ({ ...entry, id: single.id, zones: single.zones, quantity: 1 })),
    ...(item.quantity > singles.length ? [{ ...entry, zones, quantity: item.quantity - singles.length }] : []),
  ];
}

function isStillServed(db: Database, before: NestedJob, after: Job, holder: string | undefined): boolean {
  const { layouts } = before.result;
  const atHand = new Map(after.stock.map((stock) => [stock.id, piecesAtHand(stock)]));
  const uses = Map.groupBy(layouts, ({ stock }) => stock);
  if ([...uses].some(([id, used]) => used.length > (atHand.get(id) ?? 0))) return false;
  return claimsOf(db, before, [...layouts.keys()], holder).every(({ problem }) => !problem);
}
