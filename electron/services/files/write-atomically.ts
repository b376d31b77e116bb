import { randomUUID } from 'node:crypto';
import { access, constants, mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileError } from './file-error.ts';

type Content = string | Uint8Array | Uint8Array[];

/** On Windows, a virus scanner or an indexer holds a new file for a moment. */
const RENAME_RETRIES_MS = process.platform === 'win32' ? [50, 200, 800] : [];

/** Replaces a file whole or not at all, even if the power fails or the disk fills up. */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  try {
    const old = await stat(target).catch(() => undefined);
    // A pipe or a device is written to, never replaced.
    if (old && !old.isFile()) return await writeFile(target, content);
    // A rename would ignore that the operator made the file read-only.
    if (old) await access(target, constants.W_OK);
    else await mkdir(dirname(target), { recursive: true });
    await writeToDisk(draft, content, old?.mode);
    await renamePatiently(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileError(path, error);
  }
}

async function writeToDisk(path: string, content: Content, mode?: number): Promise<void> {
  const file = await open(path, 'wx');
  try {
    // Memory sticks and some shared folders have no permissions to keep.
    if (mode !== undefined) await file.chmod(mode).catch(() => undefined);
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of RENAME_RETRIES_MS) {
    try {
      return await rename(from, to);
    } catch {
      await setTimeout(pause);
    }
  }
  await rename(from, to);
}
