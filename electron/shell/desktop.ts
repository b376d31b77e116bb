import { app, powerSaveBlocker, type BrowserWindow } from 'electron';
import { z } from 'zod';
import type { Language } from '../../engine/model/message.ts';
import { clamp } from '../../engine/model/numbers.ts';
import type { ShellEvents, ShellProcedures } from '../services/api.ts';
import type { Application } from '../services/application.ts';
import { procedure, type Procedure } from '../services/procedure.ts';
import { CloseGuard } from './close-guard.ts';
import { Dialogs } from './dialogs.ts';
import { fileProcedures } from './file-procedures.ts';
import { announce, serveIpc } from './ipc.ts';
import { showMenu } from './menu.ts';
import type { OpenedFiles } from './opened-files.ts';
import { confineSession, createWindow, PAGE_URL } from './page.ts';

const NO_PROGRESS = -1;
const CRASH_LOOP_MS = 10_000;

/** Opens the one window, and joins it to the application. `dist` holds the build. */
export async function openDesktop(application: Application, openedFiles: OpenedFiles, dist: string): Promise<void> {
  confineSession(dist);
  const window = createWindow(dist);
  const contents = window.webContents;
  const tell = <Name extends keyof ShellEvents>(name: Name, payload: ShellEvents[Name]): void =>
    announce(contents, name, payload);
  const dialogs = new Dialogs(window, systemLanguage());
  const guard = new CloseGuard(window, dialogs, (choice) => tell('shell.closing', choice));
  const speak = (language: Language): void => {
    dialogs.language = language;
    showMenu(language, (command) => tell('shell.command', command));
  };

  const shell: ShellProcedures = {
    ...fileProcedures(application, dialogs, openedFiles),
    setUnsaved: procedure(z.object({ unsaved: z.boolean() }), ({ unsaved }) => {
      guard.isUnsaved = unsaved;
      window.setDocumentEdited(unsaved);
    }),
    setLanguage: procedure(z.object({ language: z.enum(['en', 'es']) }), ({ language }) => speak(language)),
    setProgress: procedure(z.object({ fraction: z.number().nullish() }), ({ fraction }) =>
      window.setProgressBar(typeof fraction === 'number' ? clamp(fraction, 0, 1) : NO_PROGRESS),
    ),
    close: procedure(z.void(), () => guard.closeNow()),
  };
  const { api } = application;
  const cutters = {
    ...api.cutters,
    send: awakeDuring(api.cutters.send, guard),
    sendSquare: awakeDuring(api.cutters.sendSquare, guard),
  };
  serveIpc(contents, { ...api, cutters, shell }, application);
  application.onAny(({ name, payload }) => announce(contents, name, payload));

  openedFiles.on('asked', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    tell('shell.filesOpened', null);
  });
  reloadAfterCrash(window, guard, application.log);
  speak(dialogs.language);
  await window.loadURL(PAGE_URL);
}

export function systemLanguage(): Language {
  return app.getLocale().startsWith('es') ? 'es' : 'en';
}

/** Here and not in the page, so that a send outlives a crash of the page. */
function awakeDuring<Input, Output>(send: Procedure<Input, Output>, guard: CloseGuard): Procedure<Input, Output> {
  return async (input) => {
    const blocker = powerSaveBlocker.start('prevent-app-suspension');
    guard.sendsUnderWay++;
    try {
      return await send(input);
    } finally {
      guard.sendsUnderWay--;
      powerSaveBlocker.stop(blocker);
    }
  };
}

/** The new page offers the autosaved work. */
function reloadAfterCrash(window: BrowserWindow, guard: CloseGuard, log: (line: string) => void): void {
  let lastCrash = -Infinity;
  window.webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    log(`the page is gone: ${reason} (${exitCode})`);
    if (window.isDestroyed()) return;
    guard.isUnsaved = false;
    window.setProgressBar(NO_PROGRESS);
    if (performance.now() - lastCrash > CRASH_LOOP_MS) setImmediate(() => window.reload());
    lastCrash = performance.now();
  });
  window.webContents.on('console-message', ({ level, message }) => level === 'error' && log(`page: ${message}`));
}
