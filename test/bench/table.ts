import { availableParallelism, cpus } from 'node:os';

/** Prints the machine, the settings and a table's head, then a row for each job. A job that fails says why. */
export async function printTable(settings, columns, jobs, cellsFor) {
  const printRow = (name, cells) =>
    console.log(`| ${name.padEnd(16)} | ${cells.map((cell, i) => cell.padStart(columns[i].length)).join(' | ')} |`);
  console.log(`${cpus()[0].model.trim()}, ${availableParallelism()} cores, Node ${process.version}`);
  console.log(`${settings}\n`);
  printRow('Job', columns);
  printRow(
    '-'.repeat(16),
    columns.map(({ length }) => '-'.repeat(length)),
  );
  for (const job of jobs) {
    try {
      printRow(job.name, await cellsFor(job));
    } catch (error) {
      printRow(job.name, [`failed: ${error.message}`]);
      process.exitCode = 1;
    }
  }
}
