import { randomInt } from 'node:crypto';

/** Crockford's base 32: without I, L, O and U, which are misread in handwriting. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** After this many codes that were taken, codes get one longer. */
const TRIES_PER_LENGTH = 20;

/**
 * Random rather than counted, so that a restored backup does not hand out codes that are already on the shelf.
 * A figure follows the prefix, so that no code spells a word.
 */
export function newCode(prefix: string, digits: number, isTaken: (code: string) => boolean): string {
  for (let tries = 0; ; tries++) {
    const length = digits + Math.floor(tries / TRIES_PER_LENGTH);
    const code =
      prefix + Array.from({ length }, (_, i) => ALPHABET[randomInt(i === 0 ? 10 : ALPHABET.length)]).join('');
    if (!isTaken(code)) return code;
  }
}
