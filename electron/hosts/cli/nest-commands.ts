import type { AddCommands } from './session.ts';

export const addNestCommands: AddCommands = () => undefined;
