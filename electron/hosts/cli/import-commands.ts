import { jobFromArguments } from './job-arguments.ts';
import { addJobOptions, type JobOptions } from './job-flags.ts';
import { writeOutputs } from './outputs.ts';
import { UsageError, type AddCommands } from './session.ts';

export const addImportCommands: AddCommands = (program, session) => {
  const command = program
    .command('import')
    .description('read drawings, cut lists or jobs into a job, without nesting')
    .argument('<files...>', 'DXF, SVG, HPGL, CSV, XLSX, piece lists or jobs')
    .requiredOption('--out <job>', 'the job file to write (.retazo or .json)');
  addJobOptions(command).action(async (files: string[], options: JobOptions & { out: string }) => {
    if (!/\.(retazo|json)$/i.test(options.out)) {
      throw new UsageError(`${options.out}: import writes a job, so --out must end in .retazo or .json`);
    }
    await writeOutputs(session, await jobFromArguments(session, files, options), [options.out]);
  });
};
