import { serializeJob } from '../../engine/model/job-file.ts';
import { makeJob } from '../../engine/model/job-schema.ts';
import { assertSavable } from '../../engine/nest/verify/savable.ts';
import type { Api } from '../../electron/services/api.ts';
import { remoteServices } from './connection.ts';
import { bytesOf, readNamedFile } from './file-bytes.ts';
import type { NamedFile } from './host.ts';
import { httpConnection } from './http-connection.ts';
import type { Platform } from './platform.ts';
import { commandFor } from './shortcuts.ts';

/** Chromium drops downloads that start more than ten to the second. */
const DOWNLOAD_INTERVAL_MS = 120;
const DOWNLOAD_LIFETIME_MS = 60_000;

/** A browser has no paths: files are uploaded and downloaded, and saved jobs are also kept in the data folder. */
export function browserPlatform(): Platform {
  const connection = httpConnection();
  const { jobs } = remoteServices<Api>(connection);
  const readFiles = (files: Iterable<File>): Promise<NamedFile[]> => Promise.all([...files].map(readNamedFile));
  let hasUnsavedWork = false;
  addEventListener('beforeunload', (event) => hasUnsavedWork && event.preventDefault());
  return {
    kind: 'browser',
    connection,
    chooseFiles: async (extensions, options) => readFiles(await pickFiles(extensions, options?.multiple ?? true)),
    readFiles,
    async saveFiles(files) {
      for (const [index, file] of files.entries()) {
        if (index > 0) await new Promise((resolve) => setTimeout(resolve, DOWNLOAD_INTERVAL_MS));
        download(file.name, bytesOf(file));
      }
      return true;
    },
    async saveJob(job, file) {
      const checked = makeJob(job);
      assertSavable(checked);
      // The download is what saves, so it goes ahead even where Retazo has stopped or its disk is full.
      const kept = await (file ? jobs.save({ job, file }).then(() => file) : jobs.keep({ job })).catch(() => file);
      const saved = kept ?? { id: crypto.randomUUID(), name: `${job.name || 'job'}.retazo` };
      download(saved.name, serializeJob(checked));
      return saved;
    },
    onCommand(listener) {
      const onKey = (event: KeyboardEvent): void => {
        const command = commandFor(event);
        if (!command) return;
        event.preventDefault();
        listener(command);
      };
      addEventListener('keydown', onKey);
      return () => removeEventListener('keydown', onKey);
    },
    setUnsaved(unsaved) {
      hasUnsavedWork = unsaved;
    },
    onFilesOpened: () => () => undefined,
    onClosing: () => undefined,
    setLanguage: () => undefined,
    setProgress: () => undefined,
  };
}

function pickFiles(extensions: readonly string[], multiple: boolean): Promise<File[]> {
  const accept = extensions.map((extension) => `.${extension}`).join();
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple, hidden: true });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve([...(input.files ?? [])]);
    };
    document.body.append(input);
    input.click();
  });
}

function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}
