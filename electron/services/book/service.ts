import { Store } from '../../store/store.ts';
import { Offload } from '../offload.ts';
import type { ServiceContext } from '../procedure.ts';
import { backupProcedures, type BackupProcedures } from './backup-procedures.ts';
import { historyProcedures, type HistoryProcedures } from './history-procedures.ts';
import { ledgerOf } from './ledger.ts';
import { recordSend } from './planning.ts';
import { findRemnants } from './remnant-task.ts';
import type { SendLog } from './send-log.ts';
import { stockProcedures, type ShelfProcedures } from './stock-procedures.ts';

export type { HistoryProcedures };
export type StockProcedures = ShelfProcedures & BackupProcedures;

export interface BookEvents {
  /** This process changed the stock or the history. Another process's changes are not announced. */
  'book.changed': null;
}

export function createBookService(context: ServiceContext<BookEvents>): {
  stock: StockProcedures;
  history: HistoryProcedures;
  sendLog: SendLog;
  close(): Promise<void>;
} {
  const store = new Store(context.dataDirectory, (line) => context.log(line));
  const announce = (): void => context.emit('book.changed', null);
  const ledger = ledgerOf(store, announce);
  const geometry = new Offload('remnants', findRemnants);
  return {
    stock: { ...stockProcedures(ledger, (task) => geometry.run(task)), ...backupProcedures(store, announce) },
    history: historyProcedures(ledger),
    sendLog: { record: (send) => ledger.write((db) => recordSend(db, send)) },
    close: () => geometry.close().finally(() => store.close()),
  };
}
