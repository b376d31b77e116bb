import { readFile } from 'node:fs/promises';
import { fileError } from '../../../services/files/file-error.ts';
import { writeAtomically } from '../../../services/files/write-atomically.ts';
import type { Backup } from '../../../store/backups.ts';
import { print, printRows, timeText, type Columns } from '../print.ts';
import type { AddCommands } from '../session.ts';

const COLUMNS: Columns<Backup> = {
  Name: ({ name }) => name,
  Made: ({ at }) => timeText(at),
  'Size (kB)': ({ bytes }) => Math.ceil(bytes / 1000),
};

export const addBackupCommands: AddCommands = (program, session) => {
  const backup = program.command('backup').description('copies of the stock book and the history');

  backup
    .command('make', { isDefault: true })
    .description('make a backup now')
    .option('--out <file>', 'also write it here, such as on another disk')
    .action(async ({ out }: { out?: string }) => {
      const { stock } = session.application().api;
      const { name } = await stock.backUp();
      if (out) await writeAtomically(out, Buffer.from((await stock.backupFile({ name })).base64, 'base64'));
      print(out ?? name);
    });

  backup
    .command('list')
    .description('list the backups, newest first')
    .option('--json', 'as JSON')
    .action(async ({ json }: { json?: boolean }) =>
      printRows(await session.application().api.stock.backups(), COLUMNS, json, 'No backups yet.'),
    );

  backup
    .command('restore')
    .description('go back to a backup; what is there now is kept as well')
    .argument('<backup>', 'a listed name, or a file')
    .action(async (name: string) => {
      const { stock } = session.application().api;
      const isListed = (await stock.backups()).some((listed) => listed.name === name);
      const base64 = isListed
        ? undefined
        : await readFile(name, 'base64').catch((error: unknown) => Promise.reject(fileError(name, error)));
      await stock.restore({ name, base64 });
      print(`Restored ${name}.`);
    });
};
