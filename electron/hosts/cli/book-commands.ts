import type { AddCommands } from './session.ts';

export const addBookCommands: AddCommands = () => undefined;
