import { readArguments } from './inputs.ts';
import { measure } from './measure.ts';
import { printTable } from './table.ts';

const { options, jobs, moreFlags } = readArguments(
  'bench',
  'Nests each job with the built command line, one at a time, and prints a table.',
  (program) =>
    program
      .option('--time <seconds>', 'for each run', '30')
      .option('--seeds <list>', 'one run for each; the table gives their mean', '1'),
);

const mean = (rows, field) => rows.reduce((sum, row) => sum + row[field], 0) / rows.length;
const most = (rows, field) => Math.max(...rows.map((row) => row[field]));
const short = (value, digits) => String(Number(value.toFixed(digits)));
const COLUMNS = ['Density %', 'Sheets', 'Last length', 'Unplaced', 'First layout s', 'Total s', 'Peak MB', 'Check'];

const rows = [];
await printTable(`--time ${options.time} ${options.flags}, seeds ${options.seeds}`, COLUMNS, jobs, async (job) => {
  const runs = [];
  for (const seed of options.seeds.split(','))
    runs.push(await measure(job, ['--time', options.time, '--seed', seed, ...moreFlags]));
  const row = { density: mean(runs, 'density'), sheets: mean(runs, 'sheets') };
  rows.push(row);
  return [
    row.density.toFixed(2),
    short(row.sheets, 1),
    short(mean(runs, 'lastLength'), 2),
    short(mean(runs, 'unplaced'), 1),
    most(runs, 'firstSeconds').toFixed(2),
    most(runs, 'seconds').toFixed(1),
    most(runs, 'megabytes').toFixed(0),
    runs[0].check,
  ];
});
console.log(
  `\nMean density ${mean(rows, 'density').toFixed(2)}%, ${short(mean(rows, 'sheets') * rows.length, 1)} sheets in all`,
);
