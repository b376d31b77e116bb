import { InvalidArgumentError, Option } from 'commander';
import { lookUp, type Job, type Result } from '../../../engine/model/job.ts';
import { parseInput } from '../../../engine/model/parse-input.ts';
import { about, messageOf, UserError } from '../../../engine/model/message.ts';
import {
  CANDIDATE_SETS,
  DEFAULT_SECONDS,
  METHOD_NAMES,
  nestOptionsSchema,
  PART_ORDERS,
  SCORES,
  type NestOptionsInput,
} from '../../../engine/nest/options.ts';
import type { NestOutcome } from '../../services/nesting/run.ts';
import { decimal, repeated } from './flag-values.ts';
import { onInterrupt } from './interrupt.ts';
import { jobFromArguments } from './job-arguments.ts';
import { addJobOptions, type JobOptions } from './job-flags.ts';
import { describeResult, showProgress } from './nest-progress.ts';
import { checkOutputPaths, writeOutputs } from './outputs.ts';
import { EXIT, type AddCommands, type Session } from './session.ts';

type NestFlags = JobOptions & Omit<NestOptionsInput, 'resume'> & { out: string[]; fresh?: boolean };

const RUN = 'command line';

export const addNestCommands: AddCommands = (program, session) => {
  const defaults = nestOptionsSchema.parse({});
  const choice = (flags: string, help: string, names: readonly string[], preset: string): Option =>
    new Option(flags, help).choices(names).default(preset);
  const command = program
    .command('nest')
    .description('read drawings, cut lists or jobs, and nest them')
    .argument('<files...>')
    .requiredOption('--out <file>', 'where to write, by its extension; may be repeated', repeated(String));
  addJobOptions(command)
    .option(
      '--time <seconds>',
      `of the whole command; 0 stops at the first layout; default: ${DEFAULT_SECONDS}`,
      numberFor('time'),
    )
    .option(
      '--iterations <n>',
      'steps for each thread, in place of a time: the run repeats exactly',
      numberFor('iterations'),
    )
    .option('--threads <n>', 'default: every core', numberFor('threads'))
    .option('--seed <n>', `default: ${defaults.seed}`, numberFor('seed'))
    .option('--fresh', "start over, in place of going on from the job's result; pinned parts stay")
    .addOption(choice('--method <name>', 'how to nest', METHOD_NAMES, defaults.method))
    .option('--precision <mm>', 'the grid step; default: chosen from the job', numberFor('precision'))
    .addOption(choice('--order <measure>', 'raster: which parts go first', PART_ORDERS, defaults.order))
    .addOption(choice('--candidates <set>', 'raster: which positions are tried', CANDIDATE_SETS, defaults.candidates))
    .addOption(choice('--score <name>', 'raster: which position wins', SCORES, defaults.score))
    .action((files: string[], flags: NestFlags) => nestFiles(session, files, flags));
};

function numberFor(
  name: 'time' | 'iterations' | 'threads' | 'seed' | 'precision',
): (text: string) => number | undefined {
  return (text) => {
    try {
      return parseInput(nestOptionsSchema.shape[name], decimal(text));
    } catch (error) {
      throw new InvalidArgumentError(`It ${messageOf(error).en}.`);
    }
  };
}

async function nestFiles(session: Session, files: string[], flags: NestFlags): Promise<void> {
  checkOutputPaths(flags.out);
  const { api } = session.application();
  let job = await jobFromArguments(session, files, flags);
  if (job.material !== undefined && flags.material === undefined) job = await api.stock.offer({ job });
  // A named method is asked for to see its own result.
  const options = nestOptionsSchema.parse({ ...flags, resume: flags.method === 'auto' && !flags.fresh });
  const nesting = nestUntilInterrupted(session, job, options, closingSeconds(job, flags.out));
  const { result, seconds, ending, warnings } = await nesting.catch((cause: unknown) => {
    const { en, es } = about(files.join(', '), messageOf(cause));
    throw new UserError({ en: en + stockHint(job), es }, { cause });
  });
  for (const warning of warnings) session.warn(`retazo: ${warning.en}`);
  await recordAndWrite(session, { ...job, result }, flags.out, { options, seconds });
  const remark = { finished: '', optimal: '; no better result exists', stopped: '; stopped early' }[ending];
  session.warn(`${describeResult(job, result)}, in ${process.uptime().toFixed(1)} s${remark}`);
  reportUnplaced(session, job, result);
}

function stockHint({ stock, material }: Job): string {
  if (stock.length > 0) return '';
  if (material === undefined) return ' Use --sheet LxW, --roll W or --material NAME.';
  return ` "${material}" has none free that fits: see retazo stock list, and retazo history --status planned.`;
}

/** What is kept back from --time for writing. Drawing a layout takes time for each point of each copy. */
function closingSeconds({ parts }: Job, paths: string[]): number {
  const points = parts.reduce((sum, { outline, quantity }) => sum + outline.length * quantity, 0);
  const drawings = paths.filter((path) => !/\.(retazo|json)$/i.test(path)).length;
  return 0.1 + drawings * (0.1 + points * 3e-6);
}

async function nestUntilInterrupted(
  session: Session,
  job: Job,
  options: NestOptionsInput,
  closing: number,
): Promise<NestOutcome> {
  const application = session.application();
  const { nesting } = application.api;
  const stop = (): void => void nesting.stop({ run: RUN });
  const total =
    options.time ?? (options.iterations === undefined && options.method !== 'raster' ? DEFAULT_SECONDS : undefined);
  const time = total ? Math.max(0.001, total - process.uptime() - closing) : total;
  const endProgress = showProgress(application, job, total);
  const stopListening = onInterrupt(stop);
  try {
    return await nesting.nest({ run: RUN, job, options: { ...options, time } });
  } finally {
    stopListening();
    endProgress();
  }
}

/** The files are written even where the history cannot be. That is a failure only if stock was to be reserved. */
async function recordAndWrite(
  session: Session,
  job: Job,
  paths: string[],
  run: { options: NestOptionsInput; seconds: number },
): Promise<void> {
  const recorded = await session
    .application()
    .api.history.record({ job, ...run })
    .catch((error: unknown) => {
      session.warn(`retazo: not entered in the history: ${messageOf(error).en}`);
      if (job.material !== undefined) process.exitCode = EXIT.failed;
      return job;
    });
  await writeOutputs(session, recorded, paths);
}

function reportUnplaced(session: Session, job: Job, { unplaced }: Result): void {
  const partOf = lookUp(job.parts);
  for (const { part, quantity, reason } of unplaced)
    session.warn(`not placed: ${quantity} × ${partOf(part).name ?? part}: ${reason}`);
  if (unplaced.length > 0) process.exitCode ||= EXIT.unplaced;
}
