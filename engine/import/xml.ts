import { DOMParser, Element } from '@xmldom/xmldom';
import { UserError } from '../model/message.ts';
import { checkLimit } from './limits.ts';
import { decodeText } from './text.ts';

export function decodeXml(bytes: Uint8Array): string {
  const declared = /<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeText(bytes.subarray(0, 200)))?.[1];
  return decodeText(bytes, declared);
}

/** The root element. Nothing outside the text is ever fetched. */
export function parseXml(text: string): Element {
  let fault = 'no root element';
  const parser = new DOMParser({
    locator: true,
    onError(level, message) {
      // An unknown entity can only be in a text, and texts are not cut.
      if (level === 'warning' || /entity ?(not found|ref)/i.test(message)) return;
      fault = message.split('\n')[0].slice(0, 120);
      throw new Error(fault);
    },
  });
  const expanded = withEntitiesExpanded(text.trim());
  try {
    const root = parser.parseFromString(expanded, 'text/xml').documentElement;
    if (root) return root;
  } catch {
    // The parser wraps the fault in words of its own; the plain one is told below.
  }
  throw new UserError({
    en: `the file is damaged or cut short (truncated): its XML is not valid (${fault})`,
    es: `el archivo está dañado o incompleto (truncado): su XML no es válido (${fault})`,
  });
}

/** Illustrator names its namespaces and styles in entities. Each is expanded once only, so that none can multiply. */
function withEntitiesExpanded(text: string): string {
  const declarations = text.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]*)"|'([^'<]*)')\s*>/g);
  const values = new Map([...declarations].map(([, name, double, single]) => [name, double ?? single]));
  if (values.size === 0) return text;
  let length = text.length;
  return text.replace(/&([\w.-]+);/g, (reference, name: string) => {
    const value = values.get(name) ?? reference;
    checkLimit('megabytes', (length += value.length - reference.length) / 1e6);
    return value;
  });
}

export function childrenOf(parent: Element, name?: string): Element[] {
  const children: Element[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node instanceof Element && (name === undefined || node.localName === name)) children.push(node);
  }
  return children;
}

/** Everything within an element, in document order. */
export function descendantsOf(parent: Element, name?: string): Element[] {
  const found: Element[] = [];
  const visit = (element: Element, depth: number): void => {
    checkLimit('depth', depth);
    for (const child of childrenOf(element)) {
      if (name === undefined || child.localName === name) found.push(child);
      visit(child, depth + 1);
    }
  };
  visit(parent, 0);
  return found;
}
