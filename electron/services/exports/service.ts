import type { z } from 'zod';
import type { Message } from '../../../engine/model/message.ts';
import { jobFileName } from '../files/file-name.ts';
import { numberedName } from '../files/numbered-name.ts';
import type { NamedFile } from '../jobs/shapes.ts';
import { Offload } from '../offload.ts';
import { procedure, type Procedure } from '../procedure.ts';
import { render } from './render.ts';
import { exportRequest, labelsRequest } from './request.ts';

export interface ExportProcedures {
  /** A verified result in one format: a file for each layout, or one for the whole job. */
  render: Procedure<z.input<typeof exportRequest>, { files: NamedFile[]; cautions: Message[] }>;
  /** A PDF of labels with barcodes. */
  remnantLabels: Procedure<z.input<typeof labelsRequest>, NamedFile>;
}

export function createExportService(): {
  procedures: ExportProcedures;
  close(): Promise<void>;
} {
  const renderer = new Offload('export', render);
  const procedures: ExportProcedures = {
    render: procedure(exportRequest, async (request) => {
      const { contents, cautions } = await renderer.run(request);
      const name = jobFileName(request.job).replace(/retazo$/, request.format);
      const files = contents.map((content, index) => ({
        name: numberedName(name, index, contents.length),
        base64: Buffer.from(content).toString('base64'),
      }));
      return { files, cautions };
    }),
    remnantLabels: procedure(labelsRequest, async ({ remnants, used, ...paper }) => {
      const pdf = await (await import('./pdf-file.ts')).labelsPdf(remnants, used, paper);
      return { name: { en: 'labels.pdf', es: 'etiquetas.pdf' }[paper.language], base64: pdf.toString('base64') };
    }),
  };
  return { procedures, close: () => renderer.close() };
}
