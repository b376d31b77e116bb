import type { Random } from '../../random.ts';
import { FreeBoard } from '../solvers/free-board.ts';
import { RuinSearch } from '../solvers/ruin-search.ts';
import { SawBoard } from '../solvers/saw-board.ts';
import { SkylineSearch } from '../solvers/skyline-search.ts';
import type { Workshop } from '../standing.ts';
import type { Solver, Work } from '../task.ts';
import { blocks, mixPatterns, rebuild } from './building.ts';
import { solveLoneSheet } from './proof.ts';
import { PURSUITS, type Tool } from './pursuits.ts';

/** One way to look for better plans. It offers them to the standing, and pauses after each bit of work. */
export interface Tactic {
  readonly steps: Generator<Work, void>;
  /** Of the time, relative to the other tactics. */
  readonly share: number;
}

type SharedTool = Tool & Pick<Tactic, 'share'>;

const skyline: Solver = (task, random) => new SkylineSearch(task, random);
const sawRuin: Solver = (task, random) =>
  new RuinSearch(
    task,
    random,
    (field, pieces) => SawBoard.of(task.problem, field, pieces) ?? FreeBoard.of(task.problem, field, pieces),
  );
const freeRuin: Solver = (task, random) =>
  new RuinSearch(task, random, (field, pieces) => FreeBoard.of(task.problem, field, pieces));

const few = (random: Random): number => random.below(3);
const many = (random: Random): number => (random.next() < 0.2 ? random.below(4) : 20 + random.below(80));

const SAW_TOOLS: readonly SharedTool[] = [
  { solver: sawRuin, helpers: many, mostPieces: 100, share: 3 },
  { solver: blocks, helpers: few, mostPieces: 2000, share: 0.5 },
];
const FREE_TOOLS: readonly SharedTool[] = [
  { solver: freeRuin, helpers: many, mostPieces: 60, share: 2 },
  { solver: skyline, helpers: few, mostPieces: 1000, share: 3 },
];

export function tacticsFor(workshop: Workshop): Tactic[] {
  const isSawn = workshop.problem.job.guillotine;
  const fillers = isSawn ? [blocks] : [blocks, skyline];
  const tools = isSawn ? SAW_TOOLS : [...SAW_TOOLS, ...FREE_TOOLS];
  return [
    { steps: solveLoneSheet(workshop.problem, workshop.standing), share: 30 },
    { steps: rebuild(workshop, fillers), share: 2 },
    { steps: mixPatterns(workshop, fillers), share: 3 },
    ...tools.flatMap((tool) => PURSUITS.map((pursuit) => ({ steps: pursuit(workshop, tool), share: tool.share }))),
  ];
}
