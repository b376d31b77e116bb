import { createHash } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { codeOf } from './failures.ts';

const RETRY_MS = 200;

/**
 * Runs `work` once no other Retazo with this data folder is talking to the machine. The lock of one that crashed
 * goes stale within seconds, and a folder that cannot be written is no reason to stop the cutting.
 */
export async function withMachineLock<Result>(
  dataDirectory: string,
  address: string,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  const release = await acquire(join(dataDirectory, 'sending'), address, signal);
  try {
    return await work();
  } finally {
    await release?.().catch(() => undefined);
  }
}

async function acquire(
  folder: string,
  address: string,
  signal: AbortSignal,
): Promise<(() => Promise<void>) | undefined> {
  const { default: lockfile } = await import('proper-lockfile');
  const path = join(folder, createHash('sha256').update(address).digest('hex').slice(0, 16));
  for (;;) {
    try {
      await mkdir(folder, { recursive: true });
      return await lockfile.lock(path, { realpath: false, onCompromised: () => undefined });
    } catch (error) {
      if (codeOf(error) !== 'ELOCKED') return undefined;
    }
    await pause(RETRY_MS, undefined, { signal });
  }
}
