import { sizeOf } from '../../geometry/bounds.ts';
import { boundsOf } from '../../geometry/ring.ts';
import { lookUp, type Job } from '../../model/job.ts';
import type { Message } from '../../model/message.ts';
import { sumOf } from '../../model/numbers.ts';
import type { Cut } from '../../model/saw-plan.ts';
import { withSawPlan } from '../../nest/rectangles/saw-plan.ts';
import { layoutSummarizer } from '../../nest/summary.ts';
import { labelOf, laidParts, materialOf } from '../../toolpath/laid-parts.ts';
import { ACCENT, MUTED, partNumbers, tintOf } from '../palette.ts';
import { ranges, type LayoutGroup } from './equal-layouts.ts';
import { LayoutDrawing, MEASURE_ROOM, type Scene } from './layout-drawing.ts';
import type { Paper } from './paper.ts';
import { drawTable, heightOf, type Table } from './table.ts';
import { describeStock, percent, sizeOfPart, WORDS } from './words.ts';

/** A marker longer than this many widths is drawn in several strips. */
const WIDTHS_A_STRIP = 4;
const MOST_STRIPS = 60;
/** Strips may shrink to this share of their size, so that two fit a page. */
const PAIRED_SHRINK = 0.7;
/** The drawing gives up this much of its page, at most, to keep its tables under it. */
const ROOM_FOR_TABLES = 215;
const SPACE = 14;

/** One layout for all its equals: the drawing, its parts, and the order of its saw cuts. */
export function drawLayout(paper: Paper, job: Job, group: LayoutGroup): void {
  const { layout } = group;
  const { cuts = [], offcuts = [] } = withSawPlan(job, layout);
  const { zones } = lookUp(job.stock)(layout.stock);
  const [material, parts] = [materialOf(job, layout), laidParts(job, layout)];
  const scene = { material, zones, parts, cuts, offcuts, numberOf: partNumbers(job) };
  const [list, order] = [partsTable(paper, scene), cutsTable(paper, cuts)];
  const tables = cuts.length > 0 ? [list, order] : [list];
  const heights = [tables, [list]].map((kept) => sumOf(kept, (table) => heightOf(table) + SPACE + 2));
  paper.newPage();
  drawHeading(paper, job, group);
  drawStrips(paper, scene, heights.find((height) => height <= ROOM_FOR_TABLES) ?? 0);
  // A table may end up on a page of its own, so each names its layout.
  for (const table of tables) drawTable(paper, { ...table, heading: `${table.heading} · ${titleOf(paper, group)}` });
}

function titleOf(paper: Paper, { numbers }: LayoutGroup): string {
  return `${paper.say(numbers.length > 1 ? WORDS.layouts : WORDS.layout)} ${ranges(numbers)}`;
}

function drawHeading(paper: Paper, job: Job, group: LayoutGroup): void {
  const { x, y, width } = paper.room;
  const { usedLength, density, placed } = layoutSummarizer(job)(group.layout);
  const facts = [
    describeStock(paper, lookUp(job.stock)(group.layout.stock)),
    `${paper.say(WORDS.parts)} ${placed}`,
    `${paper.say(WORDS.usedLength)} ${paper.measures(usedLength)}`,
    `${paper.say(WORDS.yield)} ${percent(paper, density)}`,
  ];
  const times = group.numbers.length;
  const repeat =
    times > 1 ? { en: `Cut ${times} times`, es: `Cortar ${times} veces` } : { en: 'Cut once', es: 'Cortar una vez' };
  paper.text(titleOf(paper, group), x, y, { size: 18, bold: true, width: width - 170 });
  paper.text(paper.say(repeat), x + width, y, { size: 18, bold: true, colour: ACCENT, anchor: 'end' });
  paper.text(facts.join('  ·  '), x, y + 24, { colour: MUTED, width });
  paper.y += 44;
}

function drawStrips(paper: Paper, scene: Scene, reserved: number): void {
  const whole = boundsOf(scene.material.outline);
  const [length, width] = sizeOf(whole).map((side) => Math.max(side, 1e-3));
  const strips = Math.min(MOST_STRIPS, Math.ceil(length / width / WIDTHS_A_STRIP));
  const stripLength = length / strips;
  const { room } = paper;
  const scaleFor = (height: number): number =>
    Math.min((room.width - MEASURE_ROOM) / stripLength, (height - MEASURE_ROOM) / width);
  const [alone, paired] = [scaleFor(room.height - reserved), scaleFor((room.height - SPACE) / 2)];
  const scale = strips > 1 && paired > PAIRED_SHRINK * alone ? paired : alone;
  for (let strip = 0; strip < strips; strip++) {
    paper.makeRoom(MEASURE_ROOM + width * scale - 1);
    const minX = whole.minX + strip * stripLength;
    const view = { ...whole, minX, maxX: strip === strips - 1 ? whole.maxX : minX + stripLength };
    const drawing = new LayoutDrawing(paper, view, paper.room, scale);
    drawing.draw(scene);
    paper.y += drawing.height + SPACE;
  }
}

function partsTable(paper: Paper, { parts, numberOf }: Scene): Table {
  const kinds = [...Map.groupBy(parts, ({ part }) => part)].sort(([a], [b]) => numberOf(a.id) - numberOf(b.id));
  const anyMirrored = parts.some(({ placement }) => placement.mirrored);
  return {
    heading: paper.say(WORDS.parts) + (anyMirrored ? ` (' = ${paper.say(WORDS.mirrored)})` : ''),
    abreast: 3,
    columns: [
      { title: WORDS.number, share: 1.3 },
      { title: WORDS.part, share: 4 },
      { title: WORDS.size, share: 4.2, isFigure: true },
      { title: WORDS.quantity, share: 1.4, isFigure: true },
    ],
    rows: kinds.map(([part, copies]) => ({
      cells: [String(numberOf(part.id)), labelOf(part), sizeOfPart(paper, part), String(copies.length)],
      tint: tintOf(numberOf(part.id)),
    })),
  };
}

function cutsTable(paper: Paper, cuts: readonly Cut[]): Table {
  return {
    heading: paper.say({ en: 'Order of cuts', es: 'Orden de los cortes' }),
    abreast: 3,
    columns: [
      { title: { en: 'Cut', es: 'Corte' }, share: 1.4 },
      { title: { en: 'Stage', es: 'Fase' }, share: 2.3 },
      { title: { en: 'Direction', es: 'Sentido' }, share: 2.7 },
      { title: { en: 'Fence', es: 'Tope' }, share: 2.4, isFigure: true },
      { title: { en: 'Length', es: 'Largo' }, share: 2.4, isFigure: true },
    ],
    rows: cuts.map((cut, index) => {
      const [along, across] = sizeOf(boundsOf([cut.from, cut.to]));
      const direction = along > across ? { en: 'Lengthwise', es: 'A lo largo' } : { en: 'Across', es: 'A lo ancho' };
      const words = [stageOf(cut), direction].map((word) => paper.say(word));
      return { cells: [String(index + 1), ...words, paper.measure(cut.measure), paper.measure(along + across)] };
    }),
  };
}

function stageOf({ stage, sizing }: Cut): Message {
  if (sizing) return { en: 'To size', es: 'A medida' };
  return stage === 0 ? { en: 'Trim', es: 'Saneado' } : { en: String(stage), es: String(stage) };
}
