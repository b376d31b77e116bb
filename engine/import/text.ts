import iconv from 'iconv-lite';
import { UserError, type Message } from '../model/message.ts';

/** The encoding that a byte-order mark, or the zero bytes of UTF-16 without one, gives away. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  if (a > 0 && b === 0 && c > 0 && d === 0) return 'utf-16le';
  if (a === 0 && b > 0 && c === 0 && d > 0) return 'utf-16be';
  return undefined;
}

/** Reads UTF-8, UTF-16 or UTF-32; failing those, the code page that the file names, or else Windows-1252. */
export function decodeText(bytes: Uint8Array, codePage?: string): string {
  const isKnown = codePage !== undefined && iconv.encodingExists(codePage) && !/^utf/i.test(codePage);
  return decodeUnicode(bytes) ?? iconv.decode(bytes, isKnown ? codePage : 'windows-1252').replace(/^ï»¿/, '');
}

/** Undefined for text that is not Unicode. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const wide = wideEncoding(bytes);
  if (wide) return iconv.decode(bytes, wide);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '');
  } catch {
    return undefined;
  }
}

export const LINE_END = /\r*\n|\r/;

/** A value from a file, short and printable enough to stand in a message. */
export function quoted(value: string): string {
  const printable = value.slice(0, 40).replace(/\p{Cc}/gu, '?');
  return `"${printable}${value.length > 40 ? '…' : ''}"`;
}

/** The first few of a list, for a message. */
export function firstFew(items: readonly string[], most = 8): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ', …' : '');
}

export function errorAtLine(line: number, { en, es }: Message): UserError {
  return new UserError({ en: `line ${line}: ${en}`, es: `línea ${line}: ${es}` });
}

export function notANumber(value: string): Message {
  return { en: `${quoted(value)} is not a number`, es: `${quoted(value)} no es un número` };
}

/** Lower case, without accents or padding: the form in which typed names are compared. */
export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();
}
