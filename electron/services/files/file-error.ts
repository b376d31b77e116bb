import { about, messageOf, UserError, type Message } from '../../../engine/model/message.ts';

const NOT_ALLOWED = { en: 'permission denied', es: 'permiso denegado' };
const DISK_FULL = { en: 'the disk is full; free some space', es: 'el disco está lleno; libere espacio' };
const NOT_A_FOLDER = { en: 'part of its path is not a folder', es: 'parte de su ruta no es una carpeta' };

const CAUSES: Record<string, Message> = {
  ENOENT: { en: 'no such file or folder', es: 'no existe el archivo o la carpeta' },
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: { en: 'the disk is read-only', es: 'el disco es de solo lectura' },
  EISDIR: { en: 'this is a folder, not a file', es: 'es una carpeta, no un archivo' },
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EBUSY: { en: 'another program has it open; close it there', es: 'otro programa lo tiene abierto; ciérrelo allí' },
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
};

/** Any failure on a file, as an error that names the file and the cause. */
export function fileError(path: string, error: unknown): UserError {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return new UserError(about(path, CAUSES[code] ?? messageOf(error)), { cause: error });
}
