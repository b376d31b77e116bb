import { Option } from 'commander';
import { repeated } from '../flag-values.ts';
import { checkOutputPaths, writeOutputs, type OutputOptions } from '../outputs.ts';
import { readCuttableJob } from '../saved-job.ts';
import type { AddCommands } from '../session.ts';

interface ExportFlags extends Pick<OutputOptions, 'language'> {
  out: string[];
  cutter?: string;
  inches?: boolean;
  labels: boolean;
}

export const addExportCommand: AddCommands = (program, session) => {
  program
    .command('export')
    .description('write a saved result in other formats')
    .argument('<job>', 'a nested job')
    .requiredOption(
      '--out <file>',
      '.plt .hpgl .dxf .svg .png .pdf .csv .txt .retazo or .json; may be repeated',
      repeated(String),
    )
    .option('--cutter <name>', 'write HPGL for this saved machine')
    .addOption(new Option('--language <code>', 'of the PDF').choices(['en', 'es']))
    .option('--inches', 'measures of the PDF in inches, on Letter paper')
    .option('--no-labels', 'leave the part labels out of the PDF')
    .action(async (path: string, { out, cutter, language, inches, labels }: ExportFlags) => {
      checkOutputPaths(out);
      const job = await readCuttableJob(path);
      const machine = cutter === undefined ? undefined : await session.application().api.cutters.find({ name: cutter });
      await writeOutputs(session, job, out, { machine, language, units: inches ? 'in' : 'mm', partLabels: labels });
    });
};
