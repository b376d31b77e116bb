import { UserError, type Message } from '../model/message.ts';
import { BY_EXTENSION, type Syntax } from './extensions.ts';
import { decodeText } from './text.ts';

const DWG: Message = {
  en: 'this is a DWG drawing. In your CAD program choose Save As, pick DXF as the file type, and import that file',
  es: 'es un dibujo DWG. En su programa de CAD elija Guardar como, escoja el tipo DXF e importe ese archivo',
};
const PAGE: Message = {
  en: 'this is a PDF, AI or EPS document. Open it in a drawing program, save it as SVG or DXF, and import that file',
  es: 'es un documento PDF, AI o EPS. Ábralo en un programa de dibujo, guárdelo como SVG o DXF e importe ese archivo',
};
const PICTURE: Message = {
  en: 'this is a picture, which has no outlines. Trace it in a drawing program and save it as SVG or DXF',
  es: 'es una imagen, que no tiene contornos. Vectorícela en un programa de dibujo y guárdela como SVG o DXF',
};
const OLD_WORKBOOK: Message = {
  en: 'this is an old or password-protected Office file. Save it as XLSX or CSV, without a password',
  es: 'es un archivo de Office antiguo o con contraseña. Guárdelo como XLSX o CSV, sin contraseña',
};
const UNKNOWN: Message = {
  en: 'this is not a file that Retazo reads: DXF, SVG, HPGL, a cut list (CSV, XLSX), a piece list or a job',
  es: 'no es un archivo que Retazo lea: DXF, SVG, HPGL, lista de corte (CSV, XLSX), lista de piezas o trabajo',
};

const FOREIGN: [signature: RegExp, advice: Message][] = [
  [/^AC(10\d\d|[12]\.\d)/, DWG],
  [/^(%PDF|%!PS|ÅÐÓÆ)/, PAGE],
  [/^(‰PNG|ÿØÿ|GIF8[79]a|II\*\0|MM\0\*)/, PICTURE],
  [/^ÐÏ.à/s, OLD_WORKBOOK],
];

const SIGNATURES: [signature: RegExp, syntax: Syntax][] = [
  [/^AutoCAD Binary DXF/, 'dxf'],
  [/^PK\p{Cc}/u, 'cut-list'],
  [/^(999[ \t]*[\r\n]|0\s+SECTION\s)/, 'dxf'],
  [/^\{\s*["}]/, 'json'],
  [/^<(\?xml|!--|!DOCTYPE|(\w+:)?svg)/i, 'svg'],
  [/^[\d.]+[ \t]+[\d.]+[ \t]*[\r\n]\s*\d+[ \t]*([\r\n]|$)/, 'piece-list'],
];

const HPGL_MOVE = /(^|[;\s])P[UDA] ?-?[\d.]+[, ]-?\d/;

/** Goes by the content, and by the extension only where the content leaves doubt. */
export function detectSyntax(name: string, bytes: Uint8Array): Syntax {
  const start = decodeText(bytes.subarray(0, 4096)).trimStart();
  if (start === '' && bytes.length <= 4096) {
    throw new UserError({ en: 'the file is empty', es: 'el archivo está vacío' });
  }
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  const named = BY_EXTENSION.get(extension);
  const isBinary = start.includes('\0');
  const foreign = FOREIGN.find(([signature]) => signature.test(start));
  // A part in a cut list may well be called AC1015.
  if (foreign && (isBinary || named !== 'cut-list')) throw new UserError(foreign[1]);
  const signed = SIGNATURES.find(([signature]) => signature.test(start));
  if (signed) return signed[1];
  if (extension === 'dwg') throw new UserError(DWG);
  if (named && extension !== 'txt') return named;
  if (HPGL_MOVE.test(start)) return 'hpgl';
  if (!isBinary && (named || extension === '' || /\t/.test(start))) return 'cut-list';
  throw new UserError(UNKNOWN);
}
