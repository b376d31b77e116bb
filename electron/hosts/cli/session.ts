import type { Command } from 'commander';
import type { Application } from '../../services/application.ts';

export const EXIT = { done: 0, failed: 1, usage: 2, unplaced: 3 } as const;

/** What a command is given. It fails by throwing a UserError, or a UsageError for exit status 2. */
export interface Session {
  /** Made on first use, in the folder that `--data` names. */
  application(): Application;
  /** Writes a line to standard error. */
  warn(line: string): void;
}

export type AddCommands = (program: Command, session: Session) => void;

export class UsageError extends Error {}
