import type { AddCommands } from './session.ts';

export const addServeCommands: AddCommands = () => undefined;
