import { homedir } from 'node:os';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { messageOf } from '../../../engine/model/message.ts';
import { createApplication, type Application } from '../../services/application.ts';
import { addBookCommands } from './book-commands.ts';
import { addCuttingCommands } from './cutting-commands.ts';
import { addImportCommands } from './import-commands.ts';
import { addNestCommands } from './nest-commands.ts';
import { addServeCommands } from './serve-commands.ts';
import { EXIT, UsageError, type Session } from './session.ts';

const program = new Command('retazo').exitOverride().option('--data <dir>', 'where the database lives');
let application: Application | undefined;
const session: Session = {
  application: () =>
    (application ??= createApplication(
      program.opts<{ data?: string }>().data ?? process.env.RETAZO_DATA ?? join(homedir(), '.config', 'Retazo'),
    )),
  warn: (line) => process.stderr.write(`${line}\n`),
};
for (const add of [addImportCommands, addNestCommands, addCuttingCommands, addBookCommands, addServeCommands]) {
  add(program, session);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  } else {
    session.warn(`retazo: ${error instanceof UsageError ? error.message : messageOf(error).en}`);
    process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.failed;
  }
} finally {
  await application?.close();
}
