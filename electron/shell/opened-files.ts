import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';

const handedOver = z.object({ paths: z.array(z.string()) });

/** A Linux desktop may give URLs. In development, the arguments also hold the project's folder. */
export function filesAmong(args: string[]): string[] {
  return args.flatMap((arg) => {
    try {
      const path = arg.startsWith('file://') ? fileURLToPath(arg) : resolve(arg);
      return statSync(path).isFile() ? path : [];
    } catch {
      return [];
    }
  });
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
