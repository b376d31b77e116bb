import { readArguments } from './inputs.ts';
import { measure } from './measure.ts';
import { printTable } from './table.ts';

const { options, jobs, moreFlags } = readArguments(
  'bench:threads',
  'Times the raster method at 1° steps on one thread and on several, and checks that the layout is the same.',
  (program) =>
    program
      .option('--threads <n>', 'to compare with one', '2')
      .option('--pairs <n>', 'of runs for each job; the table gives medians', '5'),
);

const FLAGS = ['--method', 'raster', '--rotations', '0:359:1', '--time', '0', ...moreFlags];
const COLUMNS = ['1 thread s', `${options.threads} threads s`, 'Speed-up', 'Worst pair', 'Best pair', 'Check'];

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

await printTable(`${FLAGS.join(' ')}, ${options.pairs} pairs`, COLUMNS, jobs, async (job) => {
  // In turn, because a shared machine's speed drifts.
  const pairs = [];
  while (pairs.length < Number(options.pairs)) {
    const alone = await measure(job, [...FLAGS, '--threads', '1']);
    pairs.push([alone, await measure(job, [...FLAGS, '--threads', options.threads])]);
  }
  if (new Set(pairs.flat().map(({ result }) => JSON.stringify(result.layouts))).size > 1)
    throw new Error('the layouts differ');
  const seconds = [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)));
  const speedUps = pairs.map(([alone, together]) => alone.seconds / together.seconds);
  const figures = [...seconds, median(speedUps), Math.min(...speedUps), Math.max(...speedUps)];
  return [...figures.map((figure) => figure.toFixed(2)), pairs[0][0].check];
});
