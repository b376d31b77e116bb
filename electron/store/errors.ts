import { about, UserError, type Message } from '../../engine/model/message.ts';
import { fileError } from '../services/files/file-error.ts';

export const DAMAGED: Message = {
  en: 'the stock book is damaged, or is not Retazo’s. It has been left untouched. Restore a backup from the Stock screen, or with "retazo backup restore".',
  es: 'el libro de existencias está dañado o no es de Retazo. No se ha tocado. Restaure una copia desde la pantalla Existencias o con "retazo backup restore".',
};

export const NEWER: Message = {
  en: 'the stock book was written by a newer Retazo, and has been left untouched. Update Retazo to use it.',
  es: 'el libro de existencias viene de un Retazo más reciente y no se ha tocado. Actualice Retazo para usarlo.',
};

const CAUSES: Record<string, Message> = {
  CORRUPT: DAMAGED,
  NOTADB: DAMAGED,
  FULL: {
    en: 'the disk is full, so nothing was changed. Free some space and try again.',
    es: 'el disco está lleno, así que no se cambió nada. Libere espacio y vuelva a intentarlo.',
  },
  IOERR: {
    en: 'the disk could not be read or written, so nothing was changed. Check that it is not full, and try again.',
    es: 'no se pudo leer o escribir en el disco, así que no se cambió nada. Compruebe que no esté lleno y vuelva a intentarlo.',
  },
  BUSY: {
    en: 'another program is keeping the stock book busy. Nothing was changed; try again in a moment.',
    es: 'otro programa mantiene ocupado el libro de existencias. No se cambió nada; vuelva a intentarlo en un momento.',
  },
  READONLY: {
    en: 'the stock book is read-only. Check the permissions of the file and its folder.',
    es: 'el libro de existencias es de solo lectura. Revise los permisos del archivo y de su carpeta.',
  },
  CANTOPEN: {
    en: 'the stock book cannot be opened. Check the permissions of the file and its folder.',
    es: 'no se puede abrir el libro de existencias. Revise los permisos del archivo y de su carpeta.',
  },
};

/** Puts a failure of SQLite or of the disk in the operator's words. Any other error passes unchanged. */
export function storeError(path: string, error: unknown): unknown {
  if (!(error instanceof Error) || !('code' in error)) return error;
  const [origin, kind] = String(error.code).split('_');
  if (origin !== 'SQLITE') return fileError(path, error);
  return kind in CAUSES ? new UserError(about(path, CAUSES[kind]), { cause: error }) : error;
}

/** The file is no stock book that this release can use. */
export class RefusedDatabase extends UserError {
  constructor(path: string, reason: Message) {
    super(about(path, reason));
  }
}
