import type { SendLog } from '../book/send-log.ts';
import type { ServiceContext } from '../procedure.ts';

export type CutterProcedures = object;
export type CutterEvents = object;

export function createCutterService(
  _context: ServiceContext<CutterEvents>,
  _sendLog: SendLog,
): { procedures: CutterProcedures; close(): Promise<void> } {
  return { procedures: {}, close: async () => undefined };
}
