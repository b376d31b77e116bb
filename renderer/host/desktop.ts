import type { Api, DesktopBridge, ShellEvents, ShellProcedures } from '../../electron/services/api.ts';
import { remoteEvents, remoteServices, type Connection } from './connection.ts';
import { readNamedFile } from './file-bytes.ts';
import type { ChosenFile, JobFile } from './host.ts';
import type { Platform } from './platform.ts';
import { belongsToTextField } from './shortcuts.ts';

declare global {
  interface Window {
    /** Only in Electron. */
    retazo?: DesktopBridge;
  }
}

export function desktopPlatform(bridge: DesktopBridge): Platform {
  const connection: Connection = {
    call: async (request) => JSON.parse(await bridge.call(JSON.stringify(request))),
    listen: (listener) => bridge.listen((announcement) => listener(JSON.parse(announcement))),
  };
  const { shell, jobs } = remoteServices<Api & { shell: ShellProcedures }>(connection);
  const on = remoteEvents<ShellEvents>(connection);

  async function readFile(dropped: File): Promise<ChosenFile> {
    const named = await readNamedFile(dropped);
    const { file }: { file?: JobFile } = JSON.parse(await bridge.adopt(dropped, named.base64));
    return { ...named, file };
  }

  return {
    kind: 'desktop',
    connection,
    chooseFiles: (extensions, options) => shell.chooseFiles({ extensions, multiple: options?.multiple ?? true }),
    readFiles: (files) => Promise.all([...files].map(readFile)),
    onFilesOpened(listener, onError) {
      const take = (): void =>
        void shell.takeOpenedFiles().then((files) => files.length > 0 && listener(files), onError);
      take();
      return on('shell.filesOpened', take);
    },
    saveFiles: (files) => shell.saveFiles({ files }),
    async saveJob(job, file) {
      if (!file) return shell.saveJobAs({ job });
      await jobs.save({ job, file });
      return file;
    },
    onCommand: (listener) =>
      on('shell.command', (command) =>
        belongsToTextField(command) ? document.execCommand(command) : listener(command),
      ),
    setUnsaved: (unsaved) => void shell.setUnsaved({ unsaved }),
    onClosing: (settle) => on('shell.closing', async (choice) => (await settle(choice)) && shell.close()),
    setLanguage: (language) => void shell.setLanguage({ language }),
    setProgress: (fraction) => void shell.setProgress({ fraction }),
  };
}
