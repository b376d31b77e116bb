import { spawn } from 'node:child_process';
import { join } from 'node:path';

// The launcher rebuilds a stale bundle, and the bundle starts several times sooner than the source.
const MAIN = join(import.meta.dirname, '../../electron/bin/retazo.mjs');

/** Starts `retazo` in `folder`, which also holds its data. */
export function startRetazo(folder, ...args) {
  const env = { ...process.env, RETAZO_DATA: join(folder, 'data') };
  const child = spawn(process.execPath, [MAIN, ...args], { cwd: folder, env });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const ended = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output })));
  return { child, output, ended };
}

export const retazo = (folder, ...args) => startRetazo(folder, ...args).ended;
