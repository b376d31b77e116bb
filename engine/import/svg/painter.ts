import type { Element } from '@xmldom/xmldom';
import type { Message } from '../../model/message.ts';
import { Drawing } from '../curves/drawing.ts';
import { compose, translation, type Matrix } from '../curves/matrix.ts';
import { Tracer } from '../curves/tracer.ts';
import { checkLimit } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { quoted } from '../text.ts';
import { isShape, traceShape } from './shapes.ts';
import type { Style, StyleSheet } from './styles.ts';
import { referenceOf, type Tree } from './tree.ts';
import { lengthOf, transformOf } from './values.ts';
import { frameOf, type Frame } from './viewport.ts';

/** The layer of shapes with neither stroke nor fill, such as the box around an icon. */
export const UNPAINTED = 'unpainted';
export const BACKGROUND = 'background';

const SKIPPED = new Map<string, Message>([
  ['text', { en: 'texts', es: 'textos' }],
  ['flowRoot', { en: 'texts', es: 'textos' }],
  ['image', { en: 'pictures', es: 'imágenes' }],
]);

const INHERITED = ['visibility', 'fill', 'fill-opacity', 'stroke'] as const;

interface Context extends Frame {
  inherited: Style;
  layer?: string;
  depth: number;
}

/** Walks an SVG as a browser would draw it. Outside the named `layers`, a shape's colour is its layer. */
export class Painter {
  readonly drawing = new Drawing();
  private readonly tree: Tree;
  private readonly styles: StyleSheet;
  private readonly layers: Map<Element, string>;
  private readonly reading: Reading;

  constructor(tree: Tree, styles: StyleSheet, layers: Map<Element, string>, reading: Reading) {
    this.tree = tree;
    this.styles = styles;
    this.layers = layers;
    this.reading = reading;
  }

  paintPage(root: Element, page: Frame): void {
    const inherited = inheriting({}, this.styles.styleOf(root));
    const context = { ...page, matrix: this.transformed(root, page), inherited, depth: 0 };
    for (const child of this.tree.contentOf(root)) this.paint(child, context);
  }

  private paint(element: Element, outer: Context, use?: Element): void {
    const skipped = SKIPPED.get(element.localName ?? '');
    if (skipped) return this.drawing.skip(skipped);
    const content = this.tree.contentOf(element);
    if (element.localName === 'use' && content.length === 0) return this.tellMissing(element);
    if (content.length === 0 && !isShape(element)) return;
    checkLimit('depth', outer.depth);

    const style = this.styles.styleOf(element);
    const inherited = inheriting(outer.inherited, style);
    const isInHiddenLayer = this.drawing.hiddenLayers.has(outer.layer ?? '');
    const layer = isInHiddenLayer ? outer.layer : (this.layers.get(element) ?? outer.layer);
    const isInvisible = isShape(element) && /hidden|collapse/.test(inherited.visibility ?? '');
    if (style.display === 'none' || parseFloat(style.opacity ?? '1') === 0 || isInvisible) {
      // A hidden layer is still read, so that the operator can choose to cut it.
      if (layer && this.layers.has(element)) this.drawing.hiddenLayers.add(layer);
      else return this.drawing.skip({ en: 'hidden shapes and groups', es: 'formas y grupos ocultos' });
    }
    if (!isInHiddenLayer && [style['clip-path'], style.mask].some((value) => value?.startsWith('url'))) {
      this.reading.note('warning', CLIPPED);
    }
    const frame = this.frameWithin(element, { ...outer, matrix: this.transformed(element, outer) }, use);
    const context = { ...frame, inherited, layer, depth: outer.depth + 1 };
    if (isShape(element)) this.paintShape(element, context);
    for (const child of content) this.paint(child, context, element.localName === 'use' ? element : undefined);
  }

  private transformed(element: Element, { matrix }: Frame): Matrix {
    const { transform, 'transform-origin': origin } = this.styles.styleOf(element);
    if (!transform) return matrix;
    if (origin && /[1-9]|center|right|bottom/.test(origin)) this.reading.note('warning', OFF_CENTRE);
    return compose(matrix, transformOf(element, transform));
  }

  private frameWithin(element: Element, { matrix, viewport }: Frame, use?: Element): Frame {
    if (!/^(use|svg|symbol)$/.test(element.localName ?? '')) return { matrix, viewport };
    const moved = compose(
      matrix,
      translation(lengthOf(element, 'x', viewport) ?? 0, lengthOf(element, 'y', viewport) ?? 0),
    );
    if (element.localName === 'use') return { matrix: moved, viewport };
    const side = (name: 'width' | 'height'): number =>
      (use && lengthOf(use, name, viewport)) ?? lengthOf(element, name, viewport) ?? viewport[name];
    const inner = frameOf(element, { ...viewport, width: side('width'), height: side('height') });
    return { matrix: compose(moved, inner.matrix), viewport: inner.viewport };
  }

  private paintShape(element: Element, context: Context): void {
    const { matrix, viewport, inherited } = context;
    const { stroke = 'none', fill = 'black', 'fill-opacity': fillOpacity = '1' } = inherited;
    const [isStroked, isFilled] = [isPaint(stroke), isPaint(fill) && parseFloat(fillOpacity) !== 0];
    const filled = isFilled && !isStroked;
    let layer = context.layer ?? (isStroked ? stroke : fill);
    if (!this.drawing.hiddenLayers.has(layer)) {
      if (!isStroked && !isFilled) layer = UNPAINTED;
      if (filled && isBackground(element, fill, context)) layer = BACKGROUND;
    }
    const begin = (): Tracer => new Tracer(matrix, this.reading.options.tolerance);
    for (const { tracer, closed } of traceShape(element, viewport, begin)) {
      this.drawing.add({ points: tracer.points, closed, layer, filled });
    }
  }

  private tellMissing(use: Element): void {
    const name = quoted(referenceOf(use));
    this.reading.note('warning', {
      en: `<use> refers to ${name}, which is not in this file and was left out`,
      es: `<use> remite a ${name}, que no está en este archivo y se omitió`,
    });
  }
}

const CLIPPED: Message = {
  en: 'clipping paths and masks are not applied, so whole shapes were taken; check them',
  es: 'los trazados de recorte y las máscaras no se aplican, así que se tomaron las formas enteras; compruébelas',
};

const OFF_CENTRE: Message = {
  en: 'transform-origin is not applied, so some shapes may be out of place; check them',
  es: 'transform-origin no se aplica, así que algunas formas pueden estar fuera de su sitio; compruébelas',
};

function inheriting(outer: Style, own: Style): Style {
  const style = { ...outer };
  for (const name of INHERITED) if (own[name] && own[name] !== 'inherit') style[name] = own[name];
  return style;
}

function isPaint(value: string): boolean {
  return value !== 'none' && value !== 'transparent';
}

/** A rectangle that covers the page, and is either white or sized in percent. */
function isBackground(element: Element, fill: string, { viewport }: Context): boolean {
  const covers = (side: 'width' | 'height'): boolean =>
    (lengthOf(element, side, viewport) ?? 0) >= 0.999 * viewport[side];
  if (element.localName !== 'rect' || !covers('width') || !covers('height')) return false;
  return element.getAttribute('width') === '100%' || /^(white|#fff|#ffffff|rgb\((\s*(255|100%),?){3}\))$/.test(fill);
}
