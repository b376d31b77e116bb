import JsBarcode from 'jsbarcode';
import { lookUp, type NestedJob } from '../../model/job.ts';
import { labelOf } from '../../toolpath/laid-parts.ts';
import { MUTED, partNumbers } from '../palette.ts';
import type { RemnantLabel } from '../remnants.ts';
import { POINTS_A_MM, type Box, type Paper } from './paper.ts';
import { sizeOfPart, WORDS } from './words.ts';

/** The commonest sheets of labels, in millimetres: 24 of 70 × 37 on A4, and 30 of 2⅝ × 1 inch on Letter. */
const SHEETS = {
  A4: { across: 3, down: 8, left: 0, top: 0.5, pitchX: 70, pitchY: 37, width: 70, inset: 5.5 },
  LETTER: { across: 3, down: 10, left: 4.76, top: 12.7, pitchX: 69.85, pitchY: 25.4, width: 66.7, inset: 2.2 },
};

/** More would make the bars too thin for a scanner. */
const SCANNABLE = /^[!-~][ -~]{0,14}$/;
const WIDEST_BAR = 0.38 * POINTS_A_MM;
/** Clear paper that a scanner needs on either side, in bars. */
const QUIET_ZONE = 10;

export interface Label {
  title: string;
  /** In the corner, large. */
  badge: string;
  lines: [string, string];
  code: string;
}

/** One for each placed copy. The barcode holds the part's id, or `P` and its number where the id will not scan. */
export function partLabels(paper: Paper, job: NestedJob): Label[] {
  const [partOf, numberOf] = [lookUp(job.parts), partNumbers(job)];
  const sizes = new Map(job.parts.map((part) => [part.id, sizeOfPart(paper, part)]));
  return job.result.layouts.flatMap(({ placements }, index) =>
    placements
      .toSorted((a, b) => numberOf(a.part) - numberOf(b.part))
      .map(({ part, mirrored }) => ({
        title: labelOf(partOf(part)),
        badge: `${numberOf(part)}${mirrored ? "'" : ''}`,
        lines: [
          [sizes.get(part), mirrored ? paper.say(WORDS.mirrored) : job.material].filter(Boolean).join(' · '),
          [`${paper.say(WORDS.layout)} ${index + 1}`, job.name].filter(Boolean).join(' · '),
        ],
        code: SCANNABLE.test(part) ? part : `P${numberOf(part)}`,
      })),
  );
}

export function remnantLabels(paper: Paper, remnants: readonly RemnantLabel[]): Label[] {
  return remnants.map(({ code, material, length, width }) => ({
    title: paper.say(WORDS.remnant),
    badge: code,
    lines: [paper.measures(length, width), material],
    code,
  }));
}

/** Fills sheets of labels, leaving out the first `used` places of a sheet that is already started. */
export function drawLabels(paper: Paper, labels: readonly Label[], used = 0): void {
  const { across, down, left, top, pitchX, pitchY, width, inset } = SHEETS[paper.size];
  labels.forEach((label, index) => {
    const place = (index + used) % (across * down);
    if (index === 0 || place === 0) paper.document.addPage({ size: paper.size, margin: 0 });
    const corner = [left + (place % across) * pitchX + inset, top + Math.floor(place / across) * pitchY + inset];
    const [x, y, w, h] = [...corner, width - 2 * inset, pitchY - 2 * inset].map((mm) => mm * POINTS_A_MM);
    drawLabel(paper, label, { x, y, width: w, height: h });
  });
}

function drawLabel(paper: Paper, { title, badge, lines, code }: Label, { x, y, width, height }: Box): void {
  const badgeStyle = { size: 13, bold: true, anchor: 'end' } as const;
  paper.text(badge, x + width, y, badgeStyle);
  paper.text(title, x, y + 1.5, { size: 11, bold: true, width: width - paper.widthOf(badge, badgeStyle) - 6 });
  paper.text(lines[0], x, y + 15, { size: 8.5, width });
  paper.text(lines[1], x, y + 25.5, { size: 7.5, colour: MUTED, width });
  drawBarcode(paper, code, { x, y: y + 36, width, height: height - 43 });
  paper.text(code, x + width / 2, y + height - 5.5, { size: 6.5, anchor: 'middle' });
}

function drawBarcode({ document }: Paper, code: string, { x, y, width, height }: Box): void {
  const encoded: { encodings?: { data: string }[] } = {};
  JsBarcode(encoded, code, { format: 'CODE128' });
  const modules = (encoded.encodings ?? []).map(({ data }) => data).join('');
  const bar = Math.min(WIDEST_BAR, width / (modules.length + QUIET_ZONE));
  const start = x + (width - modules.length * bar) / 2;
  for (const run of modules.matchAll(/1+/g)) document.rect(start + run.index * bar, y, run[0].length * bar, height);
  document.fill('black');
}
