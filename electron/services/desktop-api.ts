import type { Job } from '../../engine/model/job.ts';
import type { Language } from '../../engine/model/message.ts';
import type { ChosenFile, JobFile, NamedFile } from './jobs/shapes.ts';
import type { Procedure } from './procedure.ts';

export type Command = 'new' | 'open' | 'import' | 'save' | 'save-as' | 'undo' | 'redo' | 'settings' | 'diagnostics';

/** What only Electron's window can do. It is served beside the API, as `shell`. */
export interface ShellProcedures {
  chooseFiles: Procedure<{ extensions: readonly string[]; multiple: boolean }, ChosenFile[]>;
  /** Empties the queue of files that the system asked to open. */
  takeOpenedFiles: Procedure<void, ChosenFile[]>;
  saveFiles: Procedure<{ files: NamedFile[] }, boolean>;
  saveJobAs: Procedure<{ job: Job }, JobFile | undefined>;
  setUnsaved: Procedure<{ unsaved: boolean }, void>;
  setLanguage: Procedure<{ language: Language }, void>;
  setProgress: Procedure<{ fraction?: number }, void>;
  /** Closes the window without asking again. */
  close: Procedure<void, void>;
}

export interface ShellEvents {
  'shell.command': Command;
  'shell.filesOpened': null;
  /** What the operator chose to do with unsaved work. The page does it, then calls `close`. */
  'shell.closing': 'save' | 'discard';
}

/** What the preload script puts on `window.retazo`. Everything crosses as JSON text, as it does over HTTP. */
export interface DesktopBridge {
  call(request: string): Promise<string>;
  listen(listener: (announcement: string) => void): void;
  /** Answers with the JobFile of a dropped job, which only a real File can name. */
  adopt(file: File, base64: string): Promise<string>;
}
