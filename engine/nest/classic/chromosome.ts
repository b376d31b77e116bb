import { areaOf, AXES, fitsIn, otherAxis, reachOf, sizeOf, type Axis, type Size } from '../rectangles/box.ts';
import type { Piece } from '../rectangles/plan.ts';
import { worthOf, type Assignment } from './arranging.ts';

/** One copy, in one of its turns. */
export interface Gene extends Size {
  /** Among the assignment's copies. */
  readonly copy: number;
  readonly kind: number;
  readonly turn: number;
}

/** Every copy once, in sequence. The first ones are divided into sections, and the rest are left out. */
export interface Chromosome {
  /** Sections are strips that follow each other along this axis. */
  readonly axis: Axis;
  readonly genes: readonly Gene[];
  /** How many genes each section takes. */
  readonly sections: readonly number[];
}

export interface Individual extends Chromosome {
  /** What lies within the field. */
  readonly pieces: Piece[];
  /** The worth of the pieces, less a penalty for those that overflow. */
  readonly fitness: number;
  /** For each section, the share of its strip that pieces cover. */
  readonly yields: readonly number[];
}

/** Of the worth of a box that overflows. */
const OVERFLOW_PENALTY = 0.2;

/** A section being laid: boxes side by side, each stacked on an earlier one where the third stage allows it. */
class Strip {
  readonly pieces: Piece[] = [];
  private readonly stacks: { at: number; size: number; top: number }[] = [];
  private readonly axis: Axis;
  private readonly start: number;
  private readonly thickness: number;
  private readonly stages: number;
  private readonly room: number;
  private end = 0;

  constructor({ field }: Assignment, axis: Axis, start: number, thickness: number) {
    this.axis = axis;
    this.start = start;
    this.thickness = thickness;
    this.stages = field.stages[axis];
    this.room = sizeOf(field, otherAxis(axis));
  }

  /** False where the box overflows. */
  add({ length, width, kind, turn }: Gene): boolean {
    const [rise, size] = this.axis === 0 ? [length, width] : [width, length];
    if (rise > this.thickness || (this.stages < 1 && this.start > 0)) return false;
    let stack = this.stacks.find((open) => this.stages >= 3 && size <= open.size && open.top + rise <= this.thickness);
    if (!stack) {
      if (this.end + size > this.room || (this.stages < 2 && this.end > 0)) return false;
      this.stacks.push((stack = { at: this.end, size, top: 0 }));
      this.end += size;
    }
    const [x, y] = this.axis === 0 ? [this.start + stack.top, stack.at] : [stack.at, this.start + stack.top];
    stack.top += rise;
    this.pieces.push({ x, y, length, width, kind, turn });
    return true;
  }
}

/** A section is as thick as the thickest of its boxes that the rest of the field has room for. */
export function express(assignment: Assignment, chromosome: Chromosome): Individual {
  const { field, worth } = assignment;
  const { axis, genes, sections } = chromosome;
  const pieces: Piece[] = [];
  let [first, start, overflow] = [0, 0, 0];
  const yields = sections.map((count) => {
    const section = genes.slice(first, (first += count));
    const room = sizeOf(field, axis) - start;
    const thickness = section.reduce(
      (most, gene) => (sizeOf(gene, axis) <= room ? Math.max(most, sizeOf(gene, axis)) : most),
      0,
    );
    const strip = new Strip(assignment, axis, start, thickness);
    for (const gene of section) if (!strip.add(gene)) overflow += worth[gene.kind];
    for (const piece of strip.pieces) pieces.push(piece);
    start += thickness;
    return (
      strip.pieces.reduce((sum, piece) => sum + areaOf(piece), 0) / (thickness * sizeOf(field, otherAxis(axis)) || 1)
    );
  });
  return { axis, genes, sections, pieces, yields, fitness: worthOf(pieces, worth) - OVERFLOW_PENALTY * overflow };
}

/** Opens sections after those given for as long as left-out genes fit, in their sequence. */
export function completed(assignment: Assignment, { axis, genes, sections }: Chromosome): Chromosome {
  const { pieces } = express(assignment, { axis, genes, sections });
  const taken = genes.slice(
    0,
    sections.reduce((sum, count) => sum + count, 0),
  );
  const more = [...sections];
  let rest = genes.slice(taken.length);
  for (let start = reachOf(pieces, axis); ;) {
    const lead = rest.find((gene) => start + sizeOf(gene, axis) <= sizeOf(assignment.field, axis));
    const strip = lead && new Strip(assignment, axis, start, sizeOf(lead, axis));
    if (!lead || !strip?.add(lead)) return { axis, genes: [...taken, ...rest], sections: more };
    taken.push(lead);
    rest = rest.filter((gene) => gene !== lead && !(strip.add(gene) && taken.push(gene)));
    more.push(strip.pieces.length);
    start += sizeOf(lead, axis);
  }
}

/** The copy in a random turn that fits the field. */
export function randomGene({ problem, field, copies, random }: Assignment, copy: number): Gene {
  const kind = copies[copy];
  const { turns } = problem.kinds[kind];
  const turn = random.pick([...turns.keys()].filter((index) => fitsIn(turns[index], field)));
  return { length: turns[turn].length, width: turns[turn].width, copy, kind, turn };
}

/** Valuable copies tend to come first, more or less strictly. */
export function randomChromosome(assignment: Assignment): Chromosome {
  const { copies, worth, random } = assignment;
  const noise = 20 * random.next() ** 2;
  const genes = copies
    .map((kind, copy) => ({
      gene: randomGene(assignment, copy),
      urgency: worth[kind] * (1 + noise * random.next()) ** 2,
    }))
    .sort((a, b) => b.urgency - a.urgency)
    .map(({ gene }) => gene);
  return completed(assignment, { axis: random.pick(AXES), genes, sections: [] });
}
