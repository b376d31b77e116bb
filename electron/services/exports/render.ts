import { holdsWholeJob } from '../../../engine/export/formats.ts';
import type { Layout, NestedJob } from '../../../engine/model/job.ts';
import { UserError, type Message } from '../../../engine/model/message.ts';
import { assertCuttable } from '../../../engine/nest/verify/verify.ts';
import { PLAIN_HPGL } from '../../../engine/toolpath/machine.ts';
import type { ExportRequest } from './request.ts';

type Content = string | Uint8Array;

export interface Rendered {
  /** One for each layout, or one for the whole job. */
  contents: Content[];
  cautions: Message[];
}

/** Each writer is loaded only when it is asked for. */
export async function render(request: ExportRequest): Promise<Rendered> {
  const { job, format, machine = PLAIN_HPGL } = request;
  assertCuttable(job);
  const { layouts } = job.result;
  if (layouts.length === 0 && !holdsWholeJob(format)) {
    throw new UserError({
      en: 'no part is placed, so there is no layout to write.',
      es: 'no hay piezas colocadas ni trazado que guardar.',
    });
  }
  if (format !== 'plt' && format !== 'hpgl') return { contents: await contentsOf(job, format, request), cautions: [] };
  const { plotOf } = await import('../../../engine/toolpath/plot.ts');
  const plots = layouts.map((layout) => plotOf(job, layout, machine));
  const cautions = new Map(plots.flatMap((plot) => plot.cautions).map((caution) => [caution.en, caution]));
  return { contents: plots.map((plot) => plot.hpgl), cautions: [...cautions.values()] };
}

async function contentsOf(
  job: NestedJob,
  format: Exclude<ExportRequest['format'], 'plt' | 'hpgl'>,
  request: ExportRequest,
): Promise<Content[]> {
  const eachLayout = (write: (job: NestedJob, layout: Layout) => Content): Content[] =>
    job.result.layouts.map((layout) => write(job, layout));
  const { layersOf } = await import('../../../engine/export/layers.ts');
  switch (format) {
    case 'dxf': {
      const { dxfOf } = await import('../../../engine/export/dxf.ts');
      return eachLayout((...shown) => dxfOf(layersOf(...shown)));
    }
    case 'svg': {
      const { svgOf } = await import('../../../engine/export/svg.ts');
      return eachLayout((...shown) => svgOf(layersOf(...shown)));
    }
    case 'png':
      return eachLayout((await import('../../../engine/export/png.ts')).pngOf);
    case 'txt':
      return eachLayout((await import('../../../engine/export/bin-list.ts')).binListOf);
    case 'csv':
      return [(await import('../../../engine/export/csv.ts')).csvOf(job)];
    case 'pdf':
      return [await (await import('./pdf-file.ts')).reportPdf(job, request)];
  }
}
