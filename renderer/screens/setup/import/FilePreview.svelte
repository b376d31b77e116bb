<!-- @component What was found in one file: the drawing, if it is one, and its parts at their real sizes. -->
<script lang="ts">
  import FileX from '@lucide/svelte/icons/file-x';
  import type { FileReport } from '../../../../engine/import/report.ts';
  import type { Part } from '../../../../engine/model/job.ts';
  import { about } from '../../../../engine/model/message.ts';
  import { formatNumber, t } from '../../../language/index.ts';
  import { EmptyState, Notice } from '../../../ui/index.ts';
  import PartLabel from '../PartLabel.svelte';
  import DrawingView from './DrawingView.svelte';

  const MOST_PARTS_SHOWN = 120;
  const MOST_PARTS_SHOWN_LARGE = 10;

  /** `parts` are those of every file. */
  const { report, parts }: { report: FileReport; parts: readonly Part[] } = $props();

  const indexes = $derived(new Map(parts.map(({ id }, index) => [id, index])));
  const own = $derived(report.parts.flatMap((id) => indexes.get(id) ?? []));
  const isDrawing = $derived(report.drawn.length + report.openOutlines.length > 0);
</script>

<div class="preview stack">
  {#if report.error && isDrawing}
    <Notice tone="danger">{t(about(report.name, report.error))}</Notice>
  {:else if report.error}
    <EmptyState
      icon={FileX}
      title={t({ en: 'No parts could be read', es: 'No se pudo leer ninguna pieza' })}
      text={t(about(report.name, report.error))}
    />
  {/if}
  {#if isDrawing}<DrawingView {report} {parts} {indexes} />{/if}
  {#if own.length > 0}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <ul class={['plain-list', { short: isDrawing }]} tabindex="0" aria-label={t({ en: 'Parts', es: 'Piezas' })}>
      {#each own.slice(0, MOST_PARTS_SHOWN) as index (index)}
        <li class="row">
          <PartLabel part={parts[index]} {index} large={!isDrawing && own.length <= MOST_PARTS_SHOWN_LARGE} />
          <span class="numeric muted">×{formatNumber(parts[index].quantity)}</span>
        </li>
      {/each}
      {#if own.length > MOST_PARTS_SHOWN}
        {@const more = formatNumber(own.length - MOST_PARTS_SHOWN)}
        <li class="row muted">{t({ en: `and ${more} more`, es: `y ${more} más` })}</li>
      {/if}
    </ul>
  {/if}
</div>

<style>
  .preview {
    flex: 1;
    min-width: 0;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(320px, 1fr));
    gap: var(--space-2);
    overflow-y: auto;
  }
  .short {
    flex: none;
    grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
    max-height: 160px;
  }
  li {
    justify-content: space-between;
    padding: 6px var(--space-3) 6px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
