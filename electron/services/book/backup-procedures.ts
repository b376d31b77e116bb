import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../../engine/model/message.ts';
import { listBackups, type Backup } from '../../store/backups.ts';
import type { Store } from '../../store/store.ts';
import { fileError } from '../files/file-error.ts';
import { procedure, type Procedure } from '../procedure.ts';

export interface BackupProcedures {
  /** Newest first. Works while the stock book itself is damaged. */
  backups: Procedure<void, Backup[]>;
  backUp: Procedure<void, Backup>;
  /** A backup's file, to keep on another disk. */
  backupFile: Procedure<{ name: string }, { name: string; base64: string }>;
  /** From a listed backup, or with `base64` from a file that was kept elsewhere. */
  restore: Procedure<{ name: string; base64?: string }, void>;
}

export function backupProcedures(store: Store, announce: () => void): BackupProcedures {
  const named = z.object({ name: z.string() });

  async function contentOf(name: string): Promise<Buffer> {
    if (!listBackups(store.backupFolder).some((backup) => backup.name === name)) {
      throw new UserError({ en: `${name}: there is no such backup`, es: `${name}: no existe esa copia de seguridad` });
    }
    const path = join(store.backupFolder, name);
    return readFile(path).catch((error: unknown) => Promise.reject(fileError(path, error)));
  }

  return {
    backups: procedure(z.void(), () => listBackups(store.backupFolder)),
    backUp: procedure(z.void(), () => store.backUp()),
    backupFile: procedure(named, async ({ name }) => ({ name, base64: (await contentOf(name)).toString('base64') })),
    restore: procedure(named.extend({ base64: z.string().optional() }), async ({ name, base64 }) => {
      await store.restore(name, base64 === undefined ? await contentOf(name) : Buffer.from(base64, 'base64'));
      announce();
    }),
  };
}
