import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Command } from 'commander';

/** Reads a benchmark's arguments: those that all have, and what `addOptions` adds. */
export function readArguments(name, description, addOptions) {
  const program = new Command(`npm run ${name} --`)
    .description(description)
    .argument('<paths...>', 'folders of jobs, or job files')
    .option('--flags <flags>', 'more flags for retazo nest, such as "--quantity 2"', '')
    .option('--judge <program>', 'checks each result; default: a check-layout in a folder above the job');
  const options = addOptions(program).parse().opts();
  const paths = program.args.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
  for (const path of paths) if (!existsSync(path)) program.error(`${path}: no such file or folder`);
  const jobs = paths.flatMap(jobsIn).map((path) => ({
    path,
    name: basename(path).replace(/\.\w+$/, ''),
    judge: options.judge ?? judgeAbove(path),
  }));
  return { options, jobs, moreFlags: options.flags.split(' ').filter(Boolean) };
}

function jobsIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true }).filter((name) => /\.(retazo|json|txt)$/.test(name));
  return names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).map((name) => join(path, name));
}

function judgeAbove(path) {
  const judge = join(dirname(path), 'check-layout');
  if (existsSync(judge)) return judge;
  return dirname(path) === path ? undefined : judgeAbove(dirname(path));
}
