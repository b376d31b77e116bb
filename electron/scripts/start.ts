import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { downloadElectron, installedElectron } from './electron-binary.ts';
import { ROOT } from './project.mjs';

// `npm start`: the desktop application, or the same screens in a browser where Electron cannot be had or run.

/** An Electron that fails sooner than this never opened its window: there is no display, or no sandbox. */
const START_UP_MS = 10_000;
const args = process.argv.slice(2);

async function findElectron(): Promise<string | undefined> {
  if (installedElectron()) return installedElectron();
  console.error('Downloading Electron, which draws the window. This is needed only once…');
  return downloadElectron();
}

/** False where it did not start. */
async function runElectron(binary: string): Promise<boolean> {
  const began = performance.now();
  // Some editors set this in their terminals, and it turns Electron into a plain Node.js.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const electron = spawn(binary, [ROOT, ...args], { stdio: 'inherit', env, cwd: env.INIT_CWD });
  const stop = (): boolean => electron.kill();
  process.on('SIGTERM', stop);
  const [status] = await once(electron, 'exit').catch(() => [1]);
  process.off('SIGTERM', stop);
  if (status !== 0 && !electron.killed && performance.now() - began < START_UP_MS) return false;
  process.exitCode = status ?? 1;
  return true;
}

async function runInBrowser(why: string): Promise<void> {
  console.error(`${why} Opening the same application in a browser window instead.`);
  process.argv.splice(2, 0, 'serve', '--open');
  await import(pathToFileURL(join(ROOT, 'dist/cli.js')).href);
}

const binary = await findElectron();
if (!binary) await runInBrowser('The Electron binary could not be downloaded ("npx install-electron" shows why).');
else if (!(await runElectron(binary))) await runInBrowser('Electron could not start on this machine.');
