import { app, dialog } from 'electron';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../engine/model/message.ts';
import { createApplication } from './services/application.ts';
import { dataDirectory } from './services/files/data-directory.ts';
import { describeError } from './services/log.ts';
import { VERSION } from './services/version.ts';
import { openDesktop, systemLanguage } from './shell/desktop.ts';
import { filesAmong, OpenedFiles } from './shell/opened-files.ts';
import { registerPageScheme } from './shell/page.ts';

const { values, positionals } = parseArgs({
  args: process.argv.slice(1),
  options: { data: { type: 'string' } },
  strict: false,
});
const data = dataDirectory(typeof values.data === 'string' ? values.data : undefined);
// Chromium's caches stay apart from the operator's data. The single-instance lock is kept here too.
const profile = join(data, 'desktop');
mkdirSync(profile, { recursive: true });
app.setPath('userData', profile);

// A second instance's arguments may arrive reordered, so it hands over its paths itself.
const paths = filesAmong(positionals);
if (app.requestSingleInstanceLock({ paths })) start();
else app.quit();

function start(): void {
  const application = createApplication(data);
  application.log(`Retazo ${VERSION} started on Electron ${process.versions.electron}`);
  process.on('uncaughtExceptionMonitor', (error) => application.log(describeError(error)));
  process.on('unhandledRejection', (error) => application.log(describeError(error)));

  // macOS announces a double-clicked file before the application is ready.
  const openedFiles = new OpenedFiles(paths);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openedFiles.add({ paths: [path] });
  });
  app.on('second-instance', (_event, _args, _folder, handedOver) => openedFiles.add(handedOver));

  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void application.close().finally(() => app.exit());
  });

  registerPageScheme();
  // Not awaited: Electron is not ready until this module has finished loading.
  app
    .whenReady()
    .then(() => openDesktop(application, openedFiles, import.meta.dirname))
    .catch((error: unknown) => {
      // Without a window, the process would stay unseen and hold the lock.
      application.log(describeError(error));
      dialog.showErrorBox('Retazo', messageOf(error)[systemLanguage()]);
      app.quit();
    });
}
