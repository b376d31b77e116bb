import { randomInt } from 'node:crypto';

/** Crockford's base 32: without I, L, O and U, which are misread in handwriting. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Random rather than counted, so that a restored backup does not hand out codes that are already on the shelf. */
export function newCode(prefix: string, digits: number, isTaken: (code: string) => boolean): string {
  for (;;) {
    const code = prefix + Array.from({ length: digits }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
    if (!isTaken(code)) return code;
  }
}

/** A code as it was typed or scanned, in the form in which it is stored. */
export function readCode(typed: string): string {
  const bare = typed.toUpperCase().replace(/[^0-9A-Z]/g, '');
  return bare.replaceAll('O', '0').replace(/[IL]/g, '1');
}
