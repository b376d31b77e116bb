import { Option } from 'commander';
import { JOB_STATUSES, type JobStatus } from '../../../../engine/model/booking.ts';
import type { HistoryEntry } from '../../../services/book/history-procedures.ts';
import { writeAtomically } from '../../../services/files/write-atomically.ts';
import type { MonthTotals } from '../../../store/cuts.ts';
import { checkOutputPaths, writeOutputs } from '../outputs.ts';
import { printRows, squareMetres, timeText, type Columns } from '../print.ts';
import type { AddCommands } from '../session.ts';

interface ListOptions {
  search?: string;
  status?: JobStatus;
  json?: boolean;
  csv?: string;
}

const JOB_COLUMNS: Columns<HistoryEntry> = {
  Id: ({ id }) => id,
  Date: ({ createdAt }) => timeText(createdAt),
  Job: ({ name }) => name,
  Material: ({ material }) => material,
  Status: ({ status }) => status,
  'Layouts cut': ({ layouts, layoutsCut }) => `${layoutsCut}/${layouts}`,
  Parts: ({ placed }) => placed,
  Yield: (entry) => `${entry.yield.toFixed(1)}%`,
  Cost: ({ cost }) => cost?.toFixed(2),
  'Sent to': ({ sends }) =>
    [...new Set(sends.filter((send) => send.status === 'sent').map((send) => send.machine))].join(', '),
};

const TOTAL_COLUMNS: Columns<MonthTotals> = {
  Month: ({ month }) => month,
  Material: ({ material }) => material,
  'Used (m²)': ({ usedArea }) => squareMetres(usedArea),
  'In parts': ({ partArea }) => squareMetres(partArea),
  Remnants: ({ keptArea }) => squareMetres(keptArea),
  Scrap: ({ scrapArea }) => squareMetres(scrapArea),
  'Scrapped from stock': ({ writtenOffArea }) => squareMetres(writtenOffArea),
  'Net cost': ({ cost }) => cost.toFixed(2),
  'Saved by remnants': ({ saved }) => saved.toFixed(2),
};

export const addHistoryCommands: AddCommands = (program, session) => {
  const history = program.command('history').description('past and planned jobs, and totals');
  const csvOption = (): Option => new Option('--csv <file>', 'write a spreadsheet').conflicts('json');
  const writeCsv = async (path: string, table: 'jobs' | 'totals', query: ListOptions = {}): Promise<void> => {
    const { base64 } = await session.application().api.history.csv({ ...query, table });
    await writeAtomically(path, Buffer.from(base64, 'base64'));
  };

  history
    .command('list', { isDefault: true })
    .description('list the jobs, newest first')
    .option('--search <words>', 'in the name, material, parts, stock codes or machines')
    .addOption(new Option('--status <status>', 'only these jobs').choices(JOB_STATUSES))
    .option('--json', 'as JSON, with each run, send and cut')
    .addOption(csvOption())
    .action(async ({ json, csv, ...query }: ListOptions) => {
      if (csv !== undefined) return writeCsv(csv, 'jobs', query);
      printRows(await session.application().api.history.list(query), JOB_COLUMNS, json, 'No jobs found.');
    });

  history
    .command('totals')
    .description('what was used, kept, scrapped and saved, by month and material')
    .option('--json', 'as JSON, with areas in mm²')
    .addOption(csvOption())
    .action(async ({ json, csv }: ListOptions) => {
      if (csv !== undefined) return writeCsv(csv, 'totals');
      printRows(await session.application().api.history.totals(), TOTAL_COLUMNS, json, 'No cut is confirmed yet.');
    });

  const writers = [
    ['reopen', 'write a job as it was, with its result'],
    ['repeat', 'write the same parts and settings as a new job, on the stock at hand now'],
  ] as const;
  for (const [name, description] of writers) {
    history
      .command(name)
      .description(description)
      .argument('<id>', 'as "retazo history" lists it')
      .requiredOption('--out <file>', 'the file to write')
      .action(async (id: string, { out }: { out: string }) => {
        checkOutputPaths([out]);
        await writeOutputs(session, await session.application().api.history[name]({ id }), [out]);
      });
  }
};
