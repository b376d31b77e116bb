import { Command, CommanderError } from 'commander';
import { messageOf, UserError } from '../../../engine/model/message.ts';
import { createApplication, type Application } from '../../services/application.ts';
import { dataDirectory } from '../../services/files/data-directory.ts';
import { describeError } from '../../services/log.ts';
import type { NestingPool } from '../../services/nesting/pool.ts';
import { VERSION } from '../../services/version.ts';
import { addBookCommands } from './book-commands.ts';
import { addCuttingCommands } from './cutting-commands.ts';
import { addImportCommands } from './import-commands.ts';
import { addNestCommands } from './nest-commands.ts';
import { addServeCommands } from './serve-commands.ts';
import { EXIT, UsageError, type Session } from './session.ts';

/** Runs the command that the process's arguments name, and sets the exit status. */
export async function runProgram(nestingPool: NestingPool): Promise<void> {
  const program = new Command('retazo')
    .description('Nests parts on rolls, sheets, hides and remnants, and sends them to a cutting machine.')
    .version(VERSION)
    .option('--data <dir>', 'where the database lives (default: RETAZO_DATA, or the per-user data folder)')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();

  let application: Application | undefined;
  const session: Session = {
    application: () =>
      (application ??= createApplication(dataDirectory(program.opts<{ data?: string }>().data), nestingPool)),
    warn: (line) => process.stderr.write(`${line}\n`),
  };
  for (const add of [addImportCommands, addNestCommands, addCuttingCommands, addBookCommands, addServeCommands]) {
    add(program, session);
  }

  process.on('uncaughtException', (error) => process.exit(report(error, session, program.args)));
  // A reader that has had enough, such as `head`, is no reason to drop the work.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exitCode = EXIT.failed;
    });
  }

  try {
    await program.parseAsync();
  } catch (error) {
    process.exitCode = report(error, session, program.args);
  } finally {
    await (application ?? nestingPool).close();
  }
}

/** Says what went wrong, and gives the exit status. The stack of an unforeseen error goes to the log alone. */
function report(error: unknown, session: Session, args: string[]): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  if (error instanceof UsageError) {
    session.warn(`retazo: ${error.message}`);
    return EXIT.usage;
  }
  session.warn(`retazo: ${messageOf(error).en}`);
  session
    .application()
    .log(`retazo ${args.join(' ')}: ${error instanceof UserError ? error.message : describeError(error)}`);
  return EXIT.failed;
}
