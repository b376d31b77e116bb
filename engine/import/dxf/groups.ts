import { UserError, type Message } from '../../model/message.ts';
import { decodeText, errorAtLine, quoted } from '../text.ts';

/** Is given each code and value of a DXF file in turn, and returns false to hear no more. */
export type GroupListener = (code: number, value: string, line: number) => boolean;

const BINARY_SIGNATURE = 'AutoCAD Binary DXF';
const BINARY_START = 22;

export const CUT_SHORT: Message = {
  en: 'the DXF file is cut short (truncated); copy or export it again',
  es: 'el archivo DXF está incompleto (truncado); vuelva a copiarlo o exportarlo',
};

export function scanGroups(bytes: Uint8Array, listener: GroupListener): void {
  const head = decodeText(bytes.subarray(0, 20_000));
  const codePage = codePageOf(head);
  if (head.startsWith(BINARY_SIGNATURE)) scanBinary(bytes, codePage, listener);
  else scanText(decodeText(bytes, codePage), listener);
}

/** Needed only where the text is not UTF-8, whatever the version says. */
function codePageOf(head: string): string | undefined {
  const name = /\$DWGCODEPAGE[^a-z]{1,12}([a-z][\w-]*)/i.exec(head)?.[1];
  return name?.replace(/^(ANSI_|DOS)/i, 'cp');
}

function scanText(given: string, listener: GroupListener): void {
  const text = given.includes('\n') ? given : given.replaceAll('\r', '\n');
  let [at, line] = [0, 0];
  const nextLine = (): string => {
    const found = text.indexOf('\n', at);
    const end = found < 0 ? text.length : found;
    const content = text.slice(at, end).trim();
    at = end + 1;
    line++;
    return content;
  };
  // Some transfers put an empty line after every line; elsewhere an empty line is an empty value.
  const isDoubleSpaced = /^\s*\d+[ \t\r]*\n[ \t\r]*\n[ \t]*SECTION/.test(text.slice(0, 200));
  while (at < text.length) {
    const codeText = nextLine();
    if (codeText === '') continue;
    const code = Number(codeText);
    if (!Number.isInteger(code)) {
      throw errorAtLine(line, {
        en: `${quoted(codeText)} is not a DXF group code; the file is damaged, or is not a DXF`,
        es: `${quoted(codeText)} no es un código de grupo DXF; el archivo está dañado o no es un DXF`,
      });
    }
    if (isDoubleSpaced) nextLine();
    if (at >= text.length) return;
    const value = nextLine();
    const mayBeCut = at > text.length && value !== 'EOF' && value !== 'ENDSEC';
    if (mayBeCut || !listener(code, value, line)) return;
  }
}

type BinaryType = 'double' | 'int8' | 'int16' | 'int32' | 'int64' | 'chunk';

/** Every other code holds text that ends in a zero byte. */
const BINARY_RANGES: Record<BinaryType, [from: number, to: number][]> = {
  double: [
    [10, 59],
    [110, 149],
    [210, 239],
    [460, 469],
    [1010, 1059],
  ],
  int8: [[290, 299]],
  int16: [
    [60, 79],
    [170, 179],
    [270, 289],
    [370, 389],
    [400, 409],
    [1060, 1070],
  ],
  int32: [
    [90, 99],
    [420, 429],
    [440, 459],
    [1071, 1071],
  ],
  int64: [[160, 169]],
  chunk: [
    [310, 319],
    [1004, 1004],
  ],
};

const BINARY_TYPES = new Map(
  Object.entries(BINARY_RANGES).flatMap(([type, ranges]) =>
    ranges.flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => [from + i, type] as const)),
  ),
);

function scanBinary(bytes: Uint8Array, codePage: string | undefined, listener: GroupListener): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = BINARY_START;
  const take = (size: number): number => {
    if (size < 0 || at + size > bytes.length) throw new UserError(CUT_SHORT);
    return (at += size) - size;
  };
  // The first group is 0 SECTION, so a second zero byte shows that codes take two bytes, as they do after R12.
  const hasWideCodes = bytes[BINARY_START + 1] === 0 || bytes[BINARY_START] === 0xe7;
  const readCode = (): number => {
    const narrow = hasWideCodes ? 255 : bytes[take(1)];
    return narrow === 255 ? view.getInt16(take(2), true) : narrow;
  };
  const readValue = (code: number): string | number => {
    switch (BINARY_TYPES.get(code)) {
      case 'double':
        return view.getFloat64(take(8), true);
      case 'int8':
        return bytes[take(1)];
      case 'int16':
        return view.getInt16(take(2), true);
      case 'int32':
        return view.getInt32(take(4), true);
      case 'int64':
        return Number(view.getBigInt64(take(8), true));
      case 'chunk':
        take(bytes[take(1)]);
        return '';
      default: {
        const end = bytes.indexOf(0, at);
        const start = take(end < 0 ? -1 : end + 1 - at);
        return code < 10
          ? decodeText(bytes.subarray(start, end), codePage)
              .replace(/[\r\n]/g, ' ')
              .trim()
          : '';
      }
    }
  };
  for (let line = 2; at < bytes.length; line += 2) {
    const code = readCode();
    if (!listener(code, String(readValue(code)), line)) return;
  }
}
