<script lang="ts">
  import type { FileReport } from '../../../../engine/import/report.ts';
  import { t } from '../../../language/index.ts';
  import { Badge } from '../../../ui/index.ts';

  let { reports, index = $bindable() }: { reports: readonly FileReport[]; index: number } = $props();
</script>

<div class="stack" role="group" aria-label={t({ en: 'Files', es: 'Archivos' })}>
  {#each reports as { name, error, notes, openOutlines }, place (place)}
    <button type="button" class="tile" title={name} aria-pressed={place === index} onclick={() => (index = place)}>
      <span class="truncate">{name}</span>
      {#if error}
        <Badge tone="danger">{t({ en: 'Left out', es: 'Omitido' })}</Badge>
      {:else if openOutlines.length > 0 || notes.some(({ kind }) => kind === 'warning')}
        <Badge tone="warning">{t({ en: 'Check it', es: 'Revíselo' })}</Badge>
      {:else}
        <Badge tone="success">{t({ en: 'Ready', es: 'Listo' })}</Badge>
      {/if}
    </button>
  {/each}
</div>

<style>
  div {
    flex: 0 0 180px;
    gap: var(--space-2);
    min-width: 0;
    overflow-y: auto;
  }
  button {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: var(--space-1);
    outline-offset: -3px;
  }
  span {
    max-width: 100%;
  }
</style>
