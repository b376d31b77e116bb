import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { expect } from 'vitest';

/** The environment of a user's terminal: without what `npm run` adds, its Node.js 24 above all. */
export const plainEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_(\w*prefix|\w*config|allow)|NODE_ENV|VITEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Runs a command that must succeed, and gives its standard output. */
export function run(command, args, cwd, env = plainEnvironment) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${error ?? ''}${stdout ?? ''}${stderr ?? ''}`).toBe(0);
  return stdout;
}
