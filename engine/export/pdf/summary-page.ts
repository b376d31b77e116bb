import { lookUp, type NestedJob } from '../../model/job.ts';
import type { Message } from '../../model/message.ts';
import { sumOf } from '../../model/numbers.ts';
import { summarize, type Summary } from '../../nest/summary.ts';
import { labelOf } from '../../toolpath/laid-parts.ts';
import { ACCENT, DANGER, MATERIAL, MUTED, partNumbers, tintOf } from '../palette.ts';
import { ranges, type LayoutGroup } from './equal-layouts.ts';
import type { Paper } from './paper.ts';
import { drawTable, type Table } from './table.ts';
import { describeStock, percent, sizeOfPart, WORDS } from './words.ts';

const [TILE_HEIGHT, TILE_GAP] = [58, 10];

/** The job at a glance: what is missing first, then the totals, the layouts and the parts. */
export function drawSummary(paper: Paper, job: NestedJob, groups: LayoutGroup[], date: string): void {
  const summary = summarize(job, job.result);
  paper.newPage();
  const { x, y, width } = paper.room;
  const rules = [
    ...(job.material === undefined ? [] : [job.material]),
    `${paper.say({ en: 'Gap', es: 'Separación' })} ${paper.measures(job.gap)}`,
    `${paper.say({ en: 'Margin', es: 'Margen' })} ${paper.measures(job.margin)}`,
    ...(job.guillotine ? [paper.say({ en: 'Edge-to-edge cuts', es: 'Cortes de lado a lado' })] : []),
  ];
  paper.text(paper.document.info.Title ?? '', x, y, { size: 22, bold: true, width: width - 140 });
  paper.text(date, x + width, y + 8, { colour: MUTED, anchor: 'end' });
  paper.text(rules.join('  ·  '), x, y + 29, { size: 11, colour: MUTED, width });
  paper.y += 54;
  drawTable(paper, unplacedTable(paper, job));
  drawTotals(paper, totalsOf(paper, job, summary));
  drawTable(paper, layoutsTable(paper, job, groups, summary));
  drawTable(paper, partsTable(paper, job));
}

function totalsOf(paper: Paper, job: NestedJob, summary: Summary): [Message, string][] {
  const stockOf = lookUp(job.stock);
  const onRolls = summary.layouts.filter((_, i) => stockOf(job.result.layouts[i].stock).kind === 'roll');
  const totals: [Message, string][] = [
    [WORDS.yield, percent(paper, summary.density)],
    [{ en: 'Parts placed', es: 'Piezas colocadas' }, `${summary.placed} / ${summary.placed + summary.unplaced}`],
    [WORDS.layouts, String(summary.layouts.length)],
  ];
  if (onRolls.length > 0) {
    totals.push([WORDS.usedLength, paper.measures(sumOf(onRolls, ({ usedLength }) => usedLength))]);
  }
  if (summary.cost !== undefined)
    totals.push([
      { en: 'Material cost', es: 'Coste del material' },
      summary.cost.toFixed(2).replace('.', paper.say({ en: '.', es: ',' })),
    ]);
  return totals;
}

function drawTotals(paper: Paper, totals: [Message, string][]): void {
  paper.makeRoom(TILE_HEIGHT);
  const { x, y, width } = paper.room;
  const tile = (width + TILE_GAP) / totals.length - TILE_GAP;
  totals.forEach(([name, value], i) => {
    const left = x + i * (tile + TILE_GAP);
    paper.document.roundedRect(left, y, tile, TILE_HEIGHT, 6).fill(MATERIAL);
    paper.text(paper.say(name), left + 12, y + 11, { size: 9, colour: MUTED });
    paper.text(value, left + 12, y + 27, { size: 20, bold: true, colour: ACCENT, width: tile - 20 });
  });
  paper.y += TILE_HEIGHT + 20;
}

function unplacedTable(paper: Paper, job: NestedJob): Table {
  const partOf = lookUp(job.parts);
  return {
    heading: paper.say({ en: 'Not placed', es: 'Sin colocar' }),
    colour: DANGER,
    columns: [
      { title: WORDS.part, share: 5 },
      { title: WORDS.quantity, share: 1 },
      { title: { en: 'Reason', es: 'Motivo' }, share: 16 },
    ],
    rows: job.result.unplaced.map(({ part, quantity, reason, translations }) => ({
      cells: [labelOf(partOf(part)), String(quantity), paper.say({ en: reason, es: translations?.es ?? reason })],
    })),
  };
}

function layoutsTable(paper: Paper, job: NestedJob, groups: LayoutGroup[], summary: Summary): Table {
  const stockOf = lookUp(job.stock);
  return {
    heading: paper.say(WORDS.layouts),
    columns: [
      { title: WORDS.layout, share: 2 },
      { title: { en: 'Material', es: 'Material' }, share: 6 },
      { title: { en: 'Times to cut', es: 'Veces' }, share: 2, isFigure: true },
      ...[WORDS.parts, WORDS.usedLength, WORDS.yield].map((title) => ({ title, share: 2, isFigure: true })),
    ],
    rows: groups.map(({ layout, numbers }) => {
      const { placed, usedLength, density } = summary.layouts[numbers[0] - 1];
      const figures = [String(numbers.length), String(placed), paper.measures(usedLength), percent(paper, density)];
      return { cells: [ranges(numbers), describeStock(paper, stockOf(layout.stock)), ...figures] };
    }),
  };
}

function partsTable(paper: Paper, job: NestedJob): Table {
  const numberOf = partNumbers(job);
  const placed = Map.groupBy(
    job.result.layouts.flatMap((layout) => layout.placements),
    ({ part }) => part,
  );
  return {
    heading: paper.say(WORDS.parts),
    abreast: 2,
    columns: [
      { title: WORDS.number, share: 1.2 },
      { title: WORDS.part, share: 5 },
      { title: WORDS.size, share: 3.6, isFigure: true },
      { title: { en: 'Placed', es: 'Colocadas' }, share: 2.2, isFigure: true },
    ],
    rows: job.parts
      .filter(({ quantity }) => quantity > 0)
      .map((part) => {
        const [number, count] = [numberOf(part.id), placed.get(part.id)?.length ?? 0];
        const cells = [String(number), labelOf(part), sizeOfPart(paper, part), `${count} / ${part.quantity}`];
        return { cells, tint: tintOf(number) };
      }),
  };
}
