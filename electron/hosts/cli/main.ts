import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { NestingPool } from '../../services/nesting/pool.ts';

// Threads take as long to start as the rest of the program takes to load, so they get going first.
// This reading of the arguments is only a guess: a wrong one costs nothing but the head start.
const { values, positionals } = parseArgs({
  strict: false,
  options: { data: { type: 'string' }, threads: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
});
const nestingPool = new NestingPool();
if (positionals[0] === 'nest' && !values.help)
  nestingPool.warmUp(Math.min(availableParallelism(), Math.floor(Number(values.threads)) || Infinity));

const { runProgram } = await import('./program.ts');
await runProgram(nestingPool);
