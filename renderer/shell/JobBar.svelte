<script lang="ts">
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import SaveAll from '@lucide/svelte/icons/save-all';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { t } from '../language/index.ts';
  import { nestRun } from '../screens/nesting/nest-run.svelte.ts';
  import { jobTitle, openJob } from '../state/index.ts';
  import { Button, IconButton } from '../ui/index.ts';
  import { runCommand } from './commands.ts';
  import JobSteps from './JobSteps.svelte';

  const saveState = $derived.by(() => {
    if (openJob.hasUnsavedChanges) return t({ en: 'Not saved', es: 'Sin guardar' });
    return openJob.job.parts.length > 0 ? t({ en: 'Saved', es: 'Guardado' }) : t({ en: 'New', es: 'Nuevo' });
  });
</script>

<header>
  <div class="job">
    <input
      aria-label={t({ en: 'Job name', es: 'Nombre del trabajo' })}
      title={t({ en: 'Rename the job', es: 'Cambiar el nombre' })}
      placeholder={jobTitle('')}
      spellcheck="false"
      value={openJob.job.name}
      onchange={(event) => openJob.change({ ...openJob.job, name: event.currentTarget.value.trim() })}
    />
    <p class="small muted truncate">{saveState}{openJob.file && ` · ${openJob.file.name}`}</p>
  </div>
  <JobSteps />
  <div class="actions">
    <IconButton
      icon={Undo2}
      label={t({ en: 'Undo', es: 'Deshacer' })}
      disabled={!openJob.canUndo || nestRun.running}
      onclick={() => runCommand('undo')}
    />
    <IconButton
      icon={Redo2}
      label={t({ en: 'Redo', es: 'Rehacer' })}
      disabled={!openJob.canRedo || nestRun.running}
      onclick={() => runCommand('redo')}
    />
    <Button icon={Save} onclick={() => runCommand('save')}>{t({ en: 'Save', es: 'Guardar' })}</Button>
    <IconButton icon={SaveAll} label={t({ en: 'Save as', es: 'Guardar como' })} onclick={() => runCommand('save-as')} />
  </div>
</header>

<style>
  header {
    display: grid;
    grid-area: bar;
    grid-template-columns: minmax(120px, 1fr) auto 1fr;
    align-items: center;
    gap: var(--space-3);
    height: 64px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  input {
    width: 100%;
    padding: 3px var(--space-2);
    border: none;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: none;
    font-size: var(--text-large);
    font-weight: 650;
    text-overflow: ellipsis;
  }
  input:hover {
    background: var(--surface-sunken);
  }
  p {
    margin-top: -2px;
    padding-inline: var(--space-2);
  }
  .actions {
    display: flex;
    justify-content: flex-end;
    gap: var(--space-1);
  }
</style>
