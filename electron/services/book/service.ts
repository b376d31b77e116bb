import type { ServiceContext } from '../procedure.ts';
import type { SendLog } from './send-log.ts';

export type StockProcedures = object;
export type HistoryProcedures = object;
export type BookEvents = object;

export function createBookService(_context: ServiceContext<BookEvents>): {
  stock: StockProcedures;
  history: HistoryProcedures;
  sendLog: SendLog;
  close(): Promise<void>;
} {
  return { stock: {}, history: {}, sendLog: { record: async () => undefined }, close: async () => undefined };
}
