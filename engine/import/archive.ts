import { Gunzip, unzipSync } from 'fflate';
import { UserError } from '../model/message.ts';
import { checkLimit } from './limits.ts';

/** Packed data can grow a thousandfold, so it is unpacked in steps of this many bytes. */
const STEP = 16_384;

export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    checkLimit('megabytes', (size += chunk.length) / 1e6);
    chunks.push(chunk);
  });
  unpacking(() => {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  });
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** The files of a ZIP archive whose names match. */
export function unzip(bytes: Uint8Array, wanted: RegExp): Map<string, Uint8Array> {
  let size = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (wanted.test(name)) checkLimit('megabytes', (size += originalSize) / 1e6);
    return wanted.test(name);
  };
  return new Map(Object.entries(unpacking(() => unzipSync(bytes, { filter }))));
}

function unpacking<Result>(unpack: () => Result): Result {
  try {
    return unpack();
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    const text = {
      en: 'the file is damaged or cut short (truncated), and cannot be unpacked',
      es: 'el archivo está dañado o incompleto (truncado) y no se puede descomprimir',
    };
    throw new UserError(text, { cause });
  }
}
