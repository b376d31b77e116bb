<!-- @component A result as it improves: one layout to pan and zoom, or all of several at a glance. -->
<script lang="ts">
  import type { NestedJob } from '../../../engine/model/job.ts';
  import type { Summary } from '../../../engine/nest/summary.ts';
  import LayoutCanvas from '../../canvas/LayoutCanvas.svelte';
  import LayoutThumbnail from '../../canvas/LayoutThumbnail.svelte';
  import { formatPercent, t } from '../../language/index.ts';

  const { job, summary }: { job: NestedJob; summary: Summary } = $props();
  const MOST_COLUMNS = 5;

  const { layouts } = $derived(job.result);
  const columns = $derived(Math.min(MOST_COLUMNS, Math.ceil(Math.sqrt(layouts.length - 1))));
  const label = $derived(t({ en: 'Best layout so far', es: 'Mejor trazado hasta ahora' }));
</script>

{#if layouts.length === 1}
  <LayoutCanvas {job} layout={layouts[0]} subject={layouts[0].stock} {label} />
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ol class="plain-list" style:--columns={columns} aria-label={label} tabindex="0">
    {#each layouts as layout, index (index)}
      <li>
        <LayoutThumbnail {job} {layout} />
        <span class="small numeric"><b>{index + 1}</b> · {formatPercent(summary.layouts[index].density)}</span>
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(120px, 1fr);
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    gap: var(--space-3) var(--space-4);
    min-height: 0;
    padding: var(--space-4);
    overflow: auto;
    border-radius: var(--radius-large);
    background: var(--canvas);
  }
  li {
    display: grid;
    grid-template-rows: 1fr auto;
    gap: var(--space-1);
    text-align: center;
  }
</style>
