import type { ServiceContext } from '../procedure.ts';

export type ExportProcedures = object;
export type ExportEvents = object;

export function createExportService(_context: ServiceContext<ExportEvents>): {
  procedures: ExportProcedures;
  close(): Promise<void>;
} {
  return { procedures: {}, close: async () => undefined };
}
