import { Element } from '@xmldom/xmldom';
import { sumOf } from '../../model/numbers.ts';
import type { Reading } from '../reading.ts';
import { quoted } from '../text.ts';

/** The properties that decide whether and where a shape is drawn. */
const PROPERTIES = [
  'display',
  'visibility',
  'opacity',
  'fill',
  'fill-opacity',
  'stroke',
  'transform',
  'transform-origin',
  'clip-path',
  'mask',
] as const;

export type Style = Partial<Record<(typeof PROPERTIES)[number], string>>;

interface Declarations {
  normal: Style;
  important: Style;
}

/** One compound selector, such as `path.cut`, and how it relates to the one before. */
interface Step {
  tests: string[];
  isChild: boolean;
}

interface Rule extends Declarations {
  steps: Step[];
  /** Specificity, then order. */
  rank: number;
}

const TEST = /[.#]?[\p{L}\p{N}_-]+|\*|\[[^\][]*\]/gu;

/** The rules of a file's `<style>` elements: type, class, id and attribute selectors, with ancestors and parents. */
export class StyleSheet {
  /** By the first test of the last step, so that an element meets only the rules that may match it. */
  private readonly rules = new Map<string, Rule[]>();
  private readonly known = new Map<Element, Style>();
  private ruleCount = 0;

  constructor(css: string, reading: Reading) {
    for (const [selectors, body] of blocksOf(css)) {
      const declarations = declarationsIn(body);
      for (const selector of selectors.split(',').map((text) => text.trim())) {
        if (/^[\s>]*$/.test(selector.replace(TEST, ''))) this.add(selector, declarations);
        else if (/display|visibility|transform/.test(body) && !/:(hover|focus|active)/.test(selector)) {
          reading.note('warning', {
            en: `the style rule ${quoted(selector)} was not applied; check for shapes that it hides or moves`,
            es: `no se aplicó la regla de estilo ${quoted(selector)}; revise las formas que oculta o mueve`,
          });
        }
      }
    }
  }

  /** An element's own style, before inheritance. */
  styleOf(element: Element): Style {
    const known = this.known.get(element);
    if (known) return known;
    const style: Style = {};
    for (const name of PROPERTIES)
      if (element.hasAttribute(name)) style[name] = element.getAttribute(name)?.trim().toLowerCase();
    const keys = [
      '*',
      element.localName ?? '',
      `#${element.getAttribute('id')}`,
      ...classesOf(element).map((name) => `.${name}`),
    ];
    const sources: Declarations[] = keys
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ steps }) => matches(element, steps, steps.length - 1, new Map()))
      .sort((a, b) => a.rank - b.rank);
    sources.push(declarationsIn(element.getAttribute('style') ?? ''));
    for (const level of ['normal', 'important'] as const)
      for (const source of sources) Object.assign(style, source[level]);
    this.known.set(element, style);
    return style;
  }

  private add(selector: string, declarations: Declarations): void {
    const steps = [...selector.matchAll(/(>?)\s*((?:[^\s>[]|\[[^\]]*\])+)/g)].map(([, child, compound]) => ({
      tests: compound.match(TEST) ?? [],
      isChild: child === '>',
    }));
    const first = steps.at(-1)?.tests[0];
    if (!first) return;
    const weightOf = (test: string): number =>
      test === '*' ? 0 : test[0] === '#' ? 1e4 : /^[.[]/.test(test) ? 100 : 1;
    const specificity = sumOf(
      steps.flatMap(({ tests }) => tests),
      (test) => weightOf(test),
    );
    const key = first.startsWith('[') ? '*' : first;
    const rules = this.rules.get(key) ?? [];
    this.rules.set(key, rules);
    rules.push({ ...declarations, steps, rank: specificity * 1e7 + this.ruleCount++ });
  }
}

/** The selectors and body of each top-level rule; at-rules such as `@media` and `@font-face` are passed over. */
function blocksOf(css: string): [selectors: string, body: string][] {
  const text = css.replace(/\/\*[^]*?(\*\/|$)/g, '');
  const blocks: [string, string][] = [];
  let [depth, start, opening] = [0, 0, 0];
  for (const { 0: mark, index } of text.matchAll(/[{};]/g)) {
    if (mark === '{' && depth++ === 0) opening = index;
    if (mark === '}' && depth > 0 && --depth === 0)
      blocks.push([text.slice(start, opening), text.slice(opening + 1, index)]);
    if (depth === 0) start = index + 1;
  }
  return blocks.filter(([selectors]) => !selectors.includes('@'));
}

function declarationsIn(body: string): Declarations {
  const declarations: Declarations = { normal: {}, important: {} };
  for (const declaration of body.toLowerCase().split(';')) {
    const [key, rest = ''] = declaration.split(':');
    const [value, priority] = rest.split('!');
    const name = PROPERTIES.find((property) => property === key.trim());
    if (name) declarations[priority ? 'important' : 'normal'][name] = value.trim();
  }
  return declarations;
}

function classesOf(element: Element): string[] {
  return element.getAttribute('class')?.split(/\s+/) ?? [];
}

/** `tried` holds the steps at which an ancestor has failed already, without which the search is exponential. */
function matches(element: Element, steps: Step[], index: number, tried: Map<Element, Set<number>>): boolean {
  if (tried.get(element)?.has(index) || !steps[index].tests.every((test) => passes(element, test))) return false;
  if (index === 0) return true;
  for (let above = element.parentNode; above instanceof Element; above = above.parentNode) {
    if (matches(above, steps, index - 1, tried)) return true;
    if (steps[index].isChild) break;
  }
  tried.set(element, (tried.get(element) ?? new Set<number>()).add(index));
  return false;
}

function passes(element: Element, test: string): boolean {
  if (test[0] === '.') return classesOf(element).includes(test.slice(1));
  if (test[0] === '#') return element.getAttribute('id') === test.slice(1);
  if (test[0] !== '[') return test === '*' || test === element.localName;
  const [name, value] = test
    .slice(1, -1)
    .split('=')
    .map((part) => part.trim().replace(/^["']|["']$/g, ''));
  return value === undefined ? element.hasAttribute(name) : element.getAttribute(name) === value;
}
