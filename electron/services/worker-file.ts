import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The absolute path of a worker in `electron/workers`: its source when run from source, else its bundle. */
export function workerFile(name: string): string {
  const here = fileURLToPath(import.meta.url);
  return extname(here) === '.ts'
    ? join(dirname(here), '..', 'workers', `${name}.ts`)
    : join(dirname(here), 'workers', `${name}.cjs`);
}
