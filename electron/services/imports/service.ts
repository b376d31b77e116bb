import type { ServiceContext } from '../procedure.ts';

export type ImportProcedures = object;
export type ImportEvents = object;

export function createImportService(_context: ServiceContext<ImportEvents>): {
  procedures: ImportProcedures;
  close(): Promise<void>;
} {
  return { procedures: {}, close: async () => undefined };
}
