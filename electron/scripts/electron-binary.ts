import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, globSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './project.mjs';

const PACKAGE = join(ROOT, 'node_modules/electron');
const STALL_MS = 15_000;

/** Asking the `electron` package itself would start a download. */
export function installedElectron(packageFolder = PACKAGE): string | undefined {
  const pointer = join(packageFolder, 'path.txt');
  const path = existsSync(pointer) && join(packageFolder, 'dist', readFileSync(pointer, 'utf8'));
  return path && existsSync(path) ? path : undefined;
}

/** Runs Electron's own installer. A slow line may take its time; one that has gone silent is given up. */
export async function downloadElectron(packageFolder = PACKAGE, stallMs = STALL_MS): Promise<string | undefined> {
  const scratch = mkdtempSync(join(tmpdir(), 'retazo-electron-'));
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch };
  const installer = spawn(process.execPath, [join(packageFolder, 'install.js')], { env, stdio: 'ignore' });
  let bytesBefore = 0;
  const watchdog = setInterval(() => {
    const bytes = bytesIn(scratch) + bytesIn(join(packageFolder, 'dist'));
    if (bytes === bytesBefore) installer.kill();
    bytesBefore = bytes;
  }, stallMs);
  await once(installer, 'exit');
  clearInterval(watchdog);
  rmSync(scratch, { recursive: true, force: true });
  return installedElectron(packageFolder);
}

function bytesIn(folder: string): number {
  const sizeOf = (name: string): number => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0;
  return globSync('**', { cwd: folder }).reduce((sum, name) => sum + sizeOf(name), 0);
}
