import { existsSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { Command } from 'commander';
import { measure } from './measure.ts';

const program = new Command('npm run bench --')
  .description('Nests each job with the built command line, one at a time, and prints a table.')
  .argument('<paths...>', 'folders of jobs, or job files')
  .option('--time <seconds>', 'for each run', '30')
  .option('--seeds <list>', 'one run for each; the table gives their mean', '1')
  .option('--flags <flags>', 'more flags for retazo nest, such as "--method raster"', '')
  .option('--judge <program>', 'checks each result; default: a check-layout in a folder above the job')
  .parse();
const options = program.opts();

function jobsIn(path) {
  if (!existsSync(path)) program.error(`${path}: no such file or folder`);
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true }).filter((name) => /\.(retazo|json|txt)$/.test(name));
  return names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).map((name) => join(path, name));
}

function judgeAbove(path) {
  const judge = join(dirname(path), 'check-layout');
  if (existsSync(judge)) return judge;
  return dirname(path) === path ? undefined : judgeAbove(dirname(path));
}

const mean = (rows, field) => rows.reduce((sum, row) => sum + row[field], 0) / rows.length;
const most = (rows, field) => Math.max(...rows.map((row) => row[field]));
const short = (value, digits) => String(Number(value.toFixed(digits)));
const COLUMNS = ['Density %', 'Sheets', 'Last length', 'Unplaced', 'First layout s', 'Total s', 'Peak MB', 'Check'];

function printRow(name, cells) {
  console.log(`| ${name.padEnd(16)} | ${cells.map((cell, i) => cell.padStart(COLUMNS[i].length)).join(' | ')} |`);
}

console.log(`${cpus()[0].model.trim()}, ${availableParallelism()} cores, Node ${process.version}`);
console.log(`--time ${options.time} ${options.flags}, seeds ${options.seeds}\n`);
printRow('Job', COLUMNS);
printRow(
  '-'.repeat(16),
  COLUMNS.map(({ length }) => '-'.repeat(length)),
);

const rows = [];
for (const job of program.args.flatMap((path) => jobsIn(resolve(process.env.INIT_CWD ?? '.', path)))) {
  const name = basename(job).replace(/\.\w+$/, '');
  const runs = [];
  try {
    for (const seed of options.seeds.split(',')) {
      const flags = ['--time', options.time, '--seed', seed, ...options.flags.split(' ').filter(Boolean)];
      runs.push(await measure(job, flags, options.judge ?? judgeAbove(job)));
    }
  } catch (error) {
    printRow(name, [`failed: ${error.message}`]);
    process.exitCode = 1;
    continue;
  }
  const row = { density: mean(runs, 'density'), sheets: mean(runs, 'sheets') };
  rows.push(row);
  printRow(name, [
    row.density.toFixed(2),
    short(row.sheets, 1),
    short(mean(runs, 'lastLength'), 2),
    short(mean(runs, 'unplaced'), 1),
    most(runs, 'firstSeconds').toFixed(2),
    most(runs, 'seconds').toFixed(1),
    most(runs, 'megabytes').toFixed(0),
    runs[0].check,
  ]);
}
console.log(
  `\nMean density ${mean(rows, 'density').toFixed(2)}%, ${short(mean(rows, 'sheets') * rows.length, 1)} sheets in all`,
);
