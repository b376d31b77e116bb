import type { Element } from '@xmldom/xmldom';
import { UserError } from '../../model/message.ts';
import { checkLimit } from '../limits.ts';
import { quoted } from '../text.ts';
import { childrenOf } from '../xml.ts';

const CONTAINERS = new Set(['svg', 'g', 'a', 'switch', 'symbol']);

export function referenceOf(use: Element): string {
  return (use.getAttribute('href') ?? use.getAttributeNS('http://www.w3.org/1999/xlink', 'href') ?? '').trim();
}

/** What each element of an SVG draws, with `use` followed to its target. */
export class Tree {
  private readonly byId = new Map<string, Element>();
  private readonly sizes = new Map<Element, number | 'being measured'>();

  constructor(elements: readonly Element[]) {
    for (const element of elements.toReversed()) {
      if (element.hasAttribute('id')) this.byId.set(`#${element.getAttribute('id')}`, element);
    }
  }

  contentOf(element: Element): Element[] {
    if (element.localName === 'use') {
      const target = this.byId.get(referenceOf(element));
      return target ? [target] : [];
    }
    if (!CONTAINERS.has(element.localName ?? '')) return [];
    const children = childrenOf(element).filter(({ localName }) => localName !== 'symbol');
    if (element.localName !== 'switch') return children;
    const isUsable = (child: Element): boolean =>
      !child.hasAttribute('requiredExtensions') && !/^(foreignObject|title|desc)$/.test(child.localName ?? '');
    return children.filter(isUsable).slice(0, 1);
  }

  /** Refuses what is endless or too large before any of it is drawn. */
  measure(element: Element, depth = 0): number {
    const known = this.sizes.get(element);
    if (known === 'being measured') {
      const name = quoted(element.getAttribute('id') ?? referenceOf(element));
      throw new UserError({
        en: `the element ${name} contains itself through <use>, so the drawing has no end`,
        es: `el elemento ${name} se contiene a sí mismo mediante <use>, así que el dibujo no tiene fin`,
      });
    }
    if (known) return known;
    checkLimit('depth', depth);
    this.sizes.set(element, 'being measured');
    const size = this.contentOf(element).reduce((sum, child) => sum + this.measure(child, depth + 1), 1);
    checkLimit('entities', size);
    this.sizes.set(element, size);
    return size;
  }
}
