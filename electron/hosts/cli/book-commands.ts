import { addBackupCommands } from './book/backup-commands.ts';
import { addConfirmCommands } from './book/confirm-commands.ts';
import { addHistoryCommands } from './book/history-commands.ts';
import { addMaterialCommands } from './book/material-commands.ts';
import { addStockCommands } from './book/stock-commands.ts';
import type { AddCommands } from './session.ts';

export const addBookCommands: AddCommands = (program, session) => {
  const groups = [addStockCommands, addMaterialCommands, addConfirmCommands, addHistoryCommands, addBackupCommands];
  for (const add of groups) add(program, session);
};
