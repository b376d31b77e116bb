import Flatbush from 'flatbush';
import { lookUp, type Job, type Layout, type Part, type Placement, type Stock } from '../../model/job.ts';
import { allowsAngle } from '../../model/rotations.ts';
import { clash } from './clash.ts';
import type { Fault } from './fault.ts';
import { stagesNeeded } from './guillotine.ts';
import { materialOf } from './material.ts';
import { solidOf, type Solid } from './solid.ts';

interface Placed {
  part: Part;
  placement: Placement;
  solid: Solid;
}

/** The rules that one layout breaks, judged on the original outlines. Lazy: take only as many as are needed. */
export function* layoutFaults(job: Job, layout: Layout): Generator<Fault> {
  const [partOf, stock] = [lookUp(job.parts), lookUp(job.stock)(layout.stock)];
  const { outside, tolerance } = materialOf(stock);
  const placed = layout.placements.map((placement) => {
    const part = partOf(placement.part);
    return { part, placement, solid: solidOf(part, placement) };
  });
  yield* poseFaults(placed);
  yield* materialFaults(job, stock, outside, placed, tolerance);
  yield* overlapFaults(job, placed, tolerance);
  if (job.guillotine) yield* sawFaults(job, placed, tolerance);
}

function fault(kind: Fault['kind'], placements: number[], en: string, es: string): Fault {
  return { kind, placements, text: { en, es } };
}

function nameOf(part: Part): string {
  return `"${part.name ?? part.id}"`;
}

function* poseFaults(placed: Placed[]): Generator<Fault> {
  for (const [index, { part, placement }] of placed.entries()) {
    const [name, angle] = [nameOf(part), placement.rotation];
    if (!allowsAngle(part.rotations, angle)) {
      yield fault('rotation', [index], `${name} may not be turned by ${angle}°`, `${name} no puede girarse ${angle}°`);
    }
    if (placement.mirrored && part.mirror === 'never') {
      yield fault('mirror', [index], `${name} may not be mirrored`, `${name} no puede voltearse`);
    }
  }
}

function* materialFaults(
  job: Job,
  stock: Stock,
  outside: Solid,
  placed: Placed[],
  tolerance: number,
): Generator<Fault> {
  const zones = stock.zones.map((zone) => ({ quality: zone.quality, area: solidOf(zone) }));
  for (const [index, { part, placement, solid }] of placed.entries()) {
    const name = nameOf(part);
    if (!Number.isFinite(placement.x + placement.y) || clash(solid, outside, job.margin, tolerance)) {
      yield fault('outside', [index], `${name} leaves the usable material`, `${name} se sale del material útil`);
    }
    for (const { quality, area } of zones) {
      if (quality >= (part.minQuality ?? Infinity) || !clash(solid, area, 0, tolerance)) continue;
      const [en, es] =
        quality > 0 ? [`a zone of quality ${quality}`, `una zona de calidad ${quality}`] : ['a flaw', 'un defecto'];
      yield fault('zone', [index], `${name} lies on ${en}`, `${name} pisa ${es}`);
    }
  }
}

function* overlapFaults({ gap }: Job, placed: Placed[], tolerance: number): Generator<Fault> {
  if (placed.length < 2) return;
  const boxes = new Flatbush(placed.length);
  for (const { solid } of placed) boxes.add(solid.bounds.minX, solid.bounds.minY, solid.bounds.maxX, solid.bounds.maxY);
  boxes.finish();
  for (const [index, { part, solid }] of placed.entries()) {
    const { minX, minY, maxX, maxY } = solid.bounds;
    for (const other of boxes.search(minX - gap, minY - gap, maxX + gap, maxY + gap)) {
      if (other <= index || !clash(solid, placed[other].solid, gap, tolerance)) continue;
      const [a, b] = [nameOf(part), nameOf(placed[other].part)];
      const [en, es] = gap > 0 ? [' or are closer than the gap', ' o no guardan la separación'] : ['', ''];
      yield fault('overlap', [index, other], `${a} and ${b} overlap${en}`, `${a} y ${b} se solapan${es}`);
    }
  }
}

function* sawFaults({ gap, maxStages = Infinity }: Job, placed: Placed[], tolerance: number): Generator<Fault> {
  const boxes = placed.map(({ solid }) => solid.bounds);
  const stages = stagesNeeded(boxes, gap - tolerance);
  if (stages === Infinity) {
    const es = 'ninguna secuencia de cortes de lado a lado libera las piezas';
    yield fault('guillotine', [], 'no sequence of edge-to-edge cuts frees the parts', es);
  } else if (stages > maxStages) {
    const es = `necesita ${stages} fases de corte y el límite es ${maxStages}`;
    yield fault('guillotine', [], `it needs ${stages} cutting stages, and the limit is ${maxStages}`, es);
  }
}
