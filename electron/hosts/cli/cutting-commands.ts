import { addCutterCommands } from './cutting/cutter-commands.ts';
import { addExportCommand } from './cutting/export-command.ts';
import { addSendCommand } from './cutting/send-command.ts';
import type { AddCommands } from './session.ts';

export const addCuttingCommands: AddCommands = (program, session) => {
  for (const add of [addExportCommand, addSendCommand, addCutterCommands]) add(program, session);
};
