import { about, UserError } from '../../engine/model/message.ts';
import type { NamedFile } from './host.ts';

const UNREADABLE = {
  en: 'it cannot be read. If it is a folder, open the files inside it.',
  es: 'no se puede leer. Si es una carpeta, abra los archivos que contiene.',
};

export function readNamedFile(file: File): Promise<NamedFile> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split(';base64,')[1] ?? '' });
    reader.onerror = () => reject(new UserError(about(file.name, UNREADABLE)));
    reader.readAsDataURL(file);
  });
}

export function bytesOf({ base64 }: NamedFile): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
