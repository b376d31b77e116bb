import type { Database } from 'better-sqlite3';
import type { Store } from '../../store/store.ts';

/** The store as the procedures see it: every change is announced to the screens. */
export interface Ledger {
  read<Output>(work: (db: Database) => Output): Promise<Output>;
  write<Output>(work: (db: Database) => Output): Promise<Output>;
}

export function ledgerOf(store: Store, announce: () => void): Ledger {
  return {
    read: (work) => store.read(work),
    async write(work) {
      const output = await store.write(work);
      announce();
      return output;
    },
  };
}
