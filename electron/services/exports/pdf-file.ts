import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { oneLine } from '../../../engine/export/formats.ts';
import { drawLabels, remnantLabels } from '../../../engine/export/pdf/labels.ts';
import { BEYOND_WESTERN, Paper, type Fonts, type PaperOptions } from '../../../engine/export/pdf/paper.ts';
import { drawReport, type ReportOptions } from '../../../engine/export/pdf/report.ts';
import type { RemnantLabel } from '../../../engine/export/remnants.ts';
import type { NestedJob } from '../../../engine/model/job.ts';

const BUILT_IN: Fonts = { regular: 'Helvetica', bold: 'Helvetica-Bold', isUnicode: false };

/** A folder, a regular font and a bold one, for each system. */
const SYSTEM_FONTS = [
  [join(process.env.WINDIR ?? '', 'Fonts'), 'arial.ttf', 'arialbd.ttf'],
  ['/System/Library/Fonts/Supplemental', 'Arial.ttf', 'Arial Bold.ttf'],
  ['/usr/share/fonts/truetype/liberation', 'LiberationSans-Regular.ttf', 'LiberationSans-Bold.ttf'],
  ['/usr/share/fonts/truetype/dejavu', 'DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'],
];

export function reportPdf(job: NestedJob, options: PaperOptions & Omit<ReportOptions, 'date'>): Promise<Buffer> {
  const title = job.name.trim() || { en: 'Cutting plan', es: 'Plan de corte' }[options.language];
  const date = new Date().toLocaleDateString(options.language, { dateStyle: 'long' });
  const names = [...job.parts, ...job.stock].map(({ id }) => id);
  const texts = [title, job.material, ...names, ...job.parts.flatMap(({ name, size }) => [name, size])];
  return pdfOf(title, fontsFor(texts), options, (paper) => drawReport(paper, job, { ...options, date }));
}

export function labelsPdf(remnants: RemnantLabel[], used: number, options: PaperOptions): Promise<Buffer> {
  const fonts = fontsFor(remnants.map(({ material }) => material));
  return pdfOf('Retazo', fonts, options, (paper) => drawLabels(paper, remnantLabels(paper, remnants), used));
}

function pdfOf(title: string, fonts: Fonts, options: PaperOptions, draw: (paper: Paper) => void): Promise<Buffer> {
  const info = { Title: oneLine(title), Creator: 'Retazo' };
  const document = new PDFDocument({ autoFirstPage: false, lang: options.language, info });
  draw(new Paper(document, fonts, options));
  document.end();
  return buffer(document);
}

/** A font of the system is embedded only for letters that a reader's own fonts lack, such as Cyrillic or Polish. */
function fontsFor(texts: (string | undefined)[]): Fonts {
  if (oneLine(texts.join('')).search(BEYOND_WESTERN) < 0) return BUILT_IN;
  const installed = SYSTEM_FONTS.map(([folder, ...files]) => files.map((file) => join(folder, file))).find((files) =>
    files.every((file) => existsSync(file)),
  );
  return installed ? { regular: installed[0], bold: installed[1], isUnicode: true } : BUILT_IN;
}
