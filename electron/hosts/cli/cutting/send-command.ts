import { randomUUID } from 'node:crypto';
import { Option } from 'commander';
import { oneLine } from '../../../../engine/export/formats.ts';
import { lookUp, type NestedJob } from '../../../../engine/model/job.ts';
import { UserError } from '../../../../engine/model/message.ts';
import { labelOf } from '../../../../engine/toolpath/laid-parts.ts';
import { PLAIN_HPGL } from '../../../../engine/toolpath/machine.ts';
import type { Preview } from '../../../../engine/toolpath/plot.ts';
import type { SendOutcome } from '../../../services/cutters/dispatcher.ts';
import { fileError } from '../../../services/files/file-error.ts';
import { parseCount } from '../flag-values.ts';
import { readCuttableJob } from '../saved-job.ts';
import type { AddCommands, Session } from '../session.ts';
import { addTargetFlags, chosenMachine, type TargetFlags } from './machine-flags.ts';

interface SendFlags extends TargetFlags {
  cutter?: string;
  layout: number;
  from?: number;
  only?: number[];
  dryRun?: boolean;
}

export const addSendCommand: AddCommands = (program, session) => {
  const command = program
    .command('send')
    .description('send one layout to a cutting machine, as HPGL')
    .argument('<job>', 'a nested job')
    .option('--cutter <name>', 'a saved machine');
  const only = new Option('--only <numbers>', 'recut only these parts, such as 2,5').conflicts('from');
  addTargetFlags(command)
    .option('--layout <n>', 'which layout', parseCount, 1)
    .option('--from <number>', 'start at this part; on a guillotine layout, at this cut', parseCount)
    .addOption(only.argParser((text) => text.split(',').map(parseCount)))
    .option('--dry-run', 'send nothing; print the figures, and the parts with their numbers')
    .action((path: string, flags: SendFlags) => send(session, path, flags));
};

async function send(session: Session, path: string, flags: SendFlags): Promise<void> {
  const { cutter, to, dryRun, from, only } = flags;
  const machine = dryRun && cutter === undefined && !to ? PLAIN_HPGL : await chosenMachine(session, cutter, flags);
  const job = await readCuttableJob(path);
  const { cutters } = session.application().api;
  const plot = { job, layout: flags.layout - 1, machine, selection: { from, only } };
  const preview = await cutters.preview(plot).catch((error: unknown) => Promise.reject(fileError(path, error)));
  const title = `layout ${flags.layout} of ${job.result.layouts.length}`;
  for (const caution of preview.cautions) session.warn(caution.en);
  if (cutter === undefined && preview.figures.penLength > 0) {
    session.warn('Drawn lines go to SP2. A machine with one tool would cut them: save it with "retazo cutter add".');
  }
  if (job.material !== undefined) await warnOfStock(session, job, plot.layout);
  session.warn(`${path}, ${title}: ${describeFigures(preview)}`);
  if (dryRun) return void process.stdout.write(partList(job, plot.layout, preview));
  const outcome = await followSend(session, (id) => cutters.send({ ...plot, id }));
  if (outcome.status !== 'sent' && outcome.reached) {
    session.warn('Some of the layout may be cut already. Clear what the machine still holds, see how far it got, and');
    session.warn('go on with --from N; --dry-run lists the numbers.');
  }
  assertSent(session, outcome, `${title} to ${machine.name}`);
}

async function warnOfStock(session: Session, job: NestedJob, layout: number): Promise<void> {
  const { problem, cut } = (await session.application().api.stock.status({ job })).layouts[layout];
  if (cut) session.warn('Warning: this layout is already confirmed as cut.');
  else if (problem) session.warn(`Warning: ${problem.en}`);
}

function describeFigures({ figures, frames }: Preview): string {
  const metres = (length: number): string => `${(length / 1000).toFixed(2)} m`;
  return [
    `${metres(figures.cutLength)} of cut`,
    ...(figures.penLength > 0 ? [`${metres(figures.penLength)} of pen`] : []),
    `${metres(figures.travel)} of travel`,
    ...(frames.length > 1 ? [`${frames.length} frames`] : []),
    `about ${figures.seconds < 100 ? `${Math.ceil(figures.seconds)} s` : `${Math.round(figures.seconds / 60)} min`}`,
  ].join(', ');
}

function partList(job: NestedJob, layout: number, { order }: Preview): string {
  const [partOf, { placements }] = [lookUp(job.parts), job.result.layouts[layout]];
  return order.map((index, place) => `${place + 1}\t${oneLine(labelOf(partOf(placements[index].part)))}\n`).join('');
}

/** Shows the progress on a terminal, and cancels on Ctrl-C. */
export async function followSend(session: Session, start: (id: string) => Promise<SendOutcome>): Promise<SendOutcome> {
  const [application, id] = [session.application(), randomUUID()];
  const show = (line: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`));
  const stopListening = application.on('cutters.progress', ({ stage, bytesSent, bytes }) => {
    const share = bytesSent / bytes;
    show(
      stage === 'sending'
        ? `[${'#'.repeat(Math.round(30 * share)).padEnd(30)}] ${Math.floor(100 * share)}%`
        : `${stage}…`,
    );
  });
  const cancel = (): void => void application.api.cutters.cancel({ id });
  process.on('SIGINT', cancel).on('SIGTERM', cancel);
  try {
    return await start(id);
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel);
    stopListening();
    show('');
  }
}

export function assertSent(session: Session, { status, note, bytes, bytesSent }: SendOutcome, what: string): void {
  if (status !== 'sent') {
    const after = {
      en: `Cancelled after ${bytesSent} of ${bytes} bytes.`,
      es: `Cancelado tras ${bytesSent} de ${bytes} bytes.`,
    };
    throw new UserError(note ?? after);
  }
  session.warn(`Sent ${what} (${bytes} bytes).`);
  if (note) session.warn(note.en);
}
