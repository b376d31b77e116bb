import { IMPORT_EXTENSIONS } from '../../engine/import/extensions.ts';
import { makeJob } from '../../engine/model/job-schema.ts';
import { host, type ChosenFile, type Command } from '../host/host.ts';
import { nestRun } from '../screens/nesting/nest-run.svelte.ts';
import { importing } from '../screens/setup/import/importing.svelte.ts';
import { onUsualMaterial } from '../screens/setup/usual-material.ts';
import { attempt, navigation, notices, openAnotherJob, openJob } from '../state/index.ts';
import { openSavedJob, saveJob, saveJobAs } from '../state/saved-jobs.ts';

const canRewind = (): boolean => navigation.isInJob && !nestRun.running;

const COMMANDS: Record<Command, () => unknown> = {
  new: async () => openAnotherJob(await onUsualMaterial(makeJob({ parts: [] }))),
  open: async () => openFiles(await host.chooseFiles(IMPORT_EXTENSIONS)),
  import: async () => importing.begin(await host.chooseFiles(IMPORT_EXTENSIONS)),
  save: saveJob,
  'save-as': saveJobAs,
  undo: () => canRewind() && openJob.undo(),
  redo: () => canRewind() && openJob.redo(),
  settings: () => navigation.go('settings'),
  async diagnostics() {
    if (await host.saveDiagnostics()) notices.show('success', { en: 'Diagnostics saved', es: 'Diagnóstico guardado' });
  },
};

/** The same for a button, the native menu and a shortcut. */
export function runCommand(command: Command): void {
  if (document.querySelector('dialog:modal')) return;
  finishTyping();
  void attempt(COMMANDS[command]);
}

/** A single job file opens as it is; anything else goes through the import preview. */
export function openFiles(files: ChosenFile[]): void {
  if (files.length === 1 && isJobFile(files[0]) && !importing.preview) void openSavedJob(files[0]);
  else importing.begin(files);
}

function isJobFile({ name, base64 }: ChosenFile): boolean {
  return /\.retazo$/i.test(name) || /"format"\s*:\s*"retazo"/.test(atob(base64.slice(0, 400)));
}

/** A field hands over its text when it loses the focus, which a shortcut does not cause. */
function finishTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement)) return;
  field.blur();
  field.focus();
}
