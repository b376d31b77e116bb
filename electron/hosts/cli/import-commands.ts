import type { AddCommands } from './session.ts';

export const addImportCommands: AddCommands = () => undefined;
