import type { Ring } from './shape.ts';

const CHUNK_BYTES = 1 << 20;
/** Room for a point of any two numbers, with its brackets and commas. */
const POINT_BYTES = 64;
const [OPEN, CLOSE, COMMA, MINUS, DOT, ZERO] = [...'[],-.0'].map((character) => character.charCodeAt(0));
const encoder = new TextEncoder();

/** Gathers JSON as UTF-8. It writes rings as `JSON.stringify` does, but several times as fast, and jobs are mostly rings. */
export class JsonWriter {
  private readonly full: Uint8Array<ArrayBuffer>[] = [];
  private bytes = new Uint8Array(1 << 12);
  private at = 0;

  get chunks(): Uint8Array<ArrayBuffer>[] {
    return [...this.full, this.bytes.subarray(0, this.at)];
  }

  text(text: string): void {
    this.makeRoom(3 * text.length);
    this.at += encoder.encodeInto(text, this.bytes.subarray(this.at)).written;
  }

  ring(ring: Ring): void {
    this.makeRoom(2 + POINT_BYTES * ring.length);
    const { bytes } = this;
    let { at } = this;
    bytes[at++] = OPEN;
    for (let i = 0; i < ring.length; i++) {
      if (i > 0) bytes[at++] = COMMA;
      bytes[at++] = OPEN;
      at = writeNumber(ring[i][0], bytes, at);
      bytes[at++] = COMMA;
      at = writeNumber(ring[i][1], bytes, at);
      bytes[at++] = CLOSE;
    }
    bytes[at++] = CLOSE;
    this.at = at;
  }

  private makeRoom(bytes: number): void {
    if (this.at + bytes <= this.bytes.length) return;
    this.full.push(this.bytes.subarray(0, this.at));
    this.bytes = new Uint8Array(Math.max(bytes, CHUNK_BYTES));
    this.at = 0;
  }
}

/** Quick for a whole number of nanometres, as imported coordinates are. Returns where the number ends. */
function writeNumber(value: number, bytes: Uint8Array, from: number): number {
  const size = Math.abs(value);
  const nanometres = Math.round(size * 1e6);
  if (nanometres / 1e6 !== size || size >= 1e9)
    return from + encoder.encodeInto(JSON.stringify(value), bytes.subarray(from)).written;
  let at = from;
  if (value < 0) bytes[at++] = MINUS;
  const whole = size | 0;
  let digits = 1;
  for (let bound = 10; whole >= bound; bound *= 10) digits++;
  at = writeDigits(whole, digits, bytes, at);
  const fraction = (nanometres - whole * 1e6) | 0;
  if (fraction === 0) return at;
  bytes[at++] = DOT;
  at = writeDigits(fraction, 6, bytes, at);
  while (bytes[at - 1] === ZERO) at--;
  return at;
}

function writeDigits(number: number, digits: number, bytes: Uint8Array, from: number): number {
  for (let at = from + digits - 1, rest = number; at >= from; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return from + digits;
}
