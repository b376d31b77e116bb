import type { Connection } from './connection.ts';
import type { Host } from './host.ts';

type PassedThrough =
  'kind' | 'chooseFiles' | 'readFiles' | 'saveFiles' | 'saveJob' | 'onCommand' | 'setLanguage' | 'setProgress';

/** The part of the host that differs between Electron and a browser. */
export interface Platform extends Pick<Host, PassedThrough> {
  connection: Connection;
  onFilesOpened(listener: Parameters<Host['onFilesOpened']>[0], onError: (error: unknown) => void): () => void;
  setUnsaved(unsaved: boolean): void;
  /** The window closes once `settle` answers true. A browser only asks whether to leave, and never calls it. */
  onClosing(settle: (choice: 'save' | 'discard') => Promise<boolean>): void;
}
