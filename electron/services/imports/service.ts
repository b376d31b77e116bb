import { z } from 'zod';
import { combineImports } from '../../../engine/import/combine.ts';
import { importOptionsSchema } from '../../../engine/import/options.ts';
import type { FileImport, ImportOutcome } from '../../../engine/import/report.ts';
import { procedure, type Procedure, type ServiceContext } from '../procedure.ts';
import { ReaderPool } from './reader-pool.ts';

const readInput = z.object({
  files: z.array(
    z.object({
      name: z.string(),
      /** A file's bytes. */
      base64: z.string().optional(),
      /** In place of `base64`, for a pasted cut list. */
      text: z.string().optional(),
      /** For this file, in place of the call's. */
      options: importOptionsSchema.optional(),
    }),
  ),
  options: importOptionsSchema.prefault({}),
  /** The caller's name for this reading, so that it can be stopped. */
  task: z.string().optional(),
});

export interface ImportProcedures {
  /** Reads files into one job. A file that fails has an `error` in its report, and does not stop the others. */
  read: Procedure<z.input<typeof readInput>, ImportOutcome>;
  /** Ends that task's worker; its `read` answers at once, with an error for each file not yet read. */
  stop: Procedure<{ task: string }, void>;
}

export interface ImportEvents {
  'imports.progress': { task: string; done: number; total: number };
}

export function createImportService(context: ServiceContext<ImportEvents>): {
  procedures: ImportProcedures;
  close(): Promise<void>;
} {
  const pool = new ReaderPool();
  const running = new Map<AbortController, string | undefined>();

  async function read({ files, options, task }: z.output<typeof readInput>): Promise<ImportOutcome> {
    const stopper = new AbortController();
    running.set(stopper, task);
    const imports: FileImport[] = [];
    try {
      for (const { name, base64, text = '', options: own } of files) {
        const bytes = base64 === undefined ? Buffer.from(text) : Buffer.from(base64, 'base64');
        const imported = await pool.read({ name, bytes, options: own ?? options }, stopper.signal);
        imports.push(imported);
        context.log(`import ${name}: ${imported.report.error?.en ?? `${imported.report.parts.length} parts`}`);
        if (task) context.emit('imports.progress', { task, done: imports.length, total: files.length });
      }
    } finally {
      running.delete(stopper);
    }
    return combineImports(imports);
  }

  return {
    procedures: {
      read: procedure(readInput, read),
      stop: procedure(z.object({ task: z.string() }), ({ task }) => {
        for (const [stopper, name] of running) if (name === task) stopper.abort();
      }),
    },
    async close() {
      for (const stopper of running.keys()) stopper.abort();
      await pool.close();
    },
  };
}
