import type { Element } from '@xmldom/xmldom';
import type { Job } from '../../model/job.ts';
import { UserError } from '../../model/message.ts';
import { gunzip } from '../archive.ts';
import { uniqueIds } from '../new-job.ts';
import { jobFromDrawing } from '../parts/job-from-drawing.ts';
import type { Reading } from '../reading.ts';
import { quoted } from '../text.ts';
import { childrenOf, decodeXml, descendantsOf, parseXml } from '../xml.ts';
import { BACKGROUND, Painter, UNPAINTED } from './painter.ts';
import { isShape } from './shapes.ts';
import { StyleSheet } from './styles.ts';
import { Tree } from './tree.ts';
import { pageOf } from './viewport.ts';

/** More top-level groups than this are the drawing's objects, not its layers. */
const MOST_PLAIN_LAYERS = 12;

export function readSvg(bytes: Uint8Array, reading: Reading): Job {
  const text = decodeXml(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(bytes) : bytes);
  const root = parseXml(text);
  if (root.localName !== 'svg') {
    throw new UserError({
      en: `this is not an SVG drawing: its root element is ${quoted(root.tagName)}`,
      es: `no es un dibujo SVG: su elemento raíz es ${quoted(root.tagName)}`,
    });
  }
  const elements = descendantsOf(root);
  const tree = new Tree([root, ...elements]);
  tree.measure(root);
  const css = elements.filter(({ localName }) => localName === 'style').map(({ textContent }) => textContent);
  const painter = new Painter(tree, new StyleSheet(css.join('\n'), reading), layersOf(root, elements), reading);
  painter.paintPage(root, pageOf(root, text, reading));

  const { drawing } = painter;
  const unseen = [UNPAINTED, BACKGROUND];
  if (drawing.curves.some(({ layer }) => !unseen.includes(layer) && !drawing.hiddenLayers.has(layer))) {
    for (const layer of unseen) drawing.hiddenLayers.add(layer);
  }
  return jobFromDrawing(drawing, reading);
}

/** Inkscape's layers, or else the named groups at the top. One layer that holds everything tells less than colours. */
function layersOf(root: Element, elements: Element[]): Map<Element, string> {
  const top = childrenOf(root).filter((child) => isShape(child) || /^(g|use)$/.test(child.localName ?? ''));
  const inkscape = elements.filter((element) => element.getAttribute('inkscape:groupmode') === 'layer');
  const named = top.filter((element) => element.localName === 'g' && element.hasAttribute('id'));
  const groups = inkscape.length > 0 ? inkscape : named.length <= MOST_PLAIN_LAYERS ? named : [];
  if (groups.length === 1 && top.length === 1) return new Map();
  const unique = uniqueIds();
  const nameOf = (group: Element): string =>
    ['inkscape:label', 'data-name', 'id'].map((name) => group.getAttribute(name)).find(Boolean) ?? 'layer';
  return new Map(groups.map((group) => [group, unique(nameOf(group))]));
}
