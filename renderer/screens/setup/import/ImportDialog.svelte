<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { IMPORT_EXTENSIONS } from '../../../../engine/import/extensions.ts';
  import { copiesOf } from '../../../../engine/import/new-job.ts';
  import { MAX_COPIES } from '../../../../engine/model/job-schema.ts';
  import type { Job } from '../../../../engine/model/job.ts';
  import { messageOf, type Message } from '../../../../engine/model/message.ts';
  import { host } from '../../../host/host.ts';
  import { formatParts, t } from '../../../language/index.ts';
  import { attempt, navigation, openAnotherJob, openJob } from '../../../state/index.ts';
  import { Button, Dialog, Notice, NumberField, Progress } from '../../../ui/index.ts';
  import { addParts } from '../change-setup.ts';
  import { onUsualMaterial } from '../usual-material.ts';
  import FileList from './FileList.svelte';
  import FileOptions from './FileOptions.svelte';
  import FilePreview from './FilePreview.svelte';
  import { importing } from './importing.svelte.ts';
  import type { Preview } from './preview.svelte.ts';

  type Destination = 'new job' | 'open job';

  const { preview }: { preview: Preview } = $props();

  const reports = $derived(preview.outcome?.files ?? []);
  const firstTroubled = $derived(reports.findIndex(({ error, openOutlines }) => error || openOutlines.length > 0));
  let picked = $state<number>();
  const index = $derived(picked ?? Math.max(0, firstTroubled));

  const parts = $derived(preview.outcome?.job?.parts ?? []);
  const copies = $derived(formatParts(copiesOf(parts) * preview.sets));
  let isAccepting = $state(false);
  const isReady = $derived(parts.length > 0 && !preview.isReading && !isAccepting);
  const isUnreadable = $derived(
    parts.length === 0 && reports.length > 0 && reports.every(({ error, units }) => error && !units),
  );
  const usual: Destination = navigation.screen === 'setup' ? 'open job' : 'new job';
  const other: Destination = usual === 'new job' ? 'open job' : 'new job';
  let refusal = $state.raw<Message>();
  const problem = $derived(preview.failure ?? refusal);

  const title = $derived(
    preview.files.length === 1
      ? preview.files[0].name
      : t({ en: `${preview.files.length} files`, es: `${preview.files.length} archivos` }),
  );

  async function accept(destination: Destination): Promise<void> {
    if (!isReady) return;
    isAccepting = true;
    try {
      const job = preview.job();
      if (job && (await (destination === 'new job' ? startJob(job) : addToOpenJob(job)))) importing.end();
    } catch (error) {
      refusal = messageOf(error);
    }
    isAccepting = false;
  }

  async function chooseOthers(): Promise<void> {
    const files = await attempt(() => host.chooseFiles(IMPORT_EXTENSIONS));
    if (!files?.length) return;
    picked = undefined;
    preview.replace(files);
  }

  async function startJob(job: Job): Promise<boolean> {
    return openAnotherJob(await onUsualMaterial(job));
  }

  /** A job that is still empty also takes the file's name, and its stock and settings if it has any. */
  async function addToOpenJob({ parts, result, id, ...settings }: Job): Promise<boolean> {
    const name = openJob.job.name || settings.name;
    const adopted = settings.stock.length > 0 ? { material: undefined, ...settings, name } : { name };
    await addParts(parts, openJob.job.parts.length === 0 ? adopted : {});
    navigation.go('setup');
    return true;
  }
</script>

<Dialog {title} size="large" onclose={() => importing.end()} onsubmit={() => accept(usual)}>
  {#if problem}<Notice tone="danger">{t(problem)}</Notice>{/if}
  {#if reports[index]}
    <div class="columns" aria-busy={preview.isReading}>
      {#if reports.length > 1}<FileList {reports} bind:index={() => index, (chosen) => (picked = chosen)} />{/if}
      {#key index}
        <FilePreview report={reports[index]} {parts} />
        <FileOptions
          report={reports[index]}
          options={preview.files[index].options}
          onchange={(changes) => preview.changeOptions((picked = index), changes)}
        />
      {/key}
    </div>
  {:else if preview.isReading}
    <div class="reading stack">
      <p>{t({ en: 'Reading…', es: 'Leyendo…' })}</p>
      <Progress label={t({ en: 'Reading', es: 'Leyendo' })} />
    </div>
  {/if}
  {#snippet actions()}
    {#if isUnreadable}
      <Button variant="quiet" onclick={() => importing.end()}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
      <Button variant="primary" size="large" icon={FolderOpen} onclick={chooseOthers}>
        {t({ en: 'Choose another file', es: 'Elegir otro archivo' })}
      </Button>
    {:else}
      <div class="sets row">
        <strong aria-hidden="true">{t({ en: 'Sets to cut', es: 'Juegos a cortar' })}</strong>
        <div>
          <NumberField
            label={t({ en: 'Sets to cut', es: 'Juegos a cortar' })}
            hideLabel
            integer
            min={1}
            max={MAX_COPIES}
            bind:value={preview.sets}
          />
        </div>
      </div>
      <Button variant="quiet" onclick={() => importing.end()}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
      {#if openJob.job.parts.length > 0}
        <Button disabled={!isReady} onclick={() => accept(other)}>
          {other === 'new job'
            ? t({ en: 'Start a new job', es: 'Empezar otro trabajo' })
            : t({ en: 'Add to the open job', es: 'Añadir al trabajo abierto' })}
        </Button>
      {/if}
      <Button variant="primary" size="large" type="submit" disabled={!isReady} busy={preview.isReading}>
        {usual === 'new job'
          ? t({ en: `Continue with ${copies}`, es: `Continuar con ${copies}` })
          : t({ en: `Add ${copies}`, es: `Añadir ${copies}` })}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .columns {
    display: flex;
    flex: 1;
    gap: var(--space-4);
    min-height: 0;
  }
  .reading {
    width: 280px;
    margin: auto;
    text-align: center;
  }
  .sets {
    gap: var(--space-3);
    margin-right: auto;
  }
  .sets strong {
    font-weight: 600;
  }
  .sets div {
    width: 110px;
  }
</style>
