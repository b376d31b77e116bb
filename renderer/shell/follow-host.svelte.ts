import { host } from '../host/host.ts';
import { nestRun } from '../screens/nesting/nest-run.svelte.ts';
import { attempt, notices, openJob, settings } from '../state/index.ts';
import { openFiles, runCommand } from './commands.ts';

/** Keeps the host and the page in step, for as long as the calling component lives. */
export function followHost(): void {
  $effect(() => host.onCommand(runCommand));
  $effect(() => host.onFilesOpened(openFiles));
  $effect(() => host.onError((error) => notices.fail(error)));

  $effect(() => {
    const { job, file, hasUnsavedChanges, isOpen } = openJob;
    // A long nest is work too: its best layout so far is what a crash must not lose.
    if (nestRun.preview) host.setWork({ job: { ...nestRun.preview, name: job.name }, file, unsaved: true });
    else host.setWork(isOpen ? { job, file, unsaved: hasUnsavedChanges } : undefined);
  });

  // Before the screens' own effects, so that a canvas reads the new theme's colours.
  $effect.pre(() => {
    document.documentElement.dataset.theme = settings.dark ? 'dark' : 'light';
  });

  $effect(() => {
    document.documentElement.lang = settings.language;
    host.setLanguage(settings.language);
  });

  let isAsLoaded = true;
  $effect(() => {
    const { stored } = settings;
    if (!isAsLoaded) void attempt(() => host.saveSettings(stored));
    isAsLoaded = false;
  });
}
