import type { Api, Events } from '../../electron/services/api.ts';
import { Autosave } from './autosave.ts';
import { remoteEvents, remoteServices } from './connection.ts';
import type { Host, JobFile, OpenedJob, Work } from './host.ts';
import type { Platform } from './platform.ts';
import { Signal } from './signal.ts';

export function createHost({ connection, setUnsaved, onClosing, ...platform }: Platform): Host {
  const api = remoteServices<Api>(connection);
  const errors = new Signal<unknown>();
  const report = (error: unknown): void => errors.emit(error);
  const autosave = new Autosave(api.jobs, report);
  const openFile = async (file: JobFile): Promise<OpenedJob> => ({ job: await api.jobs.open({ file }), file });
  let work: Work | undefined;

  for (const moment of ['beforeunload', 'blur']) addEventListener(moment, () => void autosave.flush());
  onClosing(async (choice) => {
    if (choice === 'save' && work && !(await platform.saveJob(work.job, work.file).catch(report))) return false;
    autosave.follow(undefined);
    await autosave.flush();
    return true;
  });

  return {
    ...platform,
    api,
    on: remoteEvents<Events>(connection),
    onFilesOpened: (listener) => platform.onFilesOpened(listener, report),
    async openJob(source) {
      if (!('base64' in source)) return openFile(source);
      return source.file ? openFile(source.file) : api.jobs.openCopy(source);
    },
    recentJobs: () => api.jobs.recent(),
    forgetRecentJob: (file) => api.jobs.forget({ file }),
    setWork(next) {
      work = next;
      document.title = titleOf(work);
      setUnsaved(work?.unsaved ?? false);
      autosave.follow(work);
    },
    drafts: () => autosave.others(),
    recoverDraft: (draft) => autosave.recover(draft),
    discardDraft: ({ id }) => api.jobs.discard({ draft: id }),
    onError: (listener) => errors.on(listener),
    loadSettings: () => api.jobs.settings(),
    saveSettings: (changes) => api.jobs.changeSettings(changes),
    saveDiagnostics: async () => platform.saveFiles([await api.jobs.diagnostics()]),
  };
}

function titleOf(work: Work | undefined): string {
  const name = work?.job.name || work?.file?.name;
  return `${work?.unsaved ? '• ' : ''}${name ? `${name} – ` : ''}Retazo`;
}
