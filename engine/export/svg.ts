import { sizeOf } from '../geometry/bounds.ts';
import { rounded } from '../model/numbers.ts';
import type { Bounds, Point } from '../model/shape.ts';
import { extentOf, type Figure, type Layer } from './layers.ts';

const BARE_DRILL_DIAMETER = 1;

/** At true scale, one unit a millimetre. The page is `page`, or else what the lines cover. */
export function svgOf(layers: readonly Layer[], page: Bounds = extentOf(layers)): string {
  const [width, height] = sizeOf(page).map((side) => rounded(side));
  const place = ([x, y]: Point): Point => [rounded(x - page.minX), rounded(page.maxY - y)];
  const pen = rounded(Math.max(0.1, Math.min(width, height) / 1500), 2);
  const groups = layers.map(({ name, colour, figures }) =>
    [
      `<g id="${escaped(name)}" inkscape:groupmode="layer" inkscape:label="${escaped(name)}" fill="none" stroke="${colour}" stroke-width="${pen}">`,
      ...figures.map((figure) => element(figure, colour, place)),
      '</g>',
    ].join('\n'),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}">`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}

function element(figure: Figure, colour: string, place: (point: Point) => Point): string {
  if (figure.kind === 'line') return `<path d="M${figure.points.map(place).join(' L')}${figure.closed ? ' Z' : ''}"/>`;
  const [x, y] = place(figure.at);
  if (figure.kind === 'drill')
    return `<circle cx="${x}" cy="${y}" r="${(figure.diameter ?? BARE_DRILL_DIAMETER) / 2}"/>`;
  const style = `font-family="sans-serif" text-anchor="middle" dominant-baseline="central" fill="${colour}" stroke="none"`;
  const turn = figure.angle === 0 ? '' : ` transform="rotate(${rounded(-figure.angle)} ${x} ${y})"`;
  return `<text x="${x}" y="${y}"${turn} font-size="${rounded(figure.height * 1.3, 2)}" ${style}>${escaped(figure.text)}</text>`;
}

function escaped(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
