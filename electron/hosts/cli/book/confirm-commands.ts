import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { about, UserError } from '../../../../engine/model/message.ts';
import { KEEPING, type Keeping } from '../../../../engine/remnants/leftovers.ts';
import type { CutReport } from '../../../services/book/status.ts';
import { parseCount } from '../flag-values.ts';
import { jobFromArguments } from '../job-arguments.ts';
import { print, sizeText, squareMetres } from '../print.ts';
import type { AddCommands, Session } from '../session.ts';

interface ConfirmOptions {
  layout?: number;
  keep: Keeping;
  location?: string;
  json?: boolean;
}

const JOB_OR_ID = 'a job file, or its id in the history';

export const addConfirmCommands: AddCommands = (program, session) => {
  const keep = new Option('--keep <what>', 'keep the true shape that is left, straight cut-offs, or nothing');
  program
    .command('confirm')
    .description('book a nest as cut: use up its stock and add its remnants')
    .argument('<job>', JOB_OR_ID)
    .option('--layout <n>', 'only this layout; default: all', parseCount)
    .addOption(keep.choices(KEEPING).default('shape'))
    .option('--location <shelf>', 'where the remnants go; default: where their stock was')
    .option('--json', 'print the cuts as JSON')
    .action((source: string, options: ConfirmOptions) => naming(source, confirm(session, source, options)));

  program
    .command('undo')
    .description('take a confirmation back, while its remnants are unused')
    .argument('<job>', JOB_OR_ID)
    .option('--layout <n>', 'only this layout; default: all', parseCount)
    .action(async (source: string, { layout }: { layout?: number }) => {
      const id = await entryIdOf(session, source);
      const undone = await naming(source, session.application().api.stock.undo({ id, layouts: indexesOf(layout) }));
      for (const index of undone) print(`Layout ${index + 1}: undone; its stock is back.`);
      if (undone.length === 0) print('Not confirmed; nothing changed.');
    });

  program
    .command('cancel')
    .description('cancel a planned job, which frees its stock')
    .argument('<job>', JOB_OR_ID)
    .action(async (source: string) => {
      const id = await entryIdOf(session, source);
      await naming(source, session.application().api.history.cancel({ id }));
      print(`Cancelled ${id}; its stock is free.`);
    });
};

async function confirm(
  session: Session,
  source: string,
  { layout, keep, location, json }: ConfirmOptions,
): Promise<void> {
  const { stock, history } = session.application().api;
  const job = isEntryId(source) ? await history.reopen({ id: source }) : await jobFromArguments(session, [source], {});
  const { confirmed, layouts } = await stock.confirm({ job, layouts: indexesOf(layout), keeping: keep, location });
  const cuts = confirmed.flatMap((index) => layouts[index].cut ?? []);
  if (job.material === undefined) session.warn('This job is not on a material, so only the history has changed.');
  if (json) return print(JSON.stringify(cuts, null, 2));
  if (cuts.length === 0) print(layouts.length > 0 ? 'Already confirmed; nothing changed.' : 'It has no layout to cut.');
  for (const cut of cuts) {
    print(balanceLine(cut));
    for (const remnant of await stock.details({ codes: cut.remnants })) {
      print(`  remnant ${remnant.id}: ${sizeText(remnant)} mm, ${squareMetres(remnant.area)} m²`);
    }
  }
}

function balanceLine({ layout, stock, usedArea, partArea, keptArea, scrapArea }: CutReport): string {
  const [used, parts, kept, scrap] = [usedArea, partArea, keptArea, scrapArea].map(squareMetres);
  return `Layout ${layout}${stock ? ` on ${stock}` : ''}: ${used} m² used = ${parts} parts + ${kept} remnants + ${scrap} scrap`;
}

function indexesOf(layout: number | undefined): number[] | undefined {
  return layout === undefined ? undefined : [layout - 1];
}

function isEntryId(source: string): boolean {
  return /^J[0-9A-Z]{7}$/i.test(source) && !existsSync(source);
}

async function entryIdOf(session: Session, source: string): Promise<string> {
  if (isEntryId(source)) return source;
  const { id } = await naming(
    source,
    session.application().api.stock.status({ job: await jobFromArguments(session, [source], {}) }),
  );
  if (id !== undefined) return id;
  throw new UserError(about(source, { en: 'this job is not in the history', es: 'no está en el historial' }));
}

/** Makes a failure name the job, unless it does already. */
function naming<Output>(source: string, work: Promise<Output>): Promise<Output> {
  return work.catch((error: unknown) => {
    const isNameless = error instanceof UserError && !error.message.startsWith(source);
    throw isNameless ? new UserError(about(source, error.text), { cause: error }) : error;
  });
}
