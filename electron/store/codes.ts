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
