<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import { host, type RecentJob } from '../../host/host.ts';
  import { formatDateTime, formatParts, t } from '../../language/index.ts';
  import { attempt } from '../../state/index.ts';
  import { openSavedJob } from '../../state/saved-jobs.ts';
  import { Badge, Card, EmptyState, IconButton } from '../../ui/index.ts';

  let recent = $state.raw<RecentJob[]>();

  async function load(): Promise<void> {
    recent = (await attempt(() => host.recentJobs())) ?? [];
  }

  async function forget(file: RecentJob): Promise<void> {
    await attempt(() => host.forgetRecentJob(file));
    await load();
  }

  onMount(load);
</script>

<Card title={t({ en: 'Recent jobs', es: 'Trabajos recientes' })} flush fill>
  {#if recent?.length === 0}
    <EmptyState
      icon={FileText}
      title={t({ en: 'Nothing saved yet', es: 'Aún no hay nada guardado' })}
      text={t({
        en: 'Save a job, and it will wait for you here. Every nest is also kept in History.',
        es: 'Guarde un trabajo y lo encontrará aquí. Cada anidado queda además en el Historial.',
      })}
    />
  {:else}
    <ul class="plain-list">
      {#each recent ?? [] as entry (entry.id)}
        {@const name = entry.jobName || entry.name}
        <li>
          <button title={entry.folder} onclick={() => openSavedJob(entry)}>
            <span class="text">
              <strong class="truncate">{name}</strong>
              <span class="small muted truncate">
                {formatParts(entry.parts)} · {formatDateTime(entry.at)} · {entry.name}
              </span>
            </span>
            {#if entry.layouts > 0}<Badge tone="info">{t({ en: 'Nested', es: 'Anidado' })}</Badge>{/if}
          </button>
          <IconButton
            icon={X}
            label={t({ en: `Take ${name} off this list`, es: `Quitar ${name} de esta lista` })}
            onclick={() => forget(entry)}
          />
        </li>
      {/each}
    </ul>
  {/if}
</Card>

<style>
  li {
    display: flex;
    align-items: center;
    padding-right: var(--space-2);
    border-top: 1px solid var(--border);
  }
  li:hover {
    background: var(--surface-sunken);
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-3);
    min-width: 0;
    padding: 10px var(--space-2) 10px var(--space-4);
    border: none;
    outline-offset: -3px;
    background: none;
    text-align: start;
  }
  .text {
    display: grid;
    flex: 1;
  }
  strong {
    font-weight: 600;
  }
</style>
