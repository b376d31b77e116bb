import { UserError } from '../../model/message.ts';
import { quoted } from '../text.ts';

export interface Command {
  /** Two capital letters. */
  name: string;
  values: number[];
}

/** Device control, and the PCL and PJL that printer drivers put around a plot. */
// eslint-disable-next-line no-control-regex -- the escape character is what is looked for
const WRAPPING = /\x1b\.[@HIMNPQST][\d; ]*:?|\x1b\..|\x1b[%&*(][a-z]?[\d.+a-z-]{0,40}[A-Z]|\x1bE|@PJL.*/g;
const END_OF_TEXT = '\x03';

/** The commands of an HP-GL or HP-GL/2 plot in turn, with `PE` spelt out as plain moves. */
export function* commandsOf(plot: string): Generator<Command> {
  const text = plot.replace(WRAPPING, '');
  const next = /([a-z]{2})((?:[\d\s,.+-]|(?<=\d)e[+-]?\d|"[^"]*")*)/giy;
  let labelEnd = END_OF_TEXT;
  for (let at = 0; at < text.length;) {
    next.lastIndex = at;
    const found = /[a-z]/i.test(text[at]) ? next.exec(text) : null;
    if (!found) {
      if (/[\d+-]/.test(text[at])) throw damaged(text.slice(Math.max(0, at - 12), at + 12));
      at++;
      continue;
    }
    const [name, after] = [found[1].toUpperCase(), at + 2];
    const until = (end: string): number => (text.includes(end, after) ? text.indexOf(end, after) : text.length);
    at = next.lastIndex;
    if (name === 'IN' || name === 'DF') labelEnd = END_OF_TEXT;
    if (name === 'DT') {
      labelEnd = text[after] === ';' ? END_OF_TEXT : text[after];
      at = after + (text[after + 1] === ',' ? 3 : 1);
    } else if (name === 'CO' && !found[2].includes('"'))
      at = after + (/^[^;\n]*/.exec(text.slice(after))?.[0].length ?? 0);
    else if (name === 'SM') at = after + 1;
    else if (name === 'PE') yield* encodedMoves(text.slice(after, (at = until(';'))));
    else if (name === 'LB' || name === 'BL' || name === 'WD') {
      at = until(labelEnd) + 1;
      yield { name: at > text.length ? 'LB without end' : 'LB', values: [] };
    } else yield { name, values: valuesIn(found[2].replace(/"[^"]*"/g, ''), name) };
  }
}

export function damaged(near: string): UserError {
  return new UserError({
    en: `the HPGL is damaged or cut short (truncated) near ${quoted(near)}`,
    es: `el HPGL está dañado o incompleto (truncado) cerca de ${quoted(near)}`,
  });
}

function valuesIn(list: string, name: string): number[] {
  const values = list
    .split(/[\s,]+|(?<=[\d.])(?=[+-])/)
    .filter(Boolean)
    .map(Number);
  if (!values.every(Number.isFinite)) throw damaged(name + list);
  return values;
}

/** Each number is written in base 64 or 32, lowest digit first, and its lowest bit is its sign. */
function* encodedMoves(data: string): Generator<Command> {
  let [base, unit, value, weight] = [64, 1, 0, 1];
  let flags = '';
  let x: number | undefined;
  for (const character of data) {
    const code = character.charCodeAt(0);
    if (character === '7') base = 32;
    else if (':<>='.includes(character)) flags += character;
    if (code < 63) continue;
    const lastDigit = code - (base === 64 ? 191 : 95);
    value += weight * (lastDigit >= 0 ? lastDigit : code - 63);
    weight *= base;
    if (lastDigit < 0) continue;
    const number = value % 2 === 1 ? -(value - 1) / 2 : value / 2;
    [value, weight] = [0, 1];
    if (flags.endsWith(':') || flags.endsWith('>')) {
      if (flags.endsWith(':')) yield { name: 'SP', values: [number] };
      else unit = 2 ** -number;
      flags = flags.slice(0, -1);
    } else if (x === undefined) x = number;
    else {
      yield {
        name: 'PE',
        values: [x * unit, number * unit, Number(!flags.includes('<')), Number(flags.includes('='))],
      };
      [x, flags] = [undefined, ''];
    }
  }
}
