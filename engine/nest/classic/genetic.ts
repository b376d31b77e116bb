import type { Job } from '../../model/job.ts';
import type { Message } from '../../model/message.ts';
import type { Method } from '../method.ts';
import type { Random } from '../random.ts';
import type { Work } from '../rectangles/task.ts';
import { pinRefusal } from '../refusals.ts';
import { runArranger, type Assignment } from './arranging.ts';
import { completed, express, randomChromosome, randomGene, type Chromosome, type Individual } from './chromosome.ts';

/** Toro and Granada's Chu-Beasley genetic algorithm for a guillotine pattern on a sheet. */
export const geneticMethod: Method = {
  refusal: (job) => rollRefusal(job) ?? pinRefusal(job),
  run: (job, context) => runArranger(job, context, evolve),
};

const POPULATION = 40;

function rollRefusal({ stock }: Job): Message | undefined {
  if (stock.every(({ kind }) => kind !== 'roll')) return undefined;
  return {
    en: 'the genetic method fills sheets, and this job has a roll; use auto',
    es: 'el método genetic llena planchas, y este trabajo tiene un rollo; use auto',
  };
}

/** One child at a time takes the place of the worst, if it is fitter and like no other. */
function* evolve(assignment: Assignment): Generator<Work, void> {
  const { random, offer, copies } = assignment;
  const population: { individual: Individual; likeness: string }[] = [];
  const tournament = (): Individual => {
    const [a, b] = [random.pick(population).individual, random.pick(population).individual];
    return a.fitness >= b.fitness ? a : b;
  };
  for (let births = 0; ; births++) {
    const chromosome =
      births < POPULATION
        ? randomChromosome(assignment)
        : completed(assignment, mutated(assignment, crossed(tournament(), tournament(), random)));
    const child = express(assignment, chromosome);
    offer(child.pieces);
    yield 300 + 20 * copies.length + 60 * child.pieces.length;
    const likeness = likenessOf(child);
    if (population.some((member) => member.likeness === likeness)) continue;
    population.push({ individual: child, likeness });
    population.sort((a, b) => b.individual.fitness - a.individual.fitness).splice(POPULATION);
  }
}

/** The same for patterns that differ only in the order of their boxes. */
function likenessOf({ axis, pieces, sections }: Individual): string {
  return `${axis} ${sections.length} ${pieces.map(({ kind, turn }) => `${kind}.${turn}`).sort()}`;
}

/** The genes that a section takes: from, and up to. */
function spanOf({ sections }: Chromosome, section: number): [number, number] {
  const from = sections.slice(0, section).reduce((sum, count) => sum + count, 0);
  return [from, from + sections[section]];
}

/** The better, or the poorer, of two random sections. */
function someSection({ yields }: Individual, random: Random, wanted: 'good' | 'poor'): number {
  const [a, b] = [random.below(yields.length), random.below(yields.length)];
  return yields[a] >= yields[b] === (wanted === 'good') ? a : b;
}

/**
 * Partially matched crossover: a good section of the donor takes the place of a poor one of the other parent. A gene
 * that the section displaces goes to where the newcomer stood, so every copy still occurs once.
 */
function crossed(donor: Individual, other: Individual, random: Random): Offspring {
  const poor = someSection(other, random, 'poor');
  if (donor.axis !== other.axis) return { ...other, poor };
  const gift = donor.genes.slice(...spanOf(donor, someSection(donor, random, 'good')));
  const genes = [...other.genes];
  const [from, to] = spanOf(other, poor);
  // The section first grows or shrinks to the gift's size, at the expense of the genes left out.
  const room = genes.length - spanOf(other, other.sections.length - 1)[1];
  const size = Math.min(gift.length, to - from + room);
  if (size > to - from) genes.splice(to, 0, ...genes.splice(genes.length - (size - (to - from))));
  else genes.push(...genes.splice(from + size, to - from - size));
  gift.slice(0, size).forEach((gene, offset) => {
    genes[genes.findIndex(({ copy }) => copy === gene.copy)] = genes[from + offset];
    genes[from + offset] = gene;
  });
  return {
    axis: other.axis,
    genes,
    sections: other.sections.with(poor, size),
    poor: someSection(other, random, 'poor'),
  };
}

/** A child, and the section that is to mutate. */
interface Offspring extends Chromosome {
  readonly poor: number;
}

function mutated(assignment: Assignment, child: Offspring): Chromosome {
  const { random } = assignment;
  const { axis, poor } = child;
  const [genes, sections] = [[...child.genes], [...child.sections]];
  const [from, to] = spanOf(child, poor);
  const used = spanOf(child, sections.length - 1)[1];
  const at = from + random.below(to - from);
  const outsider = used < genes.length ? used + random.below(genes.length - used) : at;
  const exchange = (other: number): void => {
    [genes[at], genes[other]] = [randomGene(assignment, genes[other].copy), genes[at]];
  };
  const mutations = {
    swap: () => exchange(random.below(used)),
    replace: () => exchange(outsider),
    drop: () => {
      const dropped = random.next() < 0.5 ? genes.splice(at, 1) : genes.splice(from, to - from);
      sections[poor] -= dropped.length;
      genes.push(...dropped);
    },
    resize: () => {
      genes.splice(at, 0, randomGene(assignment, genes.splice(outsider, 1)[0].copy));
      if (outsider !== at) sections[poor]++;
    },
  };
  random.pick(Object.values(mutations))();
  const leftOut = genes.splice(sections.reduce((sum, count) => sum + count));
  random.shuffle(leftOut);
  return { axis, genes: genes.concat(leftOut), sections: sections.filter((count) => count > 0) };
}
