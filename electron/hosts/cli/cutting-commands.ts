import type { AddCommands } from './session.ts';

export const addCuttingCommands: AddCommands = () => undefined;
