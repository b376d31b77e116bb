import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';

const handedOver = z.object({ paths: z.array(z.string()) });

/** In development, the arguments also hold the project's folder. */
export function filesAmong(args: string[]): string[] {
  return args.filter(isFile).map((arg) => resolve(arg));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Files that the system asked to open. They wait here until the page takes them. */
export class OpenedFiles extends EventEmitter<{ asked: [] }> {
  readonly #paths: string[];

  constructor(paths: string[]) {
    super();
    this.#paths = [...paths];
  }

  add(request: unknown): void {
    this.#paths.push(...(handedOver.safeParse(request).data?.paths ?? []));
    this.emit('asked');
  }

  take(): string[] {
    return this.#paths.splice(0);
  }
}
