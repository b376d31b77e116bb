import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MAX_FILE_BYTES = 1_000_000;
const MAX_ENTRY_LENGTH = 8_000;

/** Newest first. */
export function logFiles(dataDirectory: string): string[] {
  return ['retazo.log', 'retazo.1.log', 'retazo.2.log'].map((name) => join(dataDirectory, 'logs', name));
}

/** Writes synchronously, so that the last line before a crash is on disk. */
export function createLog(dataDirectory: string, maxFileBytes = MAX_FILE_BYTES): (line: string) => void {
  const files = logFiles(dataDirectory);
  const [current] = files;
  return (line) => {
    // Indented, so that a file's name cannot pass for an entry of its own.
    const text = line.slice(0, MAX_ENTRY_LENGTH).replace(/\r\n|[\r\n]/g, '\n    ');
    try {
      mkdirSync(dirname(current), { recursive: true });
      if (sizeOf(current) >= maxFileBytes) rotate(files);
      appendFileSync(current, `${new Date().toISOString()} [${process.pid}] ${text}\n`);
    } catch {
      // A log that cannot be written must not stop the work that it describes.
    }
  };
}

/** An error as support needs it: with its stack. */
export function describeError(error: unknown): string {
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

function sizeOf(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.size ?? 0;
}

function rotate(files: string[]): void {
  for (let older = files.length - 1; older > 0; older--) {
    if (sizeOf(files[older - 1]) > 0) renameSync(files[older - 1], files[older]);
  }
}
