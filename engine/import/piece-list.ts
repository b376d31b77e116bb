import { cross } from '../geometry/ring.ts';
import { MAX_COORDINATE } from '../model/numbers.ts';
import { makeStock } from '../model/job-schema.ts';
import type { Job, Part } from '../model/job.ts';
import { UserError } from '../model/message.ts';
import type { Point, Ring } from '../model/shape.ts';
import { newJob, newPart } from './new-job.ts';
import { errorAtLine, LINE_END, quoted } from './text.ts';

interface Line {
  text: string;
  number: number;
}

/** Reads `length width`, the number of pieces, then a piece or an `@` hole a line. Nothing is moved or merged. */
export function readPieceList(text: string, name = ''): Job {
  const lines = text.split(LINE_END).map((line, index) => ({ text: line.trim(), number: index + 1 }));
  const [sizeLine, countLine, ...ringLines] = lines.filter((line) => line.text !== '');
  if (!countLine) throw new UserError({ en: 'the list has no pieces', es: 'la lista no tiene piezas' });
  const sheet = makeStock({ id: 'sheet', kind: 'sheet', ...readSheetSize(sizeLine) });
  const parts: Part[] = [];
  for (const line of ringLines) {
    const last = parts.at(-1);
    if (!line.text.startsWith('@')) parts.push(newPart(`${parts.length + 1}`, { outline: readRing(line), holes: [] }));
    else if (last) last.holes.push(readRing(line));
    else throw errorAtLine(line.number, { en: 'a hole before any piece', es: 'un hueco antes de la primera pieza' });
  }
  // Some programs count the holes' lines too.
  if (![parts.length, ringLines.length].includes(Number(countLine.text))) {
    throw errorAtLine(countLine.number, {
      en: `announces ${quoted(countLine.text)} pieces, but ${parts.length} follow; the file may be cut short`,
      es: `anuncia ${quoted(countLine.text)} piezas, pero siguen ${parts.length}; el archivo puede estar incompleto`,
    });
  }
  return newJob(name, parts, [sheet]);
}

function readSheetSize({ text, number }: Line): { length: number; width: number } {
  const [length, width, ...rest] = text.split(/\s+/).map(Number);
  if (length > 0 && width > 0 && rest.length === 0) return { length, width };
  throw errorAtLine(number, {
    en: `expected the sheet's length and width, found ${quoted(text)}`,
    es: `se esperaba el largo y el ancho de la plancha, pero hay ${quoted(text)}`,
  });
}

function readRing({ text, number }: Line): Ring {
  const pairs = text.replace(/^@\s*/, '').replaceAll(', ', ',').split(/\s+/);
  const ring = pairs.map((pair): Point => {
    const comma = pair.indexOf(',');
    const point: Point = [Number(pair.slice(0, comma)), Number(pair.slice(comma + 1))];
    const isInRange = Math.abs(point[0]) <= MAX_COORDINATE && Math.abs(point[1]) <= MAX_COORDINATE;
    if (comma > 0 && comma < pair.length - 1 && isInRange) return point;
    throw errorAtLine(number, { en: `${quoted(pair)} is not a point x,y`, es: `${quoted(pair)} no es un punto x,y` });
  });
  if (ring.some((point, i) => i > 1 && cross(ring[0], ring[i - 1], point) !== 0)) return ring;
  throw errorAtLine(number, { en: 'these points enclose no area', es: 'estos puntos no encierran ningún área' });
}
