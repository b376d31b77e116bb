import type { Element } from '@xmldom/xmldom';
import { compose, IDENTITY, scaling, translation, type Matrix } from '../curves/matrix.ts';
import type { Reading } from '../reading.ts';
import { MILLIMETRES, UNIT_NAMES, type Unit } from '../units.ts';
import { lengthOf, measureOf, numbersIn, PHYSICAL_UNITS, unreadable, type Viewport } from './values.ts';

export interface Frame {
  /** From the user units within it to those around it. */
  matrix: Matrix;
  viewport: Viewport;
}

function viewBoxOf(element: Element): number[] | undefined {
  const text = element.getAttribute('viewBox') ?? element.getAttribute('viewbox');
  if (!text?.trim()) return undefined;
  const box = numbersIn(text);
  if (box?.length !== 4 || !(box[2] > 0 && box[3] > 0)) throw unreadable(element, 'viewBox', text);
  return box;
}

/** Fits an element's viewBox, where it has one, into a viewport. */
export function frameOf(element: Element, outer: Viewport): Frame {
  const box = viewBoxOf(element);
  if (!box) return { matrix: IDENTITY, viewport: outer };
  const [left, top, width, height] = box;
  const rule = element.getAttribute('preserveAspectRatio') ?? '';
  const fits = [outer.width / width, outer.height / height];
  const even = rule.includes('slice') ? Math.max(...fits) : Math.min(...fits);
  const [x, y] = rule.includes('none') ? fits : [even, even];
  const share = (axis: string): number => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  const slack = translation(share('x') * (outer.width - x * width), share('Y') * (outer.height - y * height));
  return { matrix: compose(slack, scaling(x, y), translation(-left, -top)), viewport: { ...outer, width, height } };
}

/** From the root's user units to millimetres with y up. */
export function pageOf(root: Element, text: string, reading: Reading): Frame {
  const { program, unit } = pixelOf(root, text);
  const pixel = MILLIMETRES[unit];
  const box = viewBoxOf(root);
  const [givenWidth, givenHeight] = ['width', 'height'].map((name) => {
    const length = lengthOf(root, name, { width: 0, height: 0, pixel });
    return length && length > 0 ? length : undefined;
  });
  const [boxWidth, boxHeight] = box?.slice(2) ?? [300, 150];
  const width = givenWidth ?? (box && givenHeight ? (givenHeight * boxWidth) / boxHeight : boxWidth);
  const height = givenHeight ?? (box ? (width * boxHeight) / boxWidth : boxHeight);
  const { matrix, viewport } = frameOf(root, { width, height, pixel });

  const isPhysical = ['width', 'height'].some((name) => PHYSICAL_UNITS.has(measureOf(root, name)?.unit ?? ''));
  const { units, forceUnits } = reading.options;
  let scale: number;
  if (box && isPhysical) scale = reading.chooseUnits(pixel * matrix[0]) / matrix[0];
  else if (!program || units || forceUnits) scale = reading.chooseUnits(undefined, unit);
  else {
    scale = pixel;
    reading.report.units = { unit, millimetres: pixel, source: 'assumed' };
    reading.note(
      'assumed',
      {
        en: `the file comes from ${program}, so its units are ${UNIT_NAMES[unit].en}`,
        es: `el archivo viene de ${program}, así que sus unidades son ${UNIT_NAMES[unit].es}`,
      },
      'units',
    );
  }
  return { matrix: compose(scaling(scale, -scale), translation(0, -height), matrix), viewport };
}

/** How large a pixel is to the program that saved the file last. */
function pixelOf(root: Element, text: string): { program?: string; unit: Unit } {
  const inkscape = /^\d+\.\d+/.exec(root.getAttribute('inkscape:version') ?? '')?.[0];
  if (inkscape) return { program: `Inkscape ${inkscape}`, unit: Number(inkscape) < 0.92 ? 'px90' : 'px' };
  const isIllustrator = /Generator: Adobe Illustrator|ns\.adobe\.com\/AdobeIllustrator/.test(text.slice(0, 4000));
  // Its Export As writes no comment, but names the root after the layer.
  if (isIllustrator || root.hasAttribute('data-name')) return { program: 'Illustrator', unit: 'pt' };
  return { unit: 'px' };
}
